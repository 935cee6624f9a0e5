package org.phasebench.ui.editor;

import org.eclipse.swt.widgets.Composite;
import org.phasebench.engine.project.CaseResult;
import org.phasebench.model.Case;
import org.phasebench.model.Input;
import org.phasebench.model.StoredOutput;
import org.phasebench.model.StoredResult;
import org.phasebench.ui.session.LiveCase;
import org.phasebench.ui.widgets.Look;
import org.phasebench.ui.widgets.Page;
import org.phasebench.ui.widgets.PageView;
import org.phasebench.ui.widgets.Words;

/** Shows what the file holds of a case whose plug-in is missing. */
final class ReadOnlyCase {
    private ReadOnlyCase() {}

    static void show(Composite parent, LiveCase live) {
        PageView view = new PageView(parent);
        Runnable refresh = () -> view.show(page(live), false);
        live.onAnswers().add(view, refresh);
        refresh.run();
    }

    private static Page page(LiveCase live) {
        Case model = live.model();
        Page page = new Page()
                .add("This case is read-only", Look.error(), Look.bold())
                .end();
        live.project()
                .results()
                .flatMap(all -> all.findCase(model.getId()))
                .flatMap(CaseResult::missingPlugin)
                .ifPresent(reason -> page.paragraph(Words.of(reason)));
        page.paragraph("It is saved back unchanged.");
        page.heading("Inputs").table(() -> {
            for (Input input : model.getInputs()) {
                String text = input.getLink() == null
                        ? input.getValue()
                        : "= " + input.getLink().getExpression();
                page.add(input.getName()).tab().add(text).end();
            }
        });
        StoredResult stored = model.getResult();
        if (stored != null) {
            page.heading("As last saved, by the method " + stored.getMethod() + " (" + stored.getStatus()
                    + "); not recalculated");
            page.table(() -> {
                for (StoredOutput output : stored.getOutputs()) {
                    page.add(output.getName())
                            .tab()
                            .add(output.getValue() + " " + output.getUnit(), Look.faint())
                            .end();
                }
            });
        }
        if (!model.getNotes().isBlank()) {
            page.heading("Notes");
            model.getNotes().lines().forEach(line -> page.add(line).end());
        }
        return page;
    }
}
