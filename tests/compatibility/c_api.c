/* Frozen: a user of lamina 0.1 in C. It calls every function, and sets every option. */
#include <assert.h>
#include <lamina/lamina.h>
#include <string.h>

static void count_phase(const char* phase, void* count) { *(int*)count += phase[0] != '\0'; }

static void set_every_option(void) {
  static const char* const settings[][2] = {{"width", "2"},
                                            {"max-width", "500"},
                                            {"aspect", "16:9"},
                                            {"cycles", "auto"},
                                            {"layering", "coffman-graham"},
                                            {"ordering", "auto"},
                                            {"placement", "auto"},
                                            {"effort", "best"},
                                            {"time-limit", "9.5"},
                                            {"threads", "2"},
                                            {"seed", "7"},
                                            {"direction", "down"},
                                            {"direction", "up"},
                                            {"direction", "right"},
                                            {"direction", "left"},
                                            {"routing", "spline"},
                                            {"routing", "polyline"},
                                            {"routing", "orthogonal"},
                                            {"routing", "line"},
                                            {"routing", "curved"},
                                            {"routing", "omitted"},
                                            {"node-gap", "9"},
                                            {"layer-gap", "9"},
                                            {"allow-files", "true"},
                                            {"allow-script-links", "false"},
                                            {"limit-nodes", "9"},
                                            {"directory", "."}};
  lamina_options* options = lamina_options_new();
  for (size_t i = 0; i < sizeof settings / sizeof *settings; ++i) {
    assert(lamina_options_set(options, settings[i][0], settings[i][1]) == 0);
  }
  assert(lamina_options_set(options, "width", "wide") == -1 && strstr(lamina_error(), "wide"));
  assert(lamina_options_cancel(options) == 0);
  lamina_options_free(options);
}

static void draw_text(void) {
  const char* text = "digraph { lamina_width=2; a -> { b c } }";
  int phases = 0;
  lamina_options* options = lamina_options_new();
  assert(lamina_options_set(options, "width", "1") == 0);
  assert(lamina_options_set_attribute(options, "node", "shape", "blob") == 0);
  assert(lamina_options_on_phase(options, count_phase, &phases) == 0);
  lamina_output* output = lamina_draw(text, strlen(text), "stats", options);
  assert(output && phases > 0 && strstr(lamina_output_bytes(output), "\"layers\": 3"));
  assert(lamina_output_size(output) == strlen(lamina_output_bytes(output)));
  assert(strstr(lamina_output_warning(output, 0), "blob") && !lamina_output_warning(output, 1));
  lamina_output_free(output);
  lamina_options_free(options);
  assert(!lamina_draw("graph {\n]", 9, "svg", NULL) && lamina_error_line() == 2);
}

static void lay_out_boxes(void) {
  lamina_graph* graph = lamina_graph_new();
  const int cluster = lamina_graph_add_cluster(graph, LAMINA_NO_CLUSTER, 30, 10);
  const int tail = lamina_graph_add_node(graph, cluster, 54, 36);
  const int head = lamina_graph_add_node(graph, LAMINA_NO_CLUSTER, 54, 36);
  const int alone = lamina_graph_add_node(graph, LAMINA_NO_CLUSTER, 54, 36);
  const int edge = lamina_graph_add_edge(graph, tail, head, 10, 20, 10);
  lamina_options* options = lamina_options_new();
  assert(lamina_options_set(options, "width", "1") == 0);
  lamina_layout* layout = lamina_lay_out(graph, options);
  lamina_options_free(options);
  lamina_graph_free(graph);

  lamina_box all;
  lamina_box box;
  lamina_point tip;
  const lamina_point* points = NULL;
  assert(layout && lamina_layout_bounds(layout, &all) == 1 && !lamina_layout_warning(layout, 0));
  assert(lamina_layout_node(layout, head, &box) == 1 && box.left >= all.left && box.top > all.top);
  assert(box.right > box.left && box.bottom > box.top);
  assert(lamina_layout_edge_label(layout, edge, &box) == 1);
  assert(lamina_layout_cluster(layout, cluster, &box) == 1);
  assert(lamina_layout_cluster_title(layout, cluster, &box) == 1);
  assert(lamina_layout_arrow_tip(layout, edge, &tip) == 1 && tip.x > 0);
  assert(lamina_layout_curve(layout, edge, &points) % 3 == 1 && points[0].y < tip.y);
  assert(lamina_layout_layer(layout, tail) + lamina_layout_layer(layout, head) +
             lamina_layout_layer(layout, alone) ==
         0 + 1 + 2);
  lamina_layout_free(layout);
}

int main(void) {
  assert(strchr(lamina_version(), '.'));
  set_every_option();
  draw_text();
  lay_out_boxes();
  return 0;
}
