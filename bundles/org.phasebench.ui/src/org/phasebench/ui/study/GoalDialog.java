package org.phasebench.ui.study;

import java.util.List;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.phasebench.api.Field;
import org.phasebench.api.InvalidInput;
import org.phasebench.engine.TaskEntry;
import org.phasebench.engine.project.CaseEdits;
import org.phasebench.engine.project.Edit;
import org.phasebench.engine.project.Entry;
import org.phasebench.engine.project.GoalEdits;
import org.phasebench.model.Case;
import org.phasebench.model.Goal;
import org.phasebench.model.RootChoice;
import org.phasebench.ui.editor.CaseEditors;
import org.phasebench.ui.editor.inputs.InputRow;
import org.phasebench.ui.grid.Grid;
import org.phasebench.ui.session.OpenProject;
import org.phasebench.ui.widgets.FormDialog;
import org.phasebench.ui.widgets.Prompts;
import org.phasebench.ui.widgets.Words;
import org.phasebench.units.Quantities;
import org.phasebench.units.QuantityException;

/** Asks how a case is to be kept solved for one of its inputs. */
final class GoalDialog extends FormDialog {
    static final String TITLE = "Keep Case Solved";
    private static final List<String> ROOT_CHOICES =
            List.of("give no result, and list them", "take the lowest", "take the highest", "take the nearest");

    private final OpenProject project;
    private final Case owner;
    private final TaskEntry task;
    private final Goal start;
    private final String startMethod;
    private final List<Field> inputs;
    private final List<Field> outputs;
    private Combo input;
    private Combo output;
    private Text target;
    private Combo method;
    private Combo root;
    private Text near;
    private Text from;
    private Text to;

    private GoalDialog(OpenProject project, Case owner, TaskEntry task, Goal start, String startMethod) {
        super(TITLE, "Keep Solved");
        this.project = project;
        this.owner = owner;
        this.task = task;
        this.start = start;
        this.startMethod = startMethod;
        inputs = task.definition().inputs().fields().stream()
                .filter(Field::isNumeric)
                .toList();
        outputs = task.definition().outputs().fields().stream()
                .filter(Field::isNumeric)
                .toList();
    }

    /** @param start what the dialog opens with; it is not changed */
    static void ask(OpenProject project, Case owner, Goal start, String method) {
        project.catalogue()
                .findTask(owner.getTask())
                .map(task -> new GoalDialog(project, owner, task, start, method))
                .ifPresent(dialog -> {
                    if (dialog.inputs.isEmpty() || dialog.outputs.isEmpty()) {
                        Prompts.inform(
                                TITLE,
                                "Solving needs an input and an output that are numbers. A sweep shows where a word changes.");
                    } else if (dialog.outputs.stream()
                            .noneMatch(each ->
                                    start.getName() == null || each.name().equals(start.getName()))) {
                        Prompts.inform(
                                TITLE, "The target must be for an output, and " + start.getName() + " is an input.");
                    } else if (dialog.open() == OK) {
                        CaseEditors.open(project, owner)
                                .form()
                                .flatMap(form -> form.row(owner.getGoal().getInput()))
                                .ifPresent(InputRow::focus);
                    }
                });
    }

    @Override
    protected void fill(Composite area) {
        input = fields(area, "&Solve for", inputs, start.getInput());
        output = fields(area, "So &that", outputs, start.getName());
        target = text(
                area,
                "&Equals",
                start.getLink() == null
                        ? start.getValue()
                        : "=" + start.getLink().getExpression());
        method = choice(
                area,
                "By the &method",
                task.methods().stream().map(each -> each.definition().label()).toList());
        method.select(task.methods().indexOf(task.findMethod(startMethod).orElse(task.defaultMethod())));
        root = choice(area, "With several &roots", ROOT_CHOICES);
        root.select(start.getRoot().getValue());
        near = text(area, "&Nearest to", start.getNear());
        from = text(area, "Search &from", start.getFrom());
        to = text(area, "Search t&o", start.getTo());
        target.setMessage("a value, or a link that begins with =");
        from.setMessage("the least that is possible");
        to.setMessage("the most that is possible");
        root.addListener(SWT.Selection, event -> followRoot());
        followRoot();
        target.selectAll();
        target.setFocus();
    }

    private static Combo fields(Composite area, String label, List<Field> fields, String name) {
        Combo combo = choice(
                area,
                label,
                fields.stream()
                        .map(field -> Grid.Title.ofNumbers(field.label(), Words.unit(field.kind()))
                                .text())
                        .toList());
        combo.select(Math.max(0, fields.stream().map(Field::name).toList().indexOf(name == null ? "" : name)));
        return combo;
    }

    private void followRoot() {

        near.setEnabled(RootChoice.get(root.getSelectionIndex()) == RootChoice.NEAREST);
    }

    /** @throws InvalidInput if it is unreadable, so that the dialog stays open */
    private String value(Text text, Field field) {
        String typed = ((Entry.Typed) Entry.typed(text.getText(), Words.unit(field.kind()))).text();
        try {
            if (!typed.isEmpty() || text == target || text == near) {
                Quantities.parse(typed, field.kind());
            }
            return typed;
        } catch (QuantityException e) {
            text.setFocus();
            throw new InvalidInput(field.label(), "{}", typed.isEmpty() ? "give a value." : e.getMessage());
        }
    }

    @Override
    protected boolean accept() {
        Field unknown = inputs.get(input.getSelectionIndex());
        Field aimed = outputs.get(output.getSelectionIndex());
        String wanted = target.getText().strip();
        Entry entry = wanted.startsWith("=") ? Entry.link(wanted.substring(1)) : Entry.typed(value(target, aimed));
        Edit solving = GoalEdits.solveFor(
                owner,
                project.catalogue(),
                unknown.name(),
                aimed.name(),
                entry,
                new GoalEdits.Search(
                        RootChoice.get(root.getSelectionIndex()),
                        near.isEnabled() ? value(near, unknown) : "",
                        value(from, unknown),
                        value(to, unknown)));
        if (!solving.notices().isEmpty()
                && Prompts.ask(TITLE, String.join("\n", solving.notices()), "Keep &Solved") != 0) {
            return false;
        }
        CompoundCommand both = new CompoundCommand(CompoundCommand.MERGE_COMMAND_ALL, solving.getLabel());
        both.appendIfCanExecute(CaseEdits.chooseMethod(owner, task.methods().get(method.getSelectionIndex())));
        both.appendIfCanExecute(solving);
        project.execute(both);
        return true;
    }
}
