set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)

option(SYMPATRY_STRICT "Stop at any warning, as CI does" OFF)
include(CheckCXXCompilerFlag)
include(CheckCXXSourceCompiles)

# Fused multiply-add would make the last digit depend on the processor. MSVC 2022 fuses only when asked to.
if(MSVC)
    add_compile_options(/W3 $<$<BOOL:${SYMPATRY_STRICT}>:/WX> /utf-8 /bigobj /permissive- /fp:precise)
else()
    add_compile_options(-Wall -Wextra -Wconversion $<$<BOOL:${SYMPATRY_STRICT}>:-Werror> -ffp-contract=off -fno-math-errno)
    # Designated initialisers leave the other members at their defaults on purpose.
    add_compile_options(-Wno-missing-field-initializers)
endif()
if(WIN32)
    add_compile_definitions(NOMINMAX)
endif()

if(CMAKE_CXX_COMPILER_ID MATCHES "Clang")
    # Clang's -Wconversion also covers signs, where Qt's sizes meet the standard library's. libstdc++ 12 needs the
    # second, and Boost 1.74 the third, which only some versions of Clang know.
    add_compile_options(-Wno-sign-conversion -Wno-deprecated-declarations)
    check_cxx_compiler_flag(-Wenum-constexpr-conversion knows_enum_conversion)
    if(knows_enum_conversion)
        add_compile_options(-Wno-enum-constexpr-conversion)
    endif()
    # Boost 1.74 would derive from a class that libc++ no longer has.
    add_compile_definitions(BOOST_NO_CXX98_FUNCTION_BASE)
    # Before version 20, libc++ has stop tokens only on request.
    check_cxx_source_compiles("#include <stop_token>\nint main() { std::stop_source source; }" has_stop_token)
    if(NOT has_stop_token)
        add_compile_options(-fexperimental-library)
    endif()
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
