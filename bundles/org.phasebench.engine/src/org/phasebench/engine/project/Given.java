package org.phasebench.engine.project;

import java.util.List;
import java.util.Optional;
import org.phasebench.api.Field;

/**
 * What was entered for an input, a parameter or a limit in the snapshot that was calculated, which may differ from the
 * project's file.
 *
 * @param sources what its link reads, each once; a name that fits nothing is left out
 */
public record Given(Entry entry, List<Source> sources) {
    /** @param text as it stands in the link */
    public record Source(String text, String ownerId, Value value) {}

    /** An input that the file lacks has its default. The case's task must be installed. */
    public static Given input(ProjectResults results, CaseResult owner, Field input) {
        CaseText text = results.snapshot().names().caseWithId(owner.id());
        return of(results, text.inputOrDefault(owner.task().orElseThrow(), input));
    }

    /** @param index in {@link CaseResult#criteria} */
    public static Given limit(ProjectResults results, CaseResult owner, int index) {
        CaseText text = results.snapshot().names().caseWithId(owner.id());
        return of(results, text.criteria().get(index).limit());
    }

    /** What the output must come to in a case that has a {@link CaseResult#solution}. */
    public static Given target(ProjectResults results, CaseResult owner) {
        CaseText text = results.snapshot().names().caseWithId(owner.id());
        return of(results, text.goal().orElseThrow().target());
    }

    public static Given parameter(ProjectResults results, ParameterResult parameter) {
        return of(
                results,
                results.snapshot().names().parameterWithId(parameter.id()).setting());
    }

    private static Given of(ProjectResults results, SettingText setting) {
        return setting.link()
                .map(link -> new Given(
                        new Entry.Linked(link.expression(), link.iterate(), link.start()), sources(results, link)))
                .orElseGet(() -> new Given(new Entry.Typed(setting.value()), List.of()));
    }

    private static List<Source> sources(ProjectResults results, SettingText.LinkText link) {
        return LinkExpression.mentionsIn(link.expression()).stream()
                .flatMap(mention -> source(results, link, mention).stream())
                .distinct()
                .toList();
    }

    private static Optional<Source> source(ProjectResults results, SettingText.LinkText link, Mention mention) {
        Names names = results.snapshot().names();
        return names.findOwner(mention, link.sources())
                .flatMap(owner -> Names.attempt(() -> names.readable(mention.address(owner)))
                        .flatMap(results::find)
                        .map(value -> new Source(mention.text(), owner, value)));
    }
}
