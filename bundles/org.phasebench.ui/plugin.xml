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
      <property name="windowImages" value="icons/phasebench-16.png,icons/phasebench-32.png,icons/phasebench-48.png,icons/phasebench-128.png"/>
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
    <editor id="org.phasebench.ui.caseEditor" name="Case" icon="icons/case.svg" class="org.phasebench.ui.editor.CaseEditor" matchingStrategy="org.phasebench.ui.files.Tabs"/>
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
    <command id="org.phasebench.ui.linkInput" name="Link Input" defaultHandler="org.phasebench.ui.commands.InputHandler$Link"/>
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
      <menu id="study" label="Study" mnemonic="S">
        <command commandId="org.phasebench.ui.newSweep" label="New Sweep…" mnemonic="S"/>
        <command commandId="org.phasebench.ui.newSolve" label="Solve For…" mnemonic="F"/>
        <command commandId="org.phasebench.ui.newUncertainty" label="New Uncertainty…" mnemonic="U"/>
        <separator name="goal" visible="true"/>
        <command commandId="org.phasebench.ui.keepSolved" label="Keep Case Solved…" mnemonic="K"/>
        <command commandId="org.phasebench.ui.stopSolving" label="Stop Solving" mnemonic="o"/>
        <separator name="tables" visible="true"/>
        <command commandId="org.phasebench.ui.openTable" label="Table of Cases from a File…" mnemonic="T"/>
        <command commandId="org.phasebench.ui.pasteTable" label="Paste a Table of Cases…" mnemonic="P"/>
        <separator name="validation" visible="true"/>
        <command commandId="org.phasebench.ui.validation" label="Validate and Calibrate" mnemonic="V"/>
        <command commandId="org.phasebench.ui.loadMeasurements" label="Load Measurements…" mnemonic="M"/>
        <separator name="work" visible="true"/>
        <command commandId="org.phasebench.ui.stopCalculating" label="Stop Calculating" mnemonic="C"/>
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

  <!-- The project as a whole: its tree, its own page, and the views over all its cases. -->
  <extension point="org.eclipse.ui.views">
    <view id="org.phasebench.ui.problemsView" name="Problems" icon="icons/warning.svg" class="org.phasebench.ui.overview.ProblemsView"/>
    <view id="org.phasebench.ui.linksView" name="Links" icon="icons/link.svg" class="org.phasebench.ui.overview.LinksView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.phasebench.ui.perspective">
      <view id="org.phasebench.ui.problemsView" relationship="stack" relative="org.phasebench.ui.methodView" closeable="false"/>
      <view id="org.phasebench.ui.linksView" relationship="stack" relative="org.phasebench.ui.methodView" closeable="false"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.phasebench.ui.projectEditor" name="Project" icon="icons/folder.svg" class="org.phasebench.ui.settings.ProjectEditor" matchingStrategy="org.phasebench.ui.files.Tabs"/>
    <editor id="org.phasebench.ui.compareEditor" name="Comparison" icon="icons/compare.svg" class="org.phasebench.ui.overview.CompareEditor"/>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.phasebench.ui.inTree" name="In the Projects tree" parentId="org.eclipse.ui.contexts.window"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.phasebench.ui.rename" name="Rename" defaultHandler="org.phasebench.ui.commands.TreeHandlers$Rename"/>
    <command id="org.phasebench.ui.duplicate" name="Duplicate" defaultHandler="org.phasebench.ui.commands.TreeHandlers$Duplicate"/>
    <command id="org.phasebench.ui.delete" name="Delete" defaultHandler="org.phasebench.ui.commands.TreeHandlers$Delete"/>
    <command id="org.phasebench.ui.cut" name="Cut" defaultHandler="org.phasebench.ui.commands.TreeHandlers$Cut"/>
    <command id="org.phasebench.ui.copy" name="Copy" defaultHandler="org.phasebench.ui.commands.TreeHandlers$Copy"/>
    <command id="org.phasebench.ui.paste" name="Paste" defaultHandler="org.phasebench.ui.commands.TreeHandlers$Paste"/>
    <command id="org.phasebench.ui.moveUp" name="Move Up" defaultHandler="org.phasebench.ui.commands.TreeHandlers$MoveUp"/>
    <command id="org.phasebench.ui.moveDown" name="Move Down" defaultHandler="org.phasebench.ui.commands.TreeHandlers$MoveDown"/>
    <command id="org.phasebench.ui.compare" name="Compare" defaultHandler="org.phasebench.ui.commands.TreeHandlers$Compare"/>
    <command id="org.phasebench.ui.editProject" name="Edit Project" defaultHandler="org.phasebench.ui.commands.SettingHandlers$EditProject"/>
    <command id="org.phasebench.ui.addParameter" name="Add Parameter" defaultHandler="org.phasebench.ui.commands.SettingHandlers$AddParameter"/>
    <command id="org.phasebench.ui.addCriterion" name="Add Criterion" defaultHandler="org.phasebench.ui.commands.SettingHandlers$AddCriterion"/>
    <command id="org.phasebench.ui.iterateLink" name="Iterate Link" defaultHandler="org.phasebench.ui.commands.InputHandler$Iterate"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key schemeId="org.phasebench.ui.keys" sequence="F2" commandId="org.phasebench.ui.rename"/>
    <key schemeId="org.phasebench.ui.keys" sequence="M1+D" commandId="org.phasebench.ui.duplicate"/>
    <key schemeId="org.phasebench.ui.keys" sequence="DEL" commandId="org.phasebench.ui.delete" contextId="org.phasebench.ui.inTree"/>
    <key schemeId="org.phasebench.ui.keys" sequence="M1+X" commandId="org.phasebench.ui.cut" contextId="org.phasebench.ui.inTree"/>
    <key schemeId="org.phasebench.ui.keys" sequence="M1+C" commandId="org.phasebench.ui.copy" contextId="org.phasebench.ui.inTree"/>
    <key schemeId="org.phasebench.ui.keys" sequence="M1+V" commandId="org.phasebench.ui.paste" contextId="org.phasebench.ui.inTree"/>
    <key schemeId="org.phasebench.ui.keys" sequence="M3+ARROW_UP" commandId="org.phasebench.ui.moveUp" contextId="org.phasebench.ui.inTree"/>
    <key schemeId="org.phasebench.ui.keys" sequence="M3+ARROW_DOWN" commandId="org.phasebench.ui.moveDown" contextId="org.phasebench.ui.inTree"/>
    <key schemeId="org.phasebench.ui.keys" sequence="M1+T" commandId="org.phasebench.ui.compare"/>
    <key schemeId="org.phasebench.ui.keys" sequence="M1+M2+P" commandId="org.phasebench.ui.editProject"/>
    <key schemeId="org.phasebench.ui.keys" sequence="M1+P" commandId="org.phasebench.ui.addParameter"/>
    <key schemeId="org.phasebench.ui.keys" sequence="M1+K" commandId="org.phasebench.ui.addCriterion"/>
    <key schemeId="org.phasebench.ui.keys" sequence="M1+I" commandId="org.phasebench.ui.iterateLink"/>
    <key schemeId="org.phasebench.ui.keys" sequence="M1+4" commandId="org.eclipse.ui.views.showView">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.phasebench.ui.problemsView"/>
    </key>
    <key schemeId="org.phasebench.ui.keys" sequence="M1+5" commandId="org.eclipse.ui.views.showView">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.phasebench.ui.linksView"/>
    </key>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?before=save">
      <menu id="recent" label="Open Recent" mnemonic="R">
        <dynamic id="org.phasebench.ui.recentItems" class="org.phasebench.ui.files.FileItems$Recent"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:edit?after=items">
      <command commandId="org.phasebench.ui.cut" label="Cut" mnemonic="t"/>
      <command commandId="org.phasebench.ui.copy" label="Copy" mnemonic="o"/>
      <command commandId="org.phasebench.ui.paste" label="Paste" mnemonic="P"/>
      <command commandId="org.phasebench.ui.duplicate" label="Duplicate" mnemonic="l"/>
      <command commandId="org.phasebench.ui.rename" label="Rename…" mnemonic="n"/>
      <command commandId="org.phasebench.ui.delete" label="Delete" mnemonic="D"/>
      <separator name="order" visible="true"/>
      <command commandId="org.phasebench.ui.moveUp" label="Move Up" mnemonic="M"/>
      <command commandId="org.phasebench.ui.moveDown" label="Move Down" mnemonic="w"/>
      <separator name="project" visible="true"/>
      <command commandId="org.phasebench.ui.editProject" label="Title Block and Parameters" mnemonic="B"/>
      <command commandId="org.phasebench.ui.addParameter" label="Add Parameter…" mnemonic="A"/>
    </menuContribution>
    <menuContribution locationURI="menu:case?after=inputs">
      <command commandId="org.phasebench.ui.addCriterion" label="Add Criterion…" mnemonic="C"/>
      <command commandId="org.phasebench.ui.iterateLink" label="Iterate Link…" mnemonic="I"/>
      <command commandId="org.phasebench.ui.compare" label="Compare Cases" mnemonic="m"/>
    </menuContribution>
    <menuContribution locationURI="menu:window?after=views">
      <command commandId="org.eclipse.ui.views.showView" label="Problems" mnemonic="r">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.phasebench.ui.problemsView"/>
      </command>
      <command commandId="org.eclipse.ui.views.showView" label="Links" mnemonic="L">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.phasebench.ui.linksView"/>
      </command>
    </menuContribution>
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=window">
      <menu id="help" label="Help" mnemonic="H">
        <command commandId="org.phasebench.ui.openManual" label="Manual" mnemonic="M"/>
        <menu id="examples" label="Examples" mnemonic="E">
          <dynamic id="org.phasebench.ui.exampleItems" class="org.phasebench.ui.files.FileItems$Examples"/>
        </menu>
        <separator name="about" visible="true"/>
        <command commandId="org.phasebench.ui.about" label="About Phasebench" mnemonic="A"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="popup:org.phasebench.ui.projectsView?after=items">
      <command commandId="org.phasebench.ui.cut" label="Cut" mnemonic="t"/>
      <command commandId="org.phasebench.ui.copy" label="Copy" mnemonic="o"/>
      <command commandId="org.phasebench.ui.paste" label="Paste" mnemonic="P"/>
      <command commandId="org.phasebench.ui.duplicate" label="Duplicate" mnemonic="l"/>
      <command commandId="org.phasebench.ui.rename" label="Rename…" mnemonic="R"/>
      <command commandId="org.phasebench.ui.delete" label="Delete" mnemonic="D"/>
      <separator name="order" visible="true"/>
      <command commandId="org.phasebench.ui.moveUp" label="Move Up" mnemonic="M"/>
      <command commandId="org.phasebench.ui.moveDown" label="Move Down" mnemonic="w"/>
      <command commandId="org.phasebench.ui.compare" label="Compare Cases" mnemonic="a"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.phasebench.ui.projectsView?after=project">
      <command commandId="org.phasebench.ui.editProject" label="Title Block and Parameters" mnemonic="B"/>
    </menuContribution>
  </extension>
  <!-- Studies, tables of cases and validation. -->
  <extension point="org.eclipse.ui.editors">
    <editor id="org.phasebench.ui.studyEditor" name="Study" icon="icons/study.svg" class="org.phasebench.ui.study.StudyEditor"/>
    <editor id="org.phasebench.ui.tableEditor" name="Table" icon="icons/table.svg" class="org.phasebench.ui.table.TableEditor"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.phasebench.ui.validationView" name="Validation" icon="icons/validation.svg" class="org.phasebench.ui.validation.ValidationView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.phasebench.ui.perspective">
      <view id="org.phasebench.ui.validationView" relationship="stack" relative="org.phasebench.ui.methodView" closeable="false"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.phasebench.ui.newSweep" name="New Sweep" defaultHandler="org.phasebench.ui.study.StudyHandlers$NewSweep"/>
    <command id="org.phasebench.ui.newSolve" name="New Solve" defaultHandler="org.phasebench.ui.study.StudyHandlers$NewSolve"/>
    <command id="org.phasebench.ui.newUncertainty" name="New Uncertainty" defaultHandler="org.phasebench.ui.study.StudyHandlers$NewUncertainty"/>
    <command id="org.phasebench.ui.keepSolved" name="Keep Case Solved" defaultHandler="org.phasebench.ui.study.StudyHandlers$KeepSolved"/>
    <command id="org.phasebench.ui.stopSolving" name="Stop Solving" defaultHandler="org.phasebench.ui.study.StudyHandlers$StopSolving"/>
    <command id="org.phasebench.ui.stopCalculating" name="Stop Calculating" defaultHandler="org.phasebench.ui.study.StudyHandlers$StopCalculating"/>
    <command id="org.phasebench.ui.openTable" name="Table of Cases from a File" defaultHandler="org.phasebench.ui.table.TableHandlers$FromFile"/>
    <command id="org.phasebench.ui.pasteTable" name="Paste a Table of Cases" defaultHandler="org.phasebench.ui.table.TableHandlers$FromClipboard"/>
    <command id="org.phasebench.ui.validation" name="Validation" defaultHandler="org.phasebench.ui.validation.ValidationHandlers$Show"/>
    <command id="org.phasebench.ui.loadMeasurements" name="Load Measurements" defaultHandler="org.phasebench.ui.validation.ValidationHandlers$Load"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key schemeId="org.phasebench.ui.keys" sequence="M1+G" commandId="org.phasebench.ui.keepSolved"/>
    <key schemeId="org.phasebench.ui.keys" sequence="M1+M2+V" commandId="org.phasebench.ui.pasteTable"/>
    <key schemeId="org.phasebench.ui.keys" sequence="M1+." commandId="org.phasebench.ui.stopCalculating"/>
    <key schemeId="org.phasebench.ui.keys" sequence="M1+6" commandId="org.phasebench.ui.validation"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:window?after=views">
      <command commandId="org.phasebench.ui.validation" label="Validation" mnemonic="V"/>
    </menuContribution>
  </extension>

  <!-- Plug-ins, reports and help -->
  <extension point="org.eclipse.ui.editors">
    <editor id="org.phasebench.ui.formulaEditor" name="Correlation" icon="icons/method.svg" class="org.phasebench.ui.correlation.FormulaEditor"/>
    <editor id="org.phasebench.ui.manual" name="Manual" icon="icons/open.svg" class="org.phasebench.ui.help.ManualEditor"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.phasebench.ui.newCorrelation" name="New Correlation" defaultHandler="org.phasebench.ui.correlation.CorrelationHandlers$New"/>
    <command id="org.phasebench.ui.openCorrelation" name="Open Correlation" defaultHandler="org.phasebench.ui.correlation.CorrelationHandlers$Open"/>
    <command id="org.phasebench.ui.report" name="Report" defaultHandler="org.phasebench.ui.report.ReportDialog$Handler"/>
    <command id="org.phasebench.ui.overrideProperty" name="Override Fluid Property" defaultHandler="org.phasebench.ui.editor.inputs.OverrideDialog$Handler"/>
    <command id="org.phasebench.ui.plugins" name="Plug-ins" defaultHandler="org.phasebench.ui.plugins.PluginsDialog$Handler"/>
    <command id="org.phasebench.ui.preferences" name="Preferences" defaultHandler="org.phasebench.ui.plugins.PreferencesDialog$Handler"/>
    <command id="org.phasebench.ui.openManual" name="Manual" defaultHandler="org.phasebench.ui.help.ManualEditor$Handler"/>
    <command id="org.phasebench.ui.about" name="About" defaultHandler="org.phasebench.ui.help.AboutDialog$Handler"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key schemeId="org.phasebench.ui.keys" sequence="M1+R" commandId="org.phasebench.ui.report"/>
    <key schemeId="org.phasebench.ui.keys" sequence="F1" commandId="org.phasebench.ui.openManual"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?after=export">
      <command commandId="org.phasebench.ui.report" label="Report…" mnemonic="t"/>
      <command commandId="org.phasebench.ui.newCorrelation" label="New Correlation…" mnemonic="w"/>
      <command commandId="org.phasebench.ui.openCorrelation" label="Open Correlation…" mnemonic="l"/>
    </menuContribution>
    <menuContribution locationURI="menu:case?after=inputs">
      <command commandId="org.phasebench.ui.overrideProperty" label="Override Fluid Property…" mnemonic="O"/>
    </menuContribution>
    <menuContribution locationURI="menu:window?after=settings">
      <command commandId="org.phasebench.ui.plugins" label="Plug-ins…" mnemonic="g"/>
      <command commandId="org.phasebench.ui.preferences" label="Preferences…" mnemonic="f"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.phasebench.ui.projectsView?after=project">
      <command commandId="org.phasebench.ui.report" label="Report…" mnemonic="t"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.phasebench.ui.toolbar?after=org.phasebench.ui.units">
      <control id="org.phasebench.ui.pluginAlert" class="org.phasebench.ui.plugins.PluginAlert"/>
    </menuContribution>
  </extension>
</plugin>
