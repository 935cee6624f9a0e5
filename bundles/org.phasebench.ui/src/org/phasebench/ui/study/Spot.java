package org.phasebench.ui.study;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.phasebench.api.Field;
import org.phasebench.api.Kind;
import org.phasebench.engine.project.Address;
import org.phasebench.engine.project.CaseEdits;
import org.phasebench.engine.project.CaseResult;
import org.phasebench.engine.project.ProjectResults;
import org.phasebench.engine.project.Value;
import org.phasebench.model.Pointer;
import org.phasebench.ui.session.Environment;
import org.phasebench.ui.widgets.SearchDialog;
import org.phasebench.ui.widgets.Words;

/**
 * An input, output or parameter that a study can vary or watch.
 *
 * @param owner the name of its case; empty for a parameter
 * @param kind empty for a word
 */
record Spot(Address address, String owner, String label, Optional<Kind> kind, Value value, Optional<Field> field) {
    /** Whether it is varied or watched decides between an input and an output of one name. */
    enum Use {
        VARIED,
        /** Varied around its own value, which must be typed: a link or a goal would be cut off from its source. */
        TOLERATED,
        WATCHED,
        WATCHED_NUMBER
    }

    static Optional<Spot> at(ProjectResults results, Address address, Use use) {
        Stream<Spot> candidates =
                results.findCase(address.ownerId()).map(owner -> of(owner, use)).orElseGet(() -> parameters(results));
        return candidates.filter(spot -> spot.address().equals(address)).findFirst();
    }

    static Stream<Spot> parameters(ProjectResults results) {
        return results.parameters().stream()
                .map(each -> new Spot(
                        Address.ofParameter(each.id()),
                        "",
                        each.name(),
                        each.value() instanceof Value.Quantity quantity
                                ? Optional.of(quantity.amount().kind())
                                : Optional.empty(),
                        each.value(),
                        Optional.empty()));
    }

    static Stream<Spot> of(CaseResult owner, Use use) {
        return owner.task().stream()
                .flatMap(task -> (use == Use.VARIED || use == Use.TOLERATED
                                ? task.definition().inputs().fields()
                                : CaseEdits.testableFields(task))
                        .stream())
                .filter(field -> field.isNumeric() || use == Use.WATCHED)
                .map(field -> new Spot(
                        Address.of(owner.id(), field.name()),
                        owner.name(),
                        field.label(),
                        field.isNumeric() ? Optional.of(field.kind()) : Optional.empty(),
                        owner.value(field.name()),
                        Optional.of(field)));
    }

    /** Asks the user for one. Those of the case that the study is about come first, and the suggested one before all. */
    static Optional<Spot> pick(String title, ProjectResults results, Address suggested, Use use) {
        Stream<Spot> own = results.findCase(suggested.ownerId()).stream()
                .flatMap(owner -> of(owner, use))
                .sorted(Comparator.comparing((Spot spot) -> !spot.address().equals(suggested))
                        .thenComparing(spot -> !spot.hasValue()));
        Stream<Spot> others = results.cases().stream()
                .filter(owner -> !owner.id().equals(suggested.ownerId()))
                .flatMap(owner -> of(owner, use));
        List<SearchDialog.Option<Spot>> options = Stream.of(own, parameters(results), others)
                .flatMap(Function.identity())
                .filter(spot -> spot.kind().isPresent() || use == Use.WATCHED)
                .filter(spot -> use != Use.TOLERATED || spot.hasValue() && spot.isTyped(results))
                .map(Spot::option)
                .toList();
        return new SearchDialog<>(title, options, "The project has no such value.").pick();
    }

    private SearchDialog.Option<Spot> option() {
        return new SearchDialog.Option<>(
                this,
                owner.isEmpty() ? "Parameters" : owner,
                label,
                shownValue(),
                field.map(Field::help).orElse(""));
    }

    private boolean isTyped(ProjectResults results) {
        return results.findCase(address.ownerId())
                .map(in -> in.linkedValue(address.field()).isEmpty()
                        && in.solution()
                                .filter(solved -> solved.input().name().equals(address.field()))
                                .isEmpty())
                .orElseGet(() -> results.parameters().stream()
                        .anyMatch(each -> each.id().equals(address.ownerId())
                                && !each.typed().isEmpty()));
    }

    boolean hasValue() {
        return !shownValue().isEmpty();
    }

    /** Empty if it is blank or missing. */
    String shownValue() {
        String text = value.show(Environment.get().units());
        return text.equals(Field.NONE) ? "" : text;
    }

    String unit() {
        return kind.map(Words::unit).orElse("");
    }

    <T extends Pointer> T pointing(T pointer) {
        pointer.setOwnerId(address.ownerId());
        pointer.setField(address.field());
        return pointer;
    }
}
