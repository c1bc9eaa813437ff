lamina_add_library(render)
