file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
add_library(sympatry_views STATIC ${sources})
set_target_properties(sympatry_views PROPERTIES AUTOMOC ON)
target_link_libraries(sympatry_views PUBLIC sympatry_model Qt6::Widgets PRIVATE Qt6::Charts Qt6::Svg)
target_precompile_headers(sympatry_views PRIVATE ${widget_headers})

file(GLOB icons CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/icons/*.svg)
qt_add_resources(sympatry_views icons PREFIX /icons BASE ${PROJECT_SOURCE_DIR}/icons FILES ${icons})
compile_by_folder(sympatry_views ${sources})
