file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
add_library(sympatry_model STATIC ${sources})
set_target_properties(sympatry_model PROPERTIES AUTOMOC ON)
target_link_libraries(sympatry_model PUBLIC sympatry_engine Qt6::Gui PRIVATE GDAL::GDAL ZLIB::ZLIB)
