file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
add_library(sympatry_model STATIC ${sources})
set_target_properties(sympatry_model PROPERTIES AUTOMOC ON)
set_source_files_properties(run/methods.cpp PROPERTIES COMPILE_DEFINITIONS SYMPATRY_VERSION="${PROJECT_VERSION}")
target_link_libraries(sympatry_model PUBLIC sympatry_engine Qt6::Gui PRIVATE GDAL::GDAL ZLIB::ZLIB PkgConfig::Importing
    FastFloat::fast_float)
target_precompile_headers(sympatry_model PRIVATE ${core_headers})
# The importer's many small files are quicker to rebuild one by one.
list(FILTER sources EXCLUDE REGEX "/model/(io|data)/")
compile_by_folder(sympatry_model ${sources})
