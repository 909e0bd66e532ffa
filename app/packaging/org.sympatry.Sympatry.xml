<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-sympatry-project">
    <comment>Sympatry project</comment>
    <icon name="org.sympatry.Sympatry"/>
    <magic>
      <match type="string" offset="0" value="Sympatry project "/>
    </magic>
    <glob pattern="*.sympatry"/>
  </mime-type>
</mime-info>
