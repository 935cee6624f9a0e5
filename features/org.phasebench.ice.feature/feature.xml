<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.phasebench.ice.feature" label="Phasebench ice" version="1.0.0.qualifier" provider-name="Phasebench">
  <plugin id="org.phasebench.ice" version="0.0.0"/>
</feature>
