file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
add_library(sympatry_app STATIC ${sources})
set_target_properties(sympatry_app PROPERTIES AUTOMOC ON)
target_compile_definitions(sympatry_app PRIVATE SYMPATRY_VERSION="${PROJECT_VERSION}")
target_link_libraries(sympatry_app PUBLIC sympatry_views)
target_precompile_headers(sympatry_app PRIVATE ${widget_headers})
compile_by_folder(sympatry_app ${sources})

file(GLOB examples CONFIGURE_DEPENDS examples/*.csv examples/*.gpkg examples/*.tif examples/*.xml)
qt_add_resources(sympatry_app examples PREFIX /examples BASE examples FILES ${examples})

add_executable(sympatry main.cpp)
target_link_libraries(sympatry PRIVATE sympatry_app)

file(GLOB manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md ${PROJECT_SOURCE_DIR}/docs/images/*.png)
qt_add_resources(sympatry_app manual PREFIX /docs BASE ${PROJECT_SOURCE_DIR}/docs FILES ${manual})

include(packaging/install.cmake)
