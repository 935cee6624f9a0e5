<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.phasebench.filmboiling.feature" label="Phasebench film boiling" version="1.0.0.qualifier" provider-name="Phasebench">
  <plugin id="org.phasebench.filmboiling" version="0.0.0"/>
</feature>
