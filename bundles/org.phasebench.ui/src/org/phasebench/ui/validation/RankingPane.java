package org.phasebench.ui.validation;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.phasebench.engine.validation.Score;
import org.phasebench.engine.validation.Validation;
import org.phasebench.ui.grid.GridView;
import org.phasebench.ui.session.Environment;
import org.phasebench.ui.widgets.Look;
import org.phasebench.ui.widgets.Page;
import org.phasebench.ui.widgets.PageView;
import org.phasebench.ui.widgets.PaneBar;
import org.phasebench.ui.work.Waiting;

/** The methods from best to worst, with the notes and the points of the one that is selected. */
final class RankingPane extends SashForm {
    /** Below this height there is no room for a chart, and the notes go beside the ranking. */
    private static final int TALL_CHARACTERS = 40;

    private final PaneBar bar;
    private final GridView ranking;
    private final PageView notes;
    private final PointsPane points;
    private Optional<Validation> validation = Optional.empty();
    private String selected = "";

    RankingPane(Composite parent) {
        super(parent, SWT.HORIZONTAL);
        Look.panes(this);
        SashForm left = Look.panes(new SashForm(this, SWT.VERTICAL));
        Composite top = Look.panel(left);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(top);
        bar = new PaneBar(
                top, "The rows that count", List.of("Ranked on all rows", "Ranked on rows in range"), this::refresh);
        ranking = new GridView(
                top, () -> validation.map(shown -> shown.table().id()).orElse("") + " ranking");
        ranking.limitColumns(42);
        ranking.offerMenuOn(bar);
        GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(ranking.control());
        notes = new PageView(left);
        points = new PointsPane(this);
        ranking.control()
                .addListener(
                        SWT.Selection,
                        event -> ranking.selected().ifPresent(index -> {
                            selected = scores().get(index).method().id();
                            showSelected();
                        }));
        addListener(SWT.Resize, event -> {
            boolean tall = getSize().y > Look.characters(TALL_CHARACTERS);
            left.setOrientation(tall ? SWT.VERTICAL : SWT.HORIZONTAL);
            left.setWeights(55, 45);
            setMaximizedControl(tall ? null : left);
        });
        setWeights(54, 46);
        Environment.get().onUnits().add(this, this::refresh);
    }

    GridView ranking() {
        return ranking;
    }

    Optional<Validation> validation() {
        return validation;
    }

    /** Empty while it is out of date. */
    Optional<Score> selected() {
        return validation.map(
                shown -> shown.score(selected).orElse(shown.ranking().getFirst()));
    }

    /** It holds for the validations to come, too. */
    void select(String methodId) {
        selected = methodId;
        refresh();
    }

    void show(Validation shown) {
        validation = Optional.of(shown);
        refresh();
    }

    void outdate(String why) {
        validation = Optional.empty();
        ranking.outdate();
        points.outdate(why.equals(Waiting.CALCULATING) ? why : "Nothing to draw");
        notes.show(new Page().paragraph(why), false);
    }

    private boolean inRange() {
        return bar.chosen() == 1;
    }

    private List<Score> scores() {
        return ValidationGrids.ranked(validation.orElseThrow(), inRange());
    }

    private void refresh() {
        selected().ifPresent(score -> {
            ranking.show(ValidationGrids.ranking(validation.orElseThrow(), inRange()));
            ranking.control()
                    .setSelection(scores().stream().map(Score::method).toList().indexOf(score.method()));
            showSelected();
        });
    }

    private void showSelected() {
        Score score = selected().orElseThrow();
        notes.show(ValidationNotes.of(validation.orElseThrow(), score, inRange()), false);
        points.show(validation.orElseThrow(), score);
    }
}
