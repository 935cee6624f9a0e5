<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.phasebench.spray.feature" label="Phasebench sprays" version="1.0.0.qualifier" provider-name="Phasebench">
  <plugin id="org.phasebench.spray" version="0.0.0"/>
</feature>
