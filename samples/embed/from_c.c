/* DOT text to SVG, and boxes to geometry, from C. */
#include <lamina/lamina.h>
#include <stdio.h>
#include <string.h>

static int draw_text(void) {
  const char* text = "digraph { parse -> check }";
  lamina_options* options = lamina_options_new();
  lamina_options_set(options, "direction", "right");
  lamina_output* svg = lamina_draw(text, strlen(text), "svg", options);
  lamina_options_free(options);
  if (!svg) return -1;
  fwrite(lamina_output_bytes(svg), 1, lamina_output_size(svg), stdout);
  lamina_output_free(svg);
  return 0;
}

static int lay_out_boxes(void) {
  lamina_graph* graph = lamina_graph_new();
  const int parse = lamina_graph_add_node(graph, LAMINA_NO_CLUSTER, 54, 36);
  const int check = lamina_graph_add_node(graph, LAMINA_NO_CLUSTER, 54, 36);
  lamina_graph_add_edge(graph, parse, check, 0, 0, 0);
  lamina_layout* layout = lamina_lay_out(graph, NULL);
  lamina_graph_free(graph);
  if (!layout) return -1;
  lamina_box box;
  if (lamina_layout_node(layout, check, &box) == 1) {
    printf("check spans %g to %g\n", box.top, box.bottom);
  }
  lamina_layout_free(layout);
  return 0;
}

int main(void) {
  if (draw_text() == 0 && lay_out_boxes() == 0) return 0;
  fprintf(stderr, "%s\n", lamina_error());
  return 1;
}
