# One program for each file, linked to the layer that its folder is named after.
foreach(layer engine model app)
    file(GLOB tests CONFIGURE_DEPENDS ${layer}/*_test.cpp)
    unset(first)
    foreach(source ${tests})
        get_filename_component(name ${source} NAME_WE)
        add_executable(${name} ${source})
        set_target_properties(${name} PROPERTIES AUTOMOC ON RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
        target_link_libraries(${name} PRIVATE sympatry_${layer} Qt6::Test hwy::hwy $<$<STREQUAL:${layer},model>:GDAL::GDAL>)
        if(first)
            target_precompile_headers(${name} REUSE_FROM ${first})
        else()
            target_precompile_headers(${name} PRIVATE ${standard_headers} <QTest>)
            set(first ${name})
        endif()
        # Recent files and recovery copies stay out of the user's own folders.
        set(home ${CMAKE_CURRENT_BINARY_DIR}/home/${name})
        add_test(NAME ${layer}/${name} COMMAND ${name})
        set_tests_properties(${layer}/${name} PROPERTIES
            ENVIRONMENT "QT_QPA_PLATFORM=offscreen;SYMPATRY_SOURCE=${PROJECT_SOURCE_DIR};SYMPATRY_HOME=${home}")
    endforeach()
endforeach()

# With SYMPATRY_FUZZ they run under libFuzzer. Otherwise they are only compiled, so that they do not rot.
file(GLOB fuzzers CONFIGURE_DEPENDS fuzz/*.cpp)
foreach(source ${fuzzers})
    get_filename_component(name ${source} NAME_WE)
    if(SYMPATRY_FUZZ)
        add_executable(${name} ${source})
        target_compile_options(${name} PRIVATE -fsanitize=fuzzer)
        target_link_options(${name} PRIVATE -fsanitize=fuzzer)
    else()
        add_library(${name} OBJECT ${source})
    endif()
    target_link_libraries(${name} PRIVATE sympatry_model PkgConfig::Importing)
endforeach()
if(SYMPATRY_FUZZ)
    target_compile_options(sympatry_model PRIVATE -fsanitize=fuzzer-no-link)
endif()

add_executable(responsiveness bench/responsiveness.cpp)
target_link_libraries(responsiveness PRIVATE sympatry_app Qt6::Test)

add_executable(digits portability/digits.cpp)
target_link_libraries(digits PRIVATE sympatry_engine)

# A false alarm inside Boost.Geometry 1.74.
set_source_files_properties(engine/areas_test.cpp
    PROPERTIES COMPILE_OPTIONS $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)
