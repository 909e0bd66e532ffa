# A project of its own, for toolchains that have the libraries' headers but not the libraries. See portability.py.
cmake_minimum_required(VERSION 3.25)
project(SympatryPortability LANGUAGES CXX)

cmake_path(SET root NORMALIZE ${PROJECT_SOURCE_DIR}/../..)
include(${root}/cmake/compiling.cmake)
include_directories(${root})
include_directories(SYSTEM ${HEADERS} ${HEADERS}/eigen3)
# Without Highway's library there is no choice of instruction set at run time.
add_compile_definitions(BOOST_ALLOW_DEPRECATED_HEADERS HWY_COMPILE_ONLY_STATIC)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${root}/engine/*.cpp)
add_library(engine STATIC ${sources})
target_precompile_headers(engine PRIVATE ${standard_headers})
add_executable(digits digits.cpp)
target_link_libraries(digits PRIVATE engine)
target_compile_options(engine PUBLIC -O1)

if(WIN32)
    enable_language(RC)
    target_sources(digits PRIVATE ${root}/app/packaging/sympatry.rc)
    target_link_options(digits PRIVATE -static)
    add_compile_options($<$<COMPILE_LANGUAGE:CXX>:-Wa,-mbig-obj>)

    # The other layers are compiled against the headers of Qt for Linux, and cannot be linked.
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${root} ${root}/model/*.cpp ${root}/views/*.cpp
        ${root}/app/*.cpp ${root}/tests/*.cpp)
    list(TRANSFORM sources PREPEND ${root})
    add_library(layers OBJECT ${sources})
    file(GLOB qt LIST_DIRECTORIES ON ${HEADERS}/qt6/Qt*)
    file(GLOB generated ${root}/build/tests/*_autogen/include)
    target_include_directories(layers SYSTEM PRIVATE ${HEADERS}/gdal ${HEADERS}/uchardet ${HEADERS}/qt6 ${qt} ${generated})
    target_compile_definitions(layers PRIVATE SYMPATRY_VERSION="0" QT_GUI_LIB QT_WIDGETS_LIB)
    target_precompile_headers(layers PRIVATE ${widget_headers})
    list(FILTER sources EXCLUDE REGEX "/(model/(io|data)|tests)/")
    compile_by_folder(layers ${sources})
endif()
