<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.phasebench.platform" label="Phasebench platform" version="1.0.0.qualifier" provider-name="Phasebench">
  <plugin id="org.phasebench.api" version="0.0.0"/>
  <plugin id="org.phasebench.physics" version="0.0.0"/>
  <plugin id="org.phasebench.units" version="0.0.0"/>
  <plugin id="org.phasebench.fluids" version="0.0.0"/>
  <plugin id="org.phasebench.model" version="0.0.0"/>
  <plugin id="org.phasebench.engine" version="0.0.0"/>
  <plugin id="org.phasebench.io" version="0.0.0"/>
  <plugin id="org.phasebench.formula" version="0.0.0"/>
  <plugin id="org.phasebench.plugins" version="0.0.0"/>
  <plugin id="org.phasebench.cli" version="0.0.0"/>
  <plugin id="org.phasebench.ui" version="0.0.0"/>

  <!-- Needed at run time, though no manifest demands them. -->
  <plugin id="org.apache.aries.spifly.dynamic.bundle" version="0.0.0"/>
  <plugin id="org.apache.batik.constants" version="0.0.0"/>
  <plugin id="org.apache.batik.i18n" version="0.0.0"/>
  <plugin id="org.apache.batik.util" version="0.0.0"/>
  <plugin id="org.apache.commons.lang3" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.apache.xmlgraphics.commons" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.swt.svg" version="0.0.0"/>
  <plugin id="org.eclipse.ui.themes" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.swt.gtk" version="0.0.0" os="linux" ws="gtk"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" version="0.0.0" os="linux" ws="gtk" arch="x86_64"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" version="0.0.0" os="win32" ws="win32" arch="x86_64"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" version="0.0.0" os="macosx" ws="cocoa" arch="aarch64"/>
</feature>
