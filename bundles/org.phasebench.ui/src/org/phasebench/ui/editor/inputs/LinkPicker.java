package org.phasebench.ui.editor.inputs;

import java.util.List;
import java.util.Optional;
import org.phasebench.api.Field;
import org.phasebench.engine.Status;
import org.phasebench.engine.project.LinkCandidate;
import org.phasebench.ui.session.Environment;
import org.phasebench.ui.session.LiveCase;
import org.phasebench.ui.widgets.SearchDialog;
import org.phasebench.ui.widgets.Words;

/** Offers the values in a project that are of the right kind for a field. */
public final class LinkPicker {
    private LinkPicker() {}

    /**
     * @param asOperand whether it is to be part of an expression, where a value of any kind may stand
     * @return the expression of the value that was picked
     */
    public static Optional<String> pick(LiveCase live, Field field, boolean asOperand) {
        var results = live.project().currentResults();
        String owner = live.model().getId();
        List<LinkCandidate> candidates = asOperand
                ? LinkCandidate.forParameter(results, owner, Optional.empty())
                : LinkCandidate.forField(results, owner, field);
        List<SearchDialog.Option<String>> options =
                candidates.stream().map(LinkPicker::option).toList();

        String whenEmpty =
                "No other case in this project has a value of this kind. Add the case that gives it, or begin an expression such as =2 * to pick from values of any kind.";
        return new SearchDialog<>("Link " + field.label(), options, whenEmpty).pick();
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
