# Never run: see docs/building.md.
set_target_properties(sympatry PROPERTIES WIN32_EXECUTABLE ON)
target_sources(sympatry PRIVATE packaging/sympatry.rc)

# A program with a window has no console to print to, and the prompt does not wait for it.
add_executable(sympatry-cli main.cpp packaging/sympatry.rc)
target_link_libraries(sympatry-cli PRIVATE sympatry_app)

# vcpkg puts the other libraries beside the program.
install(TARGETS sympatry sympatry-cli
    RUNTIME_DEPENDENCIES DIRECTORIES ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}
    PRE_EXCLUDE_REGEXES "^api-ms-" "^ext-ms-" "^[Qq]t6" POST_EXCLUDE_REGEXES "[Ss]ystem32")
include(InstallRequiredSystemLibraries)
install_dependencies(share/sympatry)

set(CPACK_GENERATOR ZIP)
