/* lamina for C, and for any language that can call C. It is part of the library lamina::engine.
 *
 *   lamina_output* svg = lamina_draw(text, strlen(text), "svg", NULL);
 *   if (!svg) fprintf(stderr, "%s\n", lamina_error());
 *   else fwrite(lamina_output_bytes(svg), 1, lamina_output_size(svg), stdout);
 *   lamina_output_free(svg);
 *
 * A call that fails returns NULL, or -1 if it returns an int, and lamina_error() says why. Each
 * handle has a `_free`, which accepts NULL; pointers into a handle are valid until then. Threads
 * may share a handle that none of them changes. Strings are UTF-8, lengths are in points, and y
 * grows downwards. */
#ifndef LAMINA_LAMINA_H
#define LAMINA_LAMINA_H

#include <stddef.h>

#pragma GCC visibility push(default)
#ifdef __cplusplus
extern "C" {
#endif

/* As "1.2.3". */
const char* lamina_version(void);

/* Why the last failed call of this thread failed. Valid until its next failure. */
const char* lamina_error(void);
/* What was at fault: "argument", "input" (the DOT text), "size" (too many dummies, or no memory),
 * "library" (one that is not installed) or "other". */
const char* lamina_error_kind(void);
/* The line of DOT text at which it failed, from 1; otherwise 0. */
int lamina_error_line(void);

/* Options. Wherever they are passed, NULL stands for the defaults. */

typedef struct lamina_options lamina_options;

lamina_options* lamina_options_new(void);
void lamina_options_free(lamina_options* options);

/* Returns 0. An option wins over what DOT text asks for. The names and values are:
 *   the options of docs/cli.md, without their dashes, such as width, layering and threads (here 1
 *     by default). A switch is true or false; an option that can be repeated is set once a value;
 *   direction: down, up, right or left;
 *   routing: spline, polyline, orthogonal, line, curved or omitted;
 *   node-gap, layer-gap and pack (the gap between unconnected parts): points;
 *   cluster-layers: few, own or any; and balance: even, first or last;
 *   equal-layers, allow-files and allow-script-links: true or false (the default);
 *   limit-nodes, limit-edges and so on, for each limit of docs/limits.md: a whole number;
 *   directory: where the images that a graph names are sought. */
int lamina_options_set(lamina_options* options, const char* name, const char* value);

/* As dot's -G, -N and -E, for a `kind` of "graph", "node" or "edge". Returns 0. */
int lamina_options_set_attribute(lamina_options* options, const char* kind, const char* name,
                                 const char* value);

/* Has `callback` called, on the calling thread, as each phase of a layout begins: "cycles",
 * "layering", "ordering", "placement" and "routing". NULL ends that. Returns 0. */
int lamina_options_on_phase(lamina_options* options,
                            void (*callback)(const char* phase, void* context), void* context);

/* Replace the layering, or the ordering, as Options::custom_layering and custom_ordering do. The
 * first callback fills in each node's layer, and the second lists every node once. Each returns 0,
 * or else the layout fails. NULL ends that. These return 0. */
int lamina_options_custom_layering(lamina_options* options,
                                   int (*callback)(int* layers, size_t nodes, void* context),
                                   void* context);
int lamina_options_custom_ordering(lamina_options* options,
                                   int (*callback)(const int* layers, int* order, size_t nodes,
                                                   void* context),
                                   void* context);

/* Makes lamina_draw, and lamina_diff for its old version, stay close to an earlier drawing: SVG,
 * JSON or DOT, as for --like. The bytes are copied, and read by those calls. NULL ends that. For
 * boxes, set the property "hint" instead. Returns 0. */
int lamina_options_like(lamina_options* options, const char* bytes, size_t size);

/* The strategies of a phase, "auto" first; NULL past the last. */
const char* lamina_strategy_name(const char* phase, size_t index);
const char* lamina_strategy_summary(const char* phase, size_t index);

/* Makes all running and later calls with these options stop improving their drawing, which is
 * still valid. Any thread may call this at any time. Returns 0. */
int lamina_options_cancel(lamina_options* options);

/* DOT text to bytes. */

typedef struct lamina_output lamina_output;

/* Draws the first graph of the text in any format of the command line, such as "svg", "png" or, for
 * the geometry, "json". */
lamina_output* lamina_draw(const char* text, size_t size, const char* format,
                           const lamina_options* options);
/* Draws it under many layerings, in a format of `lamina compare`. The three lists are parted by
 * commas. NULL or "" stands for all layerings, and for the ordering and the width of `options`. */
lamina_output* lamina_compare(const char* text, size_t size, const char* format,
                              const char* layerings, const char* orderings, const char* widths,
                              const lamina_options* options);
/* Draws two versions of a graph as one picture, as `lamina diff` does, in any format. With a
 * `depth` of 0 or more, only what is within so many edges of a change is drawn. */
lamina_output* lamina_diff(const char* before, size_t before_size, const char* after,
                           size_t after_size, const char* format, int depth,
                           const lamina_options* options);
void lamina_output_free(lamina_output* output);

/* A zero byte, which the size does not count, follows the bytes. */
const char* lamina_output_bytes(const lamina_output* output);
size_t lamina_output_size(const lamina_output* output);
/* How many things lamina_diff found added, removed or changed. */
size_t lamina_output_changes(const lamina_output* output);
/* NULL past the last warning. */
const char* lamina_output_warning(const lamina_output* output, size_t index);

/* Boxes to geometry. */

typedef struct lamina_graph lamina_graph;
typedef struct lamina_layout lamina_layout;

typedef struct lamina_point {
  double x, y;
} lamina_point;

typedef struct lamina_box {
  double left, top, right, bottom;
} lamina_box;

/* In place of a cluster. It differs from -1, so that a failure is not mistaken for it. */
#define LAMINA_NO_CLUSTER (-2)
/* In place of an edge's tail or head. That end must then be given a cluster: see docs/c.md. */
#define LAMINA_NO_NODE (-2)

lamina_graph* lamina_graph_new(void);
void lamina_graph_free(lamina_graph* graph);

/* Each returns the new object's number, counted from 0 for each kind. A title or label of 0 by 0 is
 * none. An edge's curve stops `arrow_length` short of its head. */
int lamina_graph_add_cluster(lamina_graph* graph, int parent, double title_width,
                             double title_height);
int lamina_graph_add_node(lamina_graph* graph, int cluster, double width, double height);
int lamina_graph_add_edge(lamina_graph* graph, int tail, int head, double arrow_length,
                          double label_width, double label_height);

/* `rank` is "same", "min", "max", "source" or "sink". With a cluster, first and last are meant
 * among its nodes. Returns 0. */
int lamina_graph_add_rank_set(lamina_graph* graph, const char* rank, const int* nodes, size_t count,
                              int cluster);

/* Set a property of a "node", "edge" or "cluster" to some numbers, or to a word. docs/c.md lists
 * the properties. They return 0, and change nothing if they fail.
 *
 *   lamina_graph_set(graph, "edge", edge, "weight", (const double[]){5}, 1);
 *   lamina_graph_set_word(graph, "edge", edge, "head-side", "w"); */
int lamina_graph_set(lamina_graph* graph, const char* kind, int id, const char* name,
                     const double* numbers, size_t count);
int lamina_graph_set_word(lamina_graph* graph, const char* kind, int id, const char* name,
                          const char* word);

/* The layout needs neither the graph nor the options afterwards. */
lamina_layout* lamina_lay_out(const lamina_graph* graph, const lamina_options* options);
void lamina_layout_free(lamina_layout* layout);

/* Each returns 1 and gives its result, or 0 if the object has no such part. */
int lamina_layout_bounds(const lamina_layout* layout, lamina_box* box);
int lamina_layout_node(const lamina_layout* layout, int node, lamina_box* box);
int lamina_layout_edge_label(const lamina_layout* layout, int edge, lamina_box* box);
int lamina_layout_arrow_tip(const lamina_layout* layout, int edge, lamina_point* tip);
int lamina_layout_cluster(const lamina_layout* layout, int cluster, lamina_box* box);
int lamina_layout_cluster_title(const lamina_layout* layout, int cluster, lamina_box* box);

/* Returns the node's layer, from 0. */
int lamina_layout_layer(const lamina_layout* layout, int node);
/* Gives the 3k + 1 control points of k cubic Bezier pieces, from tail to head, and returns their
 * number. */
int lamina_layout_curve(const lamina_layout* layout, int edge, const lamina_point** points);
/* Gives any part of a "node", "edge" or "cluster" that docs/c.md lists, and returns how many
 * numbers it has: 4 for a box, 2 for a point, 1, or 0 if the object has no such part. */
int lamina_layout_get(const lamina_layout* layout, const char* kind, int id, const char* name,
                      double numbers[4]);
/* Gives one of the layout's figures, such as "crossings", and returns its name; NULL past the last.
 * Which there are, and in what order, depends on the options and on lamina's version. */
const char* lamina_layout_figure(const lamina_layout* layout, size_t index, double* value);
/* NULL past the last warning. */
const char* lamina_layout_warning(const lamina_layout* layout, size_t index);

#ifdef __cplusplus
}
#endif
#pragma GCC visibility pop

#endif
