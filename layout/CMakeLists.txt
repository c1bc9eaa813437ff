find_package(Boost 1.74 REQUIRED CONFIG)
find_package(Threads REQUIRED)

lamina_add_library(layout)
target_link_libraries(lamina_layout PRIVATE $<BUILD_INTERFACE:Boost::headers> Threads::Threads)
