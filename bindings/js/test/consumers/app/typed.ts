// Is checked and run both as an ES module and as CommonJS.
import { layout, type Layout } from "lamina-layout";
import dagre, { Graph, type NodeLabel } from "lamina-layout/dagre";
import ELK, { type ElkNode } from "lamina-layout/elk";

const placed: Layout = layout({ nodes: [{ id: "a" }] }, { fit: "a4" });
// @ts-expect-error There is no such direction.
export const wrong = () => layout({ nodes: [] }, { direction: "sideways" });

const label: NodeLabel = { width: 20, height: 10 };
dagre.layout(new Graph().setGraph({}).setNode("a", label));

const root: ElkNode = { id: "root", children: [{ id: "a", width: 20, height: 10 }] };
void new ELK().layout(root).then(({ width }) => console.log([placed.width, label.x, width].join()));
