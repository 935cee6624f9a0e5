<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.phasebench.pipeflow.feature" label="Phasebench pipe flow" version="1.0.0.qualifier" provider-name="Phasebench">
  <plugin id="org.phasebench.pipeflow" version="0.0.0"/>
</feature>
