cmake_minimum_required(VERSION 3.25)
project(Sympatry VERSION 0.1.0 LANGUAGES C CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

find_package(Boost 1.74 REQUIRED)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(nanoflann REQUIRED)
find_package(hwy REQUIRED)
find_package(FastFloat REQUIRED)
find_package(GDAL REQUIRED)
find_package(ZLIB REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(Importing REQUIRED IMPORTED_TARGET libzip uchardet)
find_package(Qt6 6.4 REQUIRED COMPONENTS Gui Widgets Svg Charts Test)

if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    # Fused multiply-add would make the last digit depend on the processor.
    add_compile_options(-Wall -Wextra -Wconversion -Werror -ffp-contract=off -fno-math-errno)
endif()
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    # Designated initialisers leave the other members at their defaults on purpose.
    add_compile_options(-Wno-missing-field-initializers)
endif()

if(CMAKE_CXX_COMPILER_ID MATCHES "Clang")
    # Clang's -Wconversion also covers signs, where Qt's sizes meet the standard library's. Boost 1.74 and
    # libstdc++ 12 need the last two.
    add_compile_options(-Wno-sign-conversion -Wno-missing-field-initializers -Wno-enum-constexpr-conversion -Wno-deprecated-declarations)
endif()

# Most of a file's compile time goes on the headers of Qt and the standard library, so each layer has them
# precompiled. The project's own headers are left out: a change to one then rebuilds only what includes it.
set(standard_headers <algorithm> <array> <cmath> <functional> <map> <memory> <mutex> <numeric> <optional> <span>
    <stop_token> <string> <unordered_map> <vector>)
set(core_headers ${standard_headers} <QCborMap> <QFileInfo> <QJsonArray> <QJsonObject> <QObject> <QRegularExpression>
    <QStringList> <QThreadPool> <QUndoStack>)
set(widget_headers ${core_headers} <QAction> <QBoxLayout> <QComboBox> <QDialog> <QFormLayout> <QLabel> <QLineEdit>
    <QPainter> <QPainterPath> <QPushButton> <QTableView> <QToolButton>)

# The files of one folder include much the same, so they are compiled as one unit. Their private names must differ.
function(compile_by_folder target)
    set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
    foreach(source ${ARGN})
        cmake_path(RELATIVE_PATH source OUTPUT_VARIABLE name)
        cmake_path(GET name PARENT_PATH folder)
        string(MAKE_C_IDENTIFIER "in_${folder}" group)
        set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
    endforeach()
endfunction()

include(CheckLinkerFlag)
check_linker_flag(CXX -fuse-ld=mold has_mold)
if(has_mold)
    add_link_options(-fuse-ld=mold)
endif()

add_subdirectory(engine)
add_subdirectory(model)
add_subdirectory(views)
add_subdirectory(app)

enable_testing()
add_subdirectory(tests)
