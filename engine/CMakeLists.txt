file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
add_library(sympatry_engine STATIC ${sources})
target_include_directories(sympatry_engine PUBLIC ${PROJECT_SOURCE_DIR})
target_compile_definitions(sympatry_engine PUBLIC BOOST_ALLOW_DEPRECATED_HEADERS)
target_link_libraries(sympatry_engine PUBLIC Boost::headers PRIVATE Eigen3::Eigen nanoflann::nanoflann hwy::hwy)

target_precompile_headers(sympatry_engine PRIVATE ${standard_headers})

# The innermost loops of these files gain from unrolling and vectorising.
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    set_source_files_properties(
        geometry/circle_cover.cpp neighbours/neighbour_search.cpp statistics/curves/curve_simulation.cpp
        functions/pair_counter.cpp statistics/groups/mrpp.cpp statistics/lane_sums.cpp
        statistics/curves/lane_curves.cpp neighbours/lane_matrix.cpp nulls/label_shuffle.cpp geometry/cell_grid.cpp
        PROPERTIES COMPILE_OPTIONS $<$<CONFIG:Release>:-O3>)
endif()
