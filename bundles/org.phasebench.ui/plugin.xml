<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.phasebench.ui.Application"/>
    </application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.phasebench.ui.application" name="Phasebench">
      <property name="appName" value="Phasebench"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.phasebench.ui.perspective" name="Phasebench" class="org.phasebench.ui.Perspective"/>
  </extension>
</plugin>
