package org.phasebench.engine.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.phasebench.api.Field;
import org.phasebench.api.Kind;
import org.phasebench.engine.Inputs;
import org.phasebench.engine.TaskEntry;
import org.phasebench.model.Case;
import org.phasebench.model.Container;
import org.phasebench.model.Folder;
import org.phasebench.model.Input;
import org.phasebench.model.Parameter;
import org.phasebench.model.Project;
import org.phasebench.model.Relation;
import org.phasebench.model.TitleBlock;
import org.phasebench.model.tree.Projects;
import org.phasebench.units.UnitSet;

class EditsTest {
    private final Bench bench = new Bench();
    private final Case a = bench.add("A");
    private final Case b = bench.add("B", "rise: =[A].outlet -  [a].inlet");

    @Test
    void aNewCaseHasEveryInputWithItsUnit() {
        assertEquals(
                List.of("Water", "1.01325 bar", "20 °C", "1 kg/s", "10 K", "none", "none"),
                a.getInputs().stream().map(Input::getValue).toList());
        assertEquals("A (2)", bench.add("A").getName());
    }

    @Test
    void theWrittenDefaultsOfEveryTaskAreItsDefaultsInEveryUnitSet() {
        for (TaskEntry task : bench.catalogue.tasks()) {
            for (UnitSet units : UnitSet.values()) {
                Project project = Projects.empty();
                CaseEdits.create(project, task, "", units).execute();
                Inputs read = ProjectResults.of(project, bench.catalogue)
                        .cases()
                        .get(0)
                        .inputs()
                        .orElseThrow();
                assertEquals(List.of(), read.faults(), task.id());
                for (Field field : task.definition().inputs().fields()) {
                    double wanted = field.number(task.defaults());
                    double tolerance = Double.isNaN(wanted) ? 0 : 1e-13 * Math.abs(wanted);
                    assertEquals(wanted, field.number(read.values()), tolerance, task + " " + field);
                }
            }
        }
    }

    @Test
    void aBareNumberIsStoredWithTheUnitOfItsField() {
        bench.run(CaseEdits.setInput(a, bench.catalogue, "bore", Entry.typed(" 1/4 ", "in")));
        assertEquals("1/4 in", Bench.input(a, "bore").getValue());
        assertFalse(CaseEdits.setInput(a, bench.catalogue, "bore", Entry.typed("1/4 in", "mm"))
                .canExecute());
    }

    @Test
    void givingOneAlternativeClearsTheOther() {
        bench.set(b, "duty: 8 kW");
        assertEquals("none", Bench.input(b, "rise").getValue());
        assertNull(Bench.input(b, "rise").getLink());
        assertEquals(2, bench.number(b, "warming"));
    }

    @Test
    void linksFollowARename() {
        Parameter share = bench.parameter("share", "2");
        bench.parameter("shared", "1");
        bench.add("share", "massFlow: =share * shared * [A].massFlow");
        bench.require(a, "duty", Relation.BELOW, "=share * [share].duty");
        bench.run(TreeEdits.rename(a, " Feed  heater: [1] "));
        bench.run(ProjectEdits.renameParameter(share, "factor"));
        String escaped = "[Feed heater\\: \\[1\\]]";
        assertEquals(escaped + ".outlet -  " + escaped + ".inlet", linkOf(b, "rise"));
        assertEquals("factor * [share].duty", a.getCriteria().get(0).getLink().getExpression());
        assertEquals("", bench.problems());
    }

    @Test
    void refusesNamesThatALinkCouldNotUse() {
        for (String name : List.of("b", " ")) {
            assertThrows(RefusedEdit.class, () -> TreeEdits.rename(a, name));
        }
        bench.parameter("taken", "1");
        for (String name : List.of("taken", "two words", "2x", "", "pi", "[A].outlet")) {
            assertThrows(RefusedEdit.class, () -> bench.parameter(name, "1"), name);
        }
    }

    @Test
    void duplicatesLeadTheirLinksToEachOther() {
        bench.run(TreeEdits.duplicate(List.of(a, b)));
        assertEquals(List.of("A", "A (2)", "B", "B (2)"), names(bench.project));
        assertEquals(
                "[A (2)].outlet -  [A (2)].inlet",
                linkOf(bench.project.getCases().get(3), "rise"));
        Case alone =
                (Case) bench.run(TreeEdits.duplicate(List.of(b))).subjects().get(0);
        bench.set(a, "rise: 7 K");
        assertEquals(7, bench.number(alone, "warming"), 1e-9);
        assertEquals(10, bench.number(bench.project.getCases().get(4), "warming"), 1e-9);
    }

