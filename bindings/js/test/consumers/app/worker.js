// Lays out the graph that it is sent.
import { layout } from "lamina-layout";

globalThis.onmessage = ({ data }) => globalThis.postMessage(layout(data));
