<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.phasebench.condensation.feature" label="Phasebench condensation" version="1.0.0.qualifier" provider-name="Phasebench">
  <plugin id="org.phasebench.condensation" version="0.0.0"/>
</feature>
