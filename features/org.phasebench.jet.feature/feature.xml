<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.phasebench.jet.feature" label="Phasebench jet heating" version="1.0.0.qualifier" provider-name="Phasebench">
  <plugin id="org.phasebench.jet" version="0.0.0"/>
</feature>
