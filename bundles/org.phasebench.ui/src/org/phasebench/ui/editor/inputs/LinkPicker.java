package org.phasebench.ui.editor.inputs;

import java.util.List;
import java.util.Optional;
import org.phasebench.api.Field;
import org.phasebench.api.Kind;
import org.phasebench.engine.Status;
import org.phasebench.engine.project.LinkCandidate;
import org.phasebench.ui.session.Environment;
import org.phasebench.ui.session.LiveCase;
import org.phasebench.ui.session.OpenProject;
import org.phasebench.ui.widgets.SearchDialog;
import org.phasebench.ui.widgets.Words;

/** Offers the values in a project that are of the right kind for a field. */
public final class LinkPicker {
    private LinkPicker() {}

    /** Whether an expression ends in an operator, so that a pick is to complete it. */
    public static boolean awaitsTerm(String expression) {
        return expression.strip().matches(".*[-+*/^(,]");
    }

    /** @return the expression of the value that was picked, as for all of these */
    public static Optional<String> pick(LiveCase live, Field field) {
        return pick(
                "Link " + field.label(),
                LinkCandidate.forField(
                        live.project().currentResults(), live.model().getId(), field));
    }

    /** A limit may come from the case's own values too. */
    public static Optional<String> pickLimit(OpenProject project, Field tested) {
        return pick("Link the Limit", LinkCandidate.forField(project.currentResults(), "", tested));
    }

    public static Optional<String> pickForParameter(OpenProject project, String id, Optional<Kind> kind) {
        return pick("Link the Parameter", LinkCandidate.forParameter(project.currentResults(), id, kind));
    }

    /** Within an expression a value of any kind may stand, and of any case. */
    public static Optional<String> pickTerm(OpenProject project) {
        return pick("Pick a Value", LinkCandidate.forParameter(project.currentResults(), "", Optional.empty()));
    }

    private static Optional<String> pick(String title, List<LinkCandidate> candidates) {
        String whenEmpty = "Nothing else in this project is of this kind. Add the case or parameter that gives it,"
                + " or begin an expression such as =2 * to pick from values of any kind.";
        return new SearchDialog<>(
                        title, candidates.stream().map(LinkPicker::option).toList(), whenEmpty)
                .pick();
    }

    private static SearchDialog.Option<String> option(LinkCandidate candidate) {
        String group = switch (candidate.role()) {
            case PARAMETER -> "Parameters";
            case OUTPUT -> candidate.ownerName() + ": results";
            case INPUT -> candidate.ownerName() + ": inputs";
        };
        Status status = candidate.value().status();
        String value = candidate.value().show(Environment.get().units());
        String detail = status == Status.OK ? value : (value + " (" + Words.of(status) + ")").strip();
        String warning =
                candidate.downstream() ? "\nIt already depends on this case, so the link may close a loop." : "";
        return new SearchDialog.Option<>(
                candidate.expression(), group, candidate.label(), detail, "=" + candidate.expression() + warning);
    }
}
