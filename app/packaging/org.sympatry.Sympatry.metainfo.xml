<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.sympatry.Sympatry</id>
  <name>Sympatry</name>
  <summary>Test whether species occur together or apart</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-only</project_license>
  <description>
    <p>
      Sympatry opens a map of points or polygons and tests its pattern against a choice of null models. It
      draws neighbour matrices and simulation envelopes as they are computed, and exports figures and a
      methods report for a paper.
    </p>
  </description>
  <launchable type="desktop-id">org.sympatry.Sympatry.desktop</launchable>
  <provides>
    <binary>sympatry</binary>
    <mediatype>application/x-sympatry-project</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