    @Test
    void movesAndDeletesThroughFolders() {
        Case c = bench.add("C");
        Folder outer = folderIn(bench.project);
        Folder inner = folderIn(outer);
        bench.run(TreeEdits.move(List.of(a), bench.project, 2));
        assertEquals(List.of("B", "A", "C"), names(bench.project));
        assertFalse(TreeEdits.move(List.of(c), bench.project, TreeEdits.AT_END).canExecute());
        bench.run(TreeEdits.move(List.of(a, b), inner, 0));
        assertEquals("", bench.problems());
        assertThrows(RefusedEdit.class, () -> TreeEdits.move(List.of(outer), inner, 0));
        assertEquals(
                List.of(),
                bench.run(TreeEdits.delete(List.of(a, outer), bench.catalogue)).notices());
        assertEquals(List.of("C"), names(bench.project));
    }

    @Test
    void pastesIntoAnotherProjectWithValuesForWhatStaysBehind() {
        bench.parameter("share", "50 %");
        Case c = bench.add("C", "inlet: =[A].outlet + share * [B].warming", "fluid: =[A].fluid");
        Folder folder = folderIn(bench.project);
        bench.run(TreeEdits.move(List.of(b, c), folder, 0));
        Bench other = new Bench();
        other.add("A", "rise: 99 K");
        other.add("B", "rise: 99 K");
        other.parameter("share", "99");
        Edit paste =
                other.run(CaseClipboard.paste(CaseClipboard.copy(List.of(folder), bench.results()), other.project));
        List<Case> pasted = other.project.getFolders().get(0).getCases();
        assertEquals(bench.number(c, "outlet"), other.number(pasted.get(1), "outlet"), 1e-9);
        assertTrue(linkOf(pasted.get(1), "inlet").contains("[B (2)].warming"));
        assertEquals("10 K", Bench.input(pasted.get(0), "rise").getValue());
        assertEquals(4, paste.notices().size(), paste.notices()::toString);
        assertTrue(paste.notices().contains("In [C].fluid, [A].fluid is now the value Water."));
        assertFalse(other.text().contains(c.getId()) || other.text().contains(folder.getId()));
    }

    @Test
    void pastingIntoTheSameProjectKeepsLinksEvenAfterARename() {
        String text = CaseClipboard.copy(List.of(b), bench.results());
        bench.run(TreeEdits.rename(a, "Z"));
        Edit paste = bench.run(CaseClipboard.paste(text, bench.project));
        assertEquals("[Z].outlet -  [Z].inlet", linkOf((Case) paste.subjects().get(0), "rise"));
        assertEquals(List.of(), paste.notices());
        assertThrows(RefusedEdit.class, () -> CaseClipboard.paste("1 bar", bench.project));
    }

    @Test
    void warnsWhenPastingUnderAnotherAtmosphere() {
        String text = CaseClipboard.copy(List.of(a), bench.results());
        bench.run(ProjectEdits.setAtmosphere(bench.project, "0.9 bar"));
        assertTrue(CaseClipboard.paste(text, bench.project).notices().get(0).contains("0.9 bar"));
    }

    @Test
    void editsTheProjectItself() {
        TitleBlock changed = EcoreUtil.copy(bench.project.getTitleBlock());
        changed.setJob("Boiler 2");
        bench.run(ProjectEdits.setTitleBlock(bench.project, changed));
        bench.run(ProjectEdits.setNotes(bench.project, "one\r\ntwo"));
        assertTrue(bench.text().contains("job=\"Boiler 2\"") && bench.text().contains("one\ntwo"));
        assertThrows(RefusedEdit.class, () -> ProjectEdits.setAtmosphere(bench.project, "0 barg"));
    }

    @Test
    void aParameterCanStateItsKindAndWarnsBeforeItIsDeleted() {
        Parameter rise = bench.parameter("lift", "1 K");
        bench.set(a, "rise: =lift");
        bench.run(ProjectEdits.setParameter(rise, Entry.typed("9 °F")));
        bench.run(ProjectEdits.describeParameter(rise, Optional.of(Kind.TEMPERATURE_DIFFERENCE), ""));
        assertEquals(5, bench.number(a, "warming"), 1e-12);
        assertEquals(
                List.of("[A].rise links to lift."),
                bench.run(ProjectEdits.deleteParameter(rise, bench.catalogue)).notices());
    }

    private Folder folderIn(Container parent) {
        return (Folder)
                bench.run(TreeEdits.createFolder(parent, "Folder")).subjects().get(0);
    }

    private static String linkOf(Case owner, String input) {
        return Bench.input(owner, input).getLink().getExpression();
    }

    private static List<String> names(Container container) {
        return Projects.cases(container).stream().map(Case::getName).toList();
    }
}
