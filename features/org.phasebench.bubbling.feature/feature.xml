<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.phasebench.bubbling.feature" label="Phasebench bubbling" version="1.0.0.qualifier" provider-name="Phasebench">
  <plugin id="org.phasebench.bubbling" version="0.0.0"/>
</feature>
