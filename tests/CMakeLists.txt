# One program for each file, linked to the layer that its folder is named after.
foreach(layer engine model app)
    file(GLOB tests CONFIGURE_DEPENDS ${layer}/*_test.cpp)
    foreach(source ${tests})
        get_filename_component(name ${source} NAME_WE)
        add_executable(${name} ${source})
        set_target_properties(${name} PROPERTIES AUTOMOC ON RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
        target_link_libraries(${name} PRIVATE sympatry_${layer} Qt6::Test hwy::hwy)
        add_test(NAME ${layer}/${name} COMMAND ${name})
        set_tests_properties(${layer}/${name} PROPERTIES
            ENVIRONMENT "QT_QPA_PLATFORM=offscreen;SYMPATRY_SOURCE=${PROJECT_SOURCE_DIR}")
    endforeach()
endforeach()
target_link_libraries(layer_test PRIVATE GDAL::GDAL)
