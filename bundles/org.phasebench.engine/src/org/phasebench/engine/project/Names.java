package org.phasebench.engine.project;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.phasebench.api.Field;
import org.phasebench.api.InvalidInput;
import org.phasebench.api.Task;
import org.phasebench.engine.Catalogue;
import org.phasebench.engine.TaskEntry;
import org.phasebench.units.Spelling;

/** Finds what the names in a snapshot stand for. What it cannot find is an {@link InvalidInput}. */
final class Names {
    /** Looking for a near miss reads every name, which thousands of broken links in a large project cannot afford. */
    private static final int MOST_NAMES_TO_SEARCH = 500;

    private final ProjectSnapshot snapshot;
    private final Map<String, CaseText> casesById = new HashMap<>();
    private final Map<String, ParameterText> parametersById = new HashMap<>();
    private final Map<String, List<CaseText>> casesByName = new HashMap<>();
    private final Map<String, List<ParameterText>> parametersByName = new HashMap<>();

    Names(ProjectSnapshot snapshot) {
        this.snapshot = snapshot;
        for (CaseText each : snapshot.cases()) {
            casesById.put(each.id(), each);
            casesByName
                    .computeIfAbsent(folded(each.name()), name -> new ArrayList<>(1))
                    .add(each);
        }
        for (ParameterText each : snapshot.parameters()) {
            parametersById.put(each.id(), each);
            parametersByName
                    .computeIfAbsent(each.name(), name -> new ArrayList<>(1))
                    .add(each);
        }
    }

    /** Cases' names are compared without regard to letter case. */
    static String folded(String name) {
        return name.strip().toLowerCase(Locale.ROOT);
    }

    CaseText caseWithId(String id) {
        return Optional.ofNullable(casesById.get(id)).orElseThrow(() -> new InvalidInput(id, "there is no such case."));
    }

    ParameterText parameterWithId(String id) {
        return Optional.ofNullable(parametersById.get(id))
                .orElseThrow(() -> new InvalidInput(id, "there is no such parameter."));
    }

    TaskEntry taskOf(CaseText owner) {
        Catalogue catalogue = snapshot.catalogue();
        return catalogue
                .findTask(owner.task())
                .orElseThrow(() -> new InvalidInput(
                        owner.name(),
                        "{}",
                        owner.absence(catalogue).orElseThrow().reason()));
    }

    Optional<String> findOwner(Mention mention, Map<String, String> sources) {
        return attempt(() -> ownerOf(mention, sources));
    }

    /** For a caller that has no use for the reason, which the user is given elsewhere. */
    static <T> Optional<T> attempt(Supplier<T> lookUp) {
        try {
            return Optional.of(lookUp.get());
        } catch (InvalidInput notFound) {
            return Optional.empty();
        }
    }

    /** A link that was tied to a case stays tied to it, and never passes to a newcomer with the same name. */
    private String ownerOf(Mention mention, Map<String, String> sources) {
        if (mention.isParameter()) {
            return parameterNamed(mention.name()).id();
        }
        String tied = sources.get(mention.caseName());
        if (tied != null && !casesById.containsKey(tied)) {
            throw new InvalidInput(
                    mention.caseName(), "the case '{}' is no longer in the project.", mention.caseName());
        }
        return tied == null ? caseNamed(mention.caseName()).id() : tied;
    }

    Key resolve(Mention mention, Map<String, String> sources) {
        String owner = ownerOf(mention, sources);
        return readable(
                mention.isParameter()
                        ? Address.ofParameter(owner)
                        : new Address(owner, mention.name(), mention.method()));
    }

    Address address(String path) {
        int stop = path.lastIndexOf('.');
        if (stop < 0) {
            return Address.ofParameter(parameterMeant(path.strip()).id());
        }
        String name = path.substring(0, stop).strip().replaceFirst("^\\[(.*)]$", "$1");
        CaseText owner = casesById.containsKey(name) ? casesById.get(name) : caseMeant(name);
        Key key = readable(Address.of(owner.id(), path.substring(stop + 1).strip()));
        return Address.of(owner.id(), key.name());
    }

