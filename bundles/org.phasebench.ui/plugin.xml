<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.phasebench.ui.app.Application"/>
    </application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.phasebench.ui.application" name="Phasebench">
      <property name="appName" value="Phasebench"/>
      <property name="preferenceCustomization" value="preferences.ini"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.phasebench.ui.perspective" name="Phasebench" class="org.phasebench.ui.app.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.phasebench.ui.projectsView" name="Projects" icon="icons/folder.svg" class="org.phasebench.ui.tree.ProjectsView"/>
    <view id="org.phasebench.ui.methodView" name="Method" icon="icons/method.svg" class="org.phasebench.ui.method.MethodView"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.phasebench.ui.caseEditor" name="Case" icon="icons/case.svg" class="org.phasebench.ui.editor.CaseEditor"/>
    <editor id="org.phasebench.ui.startPage" name="Start" icon="icons/case.svg" class="org.phasebench.ui.app.StartPage"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.phasebench.ui.newProject" name="New Project" defaultHandler="org.phasebench.ui.commands.FileHandlers$New"/>
    <command id="org.phasebench.ui.open" name="Open Project" defaultHandler="org.phasebench.ui.commands.FileHandlers$Open"/>
    <command id="org.phasebench.ui.save" name="Save Project" defaultHandler="org.phasebench.ui.commands.FileHandlers$Save"/>
    <command id="org.phasebench.ui.saveAs" name="Save Project As" defaultHandler="org.phasebench.ui.commands.FileHandlers$SaveAs"/>
    <command id="org.phasebench.ui.closeProject" name="Close Project" defaultHandler="org.phasebench.ui.commands.FileHandlers$Close"/>
    <command id="org.phasebench.ui.undo" name="Undo" defaultHandler="org.phasebench.ui.commands.HistoryHandlers$Undo"/>
    <command id="org.phasebench.ui.redo" name="Redo" defaultHandler="org.phasebench.ui.commands.HistoryHandlers$Redo"/>
    <command id="org.phasebench.ui.newCase" name="New Case" defaultHandler="org.phasebench.ui.commands.NewCaseHandler"/>
    <command id="org.phasebench.ui.newFolder" name="New Folder" defaultHandler="org.phasebench.ui.commands.NewFolderHandler"/>
    <command id="org.phasebench.ui.linkInput" name="Link Input" defaultHandler="org.phasebench.ui.commands.LinkInputHandler"/>
  </extension>

  <!-- A scheme with no parent, so that none of the IDE's keys apply. -->
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.phasebench.ui.keys" name="Phasebench"/>
    <key schemeId="org.phasebench.ui.keys" sequence="M1+M2+N" commandId="org.phasebench.ui.newProject"/>
    <key schemeId="org.phasebench.ui.keys" sequence="M1+O" commandId="org.phasebench.ui.open"/>
    <key schemeId="org.phasebench.ui.keys" sequence="M1+S" commandId="org.phasebench.ui.save"/>
    <key schemeId="org.phasebench.ui.keys" sequence="M1+M2+S" commandId="org.phasebench.ui.saveAs"/>
    <key schemeId="org.phasebench.ui.keys" sequence="M1+M2+W" commandId="org.phasebench.ui.closeProject"/>
    <key schemeId="org.phasebench.ui.keys" sequence="M1+Z" commandId="org.phasebench.ui.undo"/>
    <key schemeId="org.phasebench.ui.keys" sequence="M1+Y" commandId="org.phasebench.ui.redo"/>
    <key schemeId="org.phasebench.ui.keys" sequence="M1+N" commandId="org.phasebench.ui.newCase"/>
    <key schemeId="org.phasebench.ui.keys" sequence="M1+L" commandId="org.phasebench.ui.linkInput"/>
    <key schemeId="org.phasebench.ui.keys" sequence="M1+M2+Z" commandId="org.phasebench.ui.redo"/>
    <key schemeId="org.phasebench.ui.keys" sequence="M1+W" commandId="org.eclipse.ui.file.close"/>
    <key schemeId="org.phasebench.ui.keys" sequence="M1+Q" commandId="org.eclipse.ui.file.exit"/>
    <key schemeId="org.phasebench.ui.keys" sequence="M1+M" commandId="org.eclipse.ui.window.maximizePart"/>
    <key schemeId="org.phasebench.ui.keys" sequence="M1+2" commandId="org.eclipse.ui.window.activateEditor"/>
    <key schemeId="org.phasebench.ui.keys" sequence="M1+1" commandId="org.eclipse.ui.views.showView">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.phasebench.ui.projectsView"/>
    </key>
    <key schemeId="org.phasebench.ui.keys" sequence="M1+3" commandId="org.eclipse.ui.views.showView">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.phasebench.ui.methodView"/>
    </key>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="file" label="File" mnemonic="F">
        <command commandId="org.phasebench.ui.newProject" label="New Project…" mnemonic="N"/>
        <command commandId="org.phasebench.ui.open" label="Open…" mnemonic="O"/>
        <separator name="save" visible="true"/>
        <command commandId="org.phasebench.ui.save" label="Save" mnemonic="S"/>
        <command commandId="org.phasebench.ui.saveAs" label="Save As…" mnemonic="A"/>
        <command commandId="org.phasebench.ui.closeProject" label="Close Project" mnemonic="C"/>
        <separator name="export" visible="true"/>
        <separator name="exit" visible="true"/>
        <command commandId="org.eclipse.ui.file.exit" label="Exit" mnemonic="x"/>
      </menu>
      <menu id="edit" label="Edit" mnemonic="E">
        <command commandId="org.phasebench.ui.undo" label="Undo" mnemonic="U"/>
        <command commandId="org.phasebench.ui.redo" label="Redo" mnemonic="R"/>
        <separator name="items" visible="true"/>
      </menu>
      <menu id="case" label="Case" mnemonic="C">
        <command commandId="org.phasebench.ui.newCase" label="New Case…" mnemonic="N"/>
        <command commandId="org.phasebench.ui.newFolder" label="New Folder…" mnemonic="F"/>
        <separator name="inputs" visible="true"/>
        <command commandId="org.phasebench.ui.linkInput" label="Link Input…" mnemonic="L"/>
      </menu>
      <separator name="additions"/>
      <menu id="window" label="Window" mnemonic="W">
        <command commandId="org.eclipse.ui.views.showView" label="Projects" mnemonic="P">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.phasebench.ui.projectsView"/>
        </command>
        <command commandId="org.eclipse.ui.window.activateEditor" label="Case" mnemonic="C"/>
        <command commandId="org.eclipse.ui.views.showView" label="Method" mnemonic="M">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.phasebench.ui.methodView"/>
        </command>
        <separator name="views"/>
        <separator name="layout" visible="true"/>
        <command commandId="org.eclipse.ui.window.maximizePart" label="Enlarge or Restore Pane" mnemonic="E"/>
        <command commandId="org.eclipse.ui.file.close" label="Close Tab" mnemonic="T"/>
        <separator name="settings" visible="true"/>
        <menu id="units" label="Units" mnemonic="U">
          <dynamic id="org.phasebench.ui.unitItems" class="org.phasebench.ui.app.UnitsSelector$Items"/>
        </menu>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <toolbar id="org.phasebench.ui.toolbar">
        <command commandId="org.phasebench.ui.newCase" icon="icons/new-case.svg" label="New Case" tooltip="New Case" mode="FORCE_TEXT"/>
        <command commandId="org.phasebench.ui.open" icon="icons/open.svg" label="Open" tooltip="Open"/>
        <command commandId="org.phasebench.ui.save" icon="icons/save.svg" label="Save" tooltip="Save"/>
        <separator name="history" visible="true"/>
        <command commandId="org.phasebench.ui.undo" icon="icons/undo.svg" label="Undo" tooltip="Undo"/>
        <command commandId="org.phasebench.ui.redo" icon="icons/redo.svg" label="Redo" tooltip="Redo"/>
        <separator name="units" visible="true"/>
        <control id="org.phasebench.ui.units" class="org.phasebench.ui.app.UnitsSelector"/>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="popup:org.phasebench.ui.projectsView?after=additions">
      <command commandId="org.phasebench.ui.newCase" label="New Case…" mnemonic="N"/>
      <command commandId="org.phasebench.ui.newFolder" label="New Folder…" mnemonic="F"/>
      <separator name="items" visible="true"/>
      <separator name="project" visible="true"/>
      <command commandId="org.phasebench.ui.save" label="Save Project" mnemonic="S"/>
      <command commandId="org.phasebench.ui.closeProject" label="Close Project" mnemonic="C"/>
    </menuContribution>
  </extension>
</plugin>
