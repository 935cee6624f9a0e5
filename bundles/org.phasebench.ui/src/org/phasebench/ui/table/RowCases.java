package org.phasebench.ui.table;

import org.phasebench.engine.Inputs;
import org.phasebench.engine.MethodEntry;
import org.phasebench.engine.Notice;
import org.phasebench.engine.project.CaseEdits;
import org.phasebench.engine.project.Edit;
import org.phasebench.engine.project.RefusedEdit;
import org.phasebench.model.Case;
import org.phasebench.ui.commands.Placement;
import org.phasebench.ui.editor.CaseEditors;
import org.phasebench.ui.files.ProjectFiles;
import org.phasebench.ui.session.Environment;
import org.phasebench.ui.session.OpenProject;
import org.phasebench.ui.session.OpenProjects;
import org.phasebench.ui.widgets.Prompts;
import org.phasebench.ui.widgets.Words;

/** Makes a case of a row of a table. */
public final class RowCases {
    private RowCases() {}

    /** Adds it to the current project, or to a new one if none is open, and opens it. */
    public static void open(Inputs inputs, MethodEntry method, String tableName, int row, String remark) {
        if (!inputs.faults().isEmpty()) {
            Prompts.error(
                    "Open as a Case",
                    "Row " + row + " cannot be read. "
                            + Words.of(Notice.of(inputs.faults().getFirst())));
            return;
        }
        OpenProject project = OpenProjects.get().current().orElseGet(ProjectFiles::create);
        String name = "Row " + row + " of " + shortName(tableName).replaceAll("[\\[\\]]", "");
        try {
            Edit edit = CaseEdits.create(
                    Placement.in(project),
                    inputs,
                    method,
                    name,
                    ("Row " + row + " of " + fileName(tableName) + ". " + remark).strip(),
                    Environment.get().units());
            project.execute(edit);
            CaseEditors.open(project, (Case) edit.subjects().getFirst());
        } catch (RefusedEdit e) {
            Prompts.error("Open as a Case", e.getMessage());
        }
    }

    private static String fileName(String tableName) {
        return tableName.replaceFirst("^.*[/\\\\]", "");
    }

    static String shortName(String tableName) {
        return fileName(tableName).replaceFirst("\\.\\p{Alpha}{3,4}$", "");
    }
}