    /** A script may write "Heater rod" as heater-rod or Heater_Rod, where that fits only one case. */
    private CaseText caseMeant(String typed) {
        List<CaseText> alike = casesByName.containsKey(folded(typed))
                ? List.of()
                : snapshot.cases().stream()
                        .filter(each -> bare(each.name()).equals(bare(typed)))
                        .toList();
        return alike.size() == 1 ? alike.getFirst() : caseNamed(typed);
    }

    private static String bare(String name) {
        return folded(name).replaceAll("[\\s\\p{Z}_'\"]|(?<=\\p{L})-", "");
    }

    private ParameterText parameterMeant(String typed) {
        if (!parametersByName.containsKey(typed)) {
            for (CaseText each : snapshot.cases()) {
                if (each.input(typed).isPresent()) {
                    throw new InvalidInput(
                            typed,
                            "there is no parameter '{}'. An input needs its case, as in '{}.{}'.",
                            typed,
                            each.name(),
                            typed);
                }
            }
        }
        return parameterNamed(typed);
    }

    /** Where an output and an input share a name, the output is meant. */
    Key readable(Address address) {
        if (isParameter(address)) {
            return settable(address);
        }
        CaseText owner = caseWithId(address.ownerId());
        Optional<TaskEntry> task = snapshot.catalogue().findTask(owner.task());
        if (task.isEmpty()) {
            return Key.output(owner.id(), address.field(), owner.method());
        }
        String method = address.method().isEmpty()
                ? owner.method()
                : task.get().method(address.method()).id();
        Task<?, ?> definition = task.get().definition();
        for (Field field : definition.outputs().fields()) {
            if (field.name().equalsIgnoreCase(address.field())) {
                return Key.output(owner.id(), field.name(), method);
            }
        }
        for (Field field : definition.inputs().fields()) {
            if (field.name().equalsIgnoreCase(address.field())) {
                return Key.input(owner.id(), field.name());
            }
        }
        List<String> known = fieldsOf(definition).stream().map(Field::name).toList();
        throw new InvalidInput(
                address.field(),
                "'{}' has no input or output '{}'.{}",
                owner.name(),
                address.field(),
                hint(address.field(), known));
    }

    /** What each name of a task stands for in a link or a criterion: the outputs, then the other inputs. */
    static List<Field> fieldsOf(Task<?, ?> task) {
        List<Field> fields = new ArrayList<>(task.outputs().fields());
        task.inputs().fields().stream()
                .filter(input -> task.outputs().find(input.name()).isEmpty())
                .forEach(fields::add);
        return fields;
    }

    /** Empty for a parameter, and where the task is missing. */
    Optional<Field> fieldOf(Key key) {
        return Optional.ofNullable(casesById.get(key.ownerId()))
                .flatMap(owner -> snapshot.catalogue().findTask(owner.task()))
                .map(TaskEntry::definition)
                .flatMap(task -> (key.role() == Key.Role.INPUT ? task.inputs() : task.outputs()).find(key.name()));
    }

    Key settable(Address address) {
        if (isParameter(address)) {
            return Key.parameter(address.ownerId());
        }
        return Key.input(
                address.ownerId(),
                taskOf(caseWithId(address.ownerId())).input(address.field()).name());
    }

    boolean isParameter(Address address) {
        return parametersById.containsKey(address.ownerId());
    }

    private CaseText caseNamed(String name) {
        return only(casesByName.get(folded(name)), "case", name, snapshot.cases(), CaseText::name);
    }

    private ParameterText parameterNamed(String name) {
        return only(parametersByName.get(name), "parameter", name, snapshot.parameters(), ParameterText::name);
    }

    private static <T> T only(List<T> found, String what, String name, List<T> all, Function<T, String> nameOf) {
        if (found == null) {
            List<String> known = all.size() > MOST_NAMES_TO_SEARCH
                    ? List.of()
                    : all.stream().map(nameOf).toList();
            throw new InvalidInput(name, "there is no {} '{}'.{}", what, name, hint(name, known));
        } else if (found.size() > 1) {
            throw new InvalidInput(name, "more than one {} is called '{}'. Rename one.", what, name);
        }
        return found.get(0);
    }

    private static String hint(String typed, List<String> known) {
        return Spelling.nearest(typed, known)
                .map(nearest -> " Did you mean " + nearest + "?")
                .orElse("");
    }
}
