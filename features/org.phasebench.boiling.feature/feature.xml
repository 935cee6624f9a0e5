<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.phasebench.boiling.feature" label="Phasebench nucleate boiling" version="1.0.0.qualifier" provider-name="Phasebench">
  <plugin id="org.phasebench.boiling" version="0.0.0"/>
</feature>
