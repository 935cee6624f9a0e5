<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.phasebench.phenomena" label="Phasebench phenomena" version="1.0.0.qualifier" provider-name="Phasebench">
  <!-- The one list of phenomena: the product, the p2 site and the tests all read it. -->
  <includes id="org.phasebench.condensation.feature" version="0.0.0"/>
  <includes id="org.phasebench.filmboiling.feature" version="0.0.0"/>
  <includes id="org.phasebench.boiling.feature" version="0.0.0"/>
  <includes id="org.phasebench.pipeflow.feature" version="0.0.0"/>
  <includes id="org.phasebench.bubbling.feature" version="0.0.0"/>
  <includes id="org.phasebench.jet.feature" version="0.0.0"/>
  <includes id="org.phasebench.spray.feature" version="0.0.0"/>
  <includes id="org.phasebench.ice.feature" version="0.0.0"/>
</feature>
