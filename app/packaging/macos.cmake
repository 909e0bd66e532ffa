# Never run: see docs/building.md.
set(icon ${PROJECT_SOURCE_DIR}/icons/sympatry.icns)
target_sources(sympatry PRIVATE ${icon})
set_source_files_properties(${icon} PROPERTIES MACOSX_PACKAGE_LOCATION Resources)
set_target_properties(sympatry PROPERTIES
    OUTPUT_NAME Sympatry
    MACOSX_BUNDLE ON
    MACOSX_BUNDLE_BUNDLE_NAME Sympatry
    MACOSX_BUNDLE_GUI_IDENTIFIER org.sympatry.Sympatry
    MACOSX_BUNDLE_ICON_FILE sympatry.icns
    MACOSX_BUNDLE_BUNDLE_VERSION ${PROJECT_VERSION}
    MACOSX_BUNDLE_SHORT_VERSION_STRING ${PROJECT_VERSION})

install(TARGETS sympatry BUNDLE DESTINATION .)
install_dependencies(Sympatry.app/Contents/Resources)

set(CPACK_GENERATOR DragNDrop)
