package org.phasebench.engine.project;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.phasebench.api.Amount;
import org.phasebench.api.Field;
import org.phasebench.api.InvalidInput;
import org.phasebench.api.Kind;
import org.phasebench.engine.Catalogue;
import org.phasebench.engine.FieldValues;
import org.phasebench.engine.TaskEntry;
import org.phasebench.engine.study.calibration.Calibrations;
import org.phasebench.model.Project;
import org.phasebench.model.tree.Projects;
import org.phasebench.units.Quantities;
import org.phasebench.units.QuantityException;
import org.phasebench.units.Units;

/** A project at one moment. Take it on the thread that edits; after that any thread may use it. */
public final class ProjectSnapshot {
    private final Catalogue catalogue;
    private final String atmosphere;
    private final List<ParameterText> parameters;
    private final List<CaseText> cases;
    private volatile Names names;

    private ProjectSnapshot(
            Catalogue catalogue, String atmosphere, List<ParameterText> parameters, List<CaseText> cases) {
        this.catalogue = catalogue;
        this.atmosphere = atmosphere;
        this.parameters = parameters;
        this.cases = cases;
    }

    /** Only copies references to text, so it is cheap enough to take after every edit. */
    public static ProjectSnapshot of(Project project, Catalogue catalogue) {
        return new ProjectSnapshot(
                Calibrations.addTo(catalogue, project),
                project.getAtmosphere(),
                project.getParameters().stream().map(ParameterText::of).toList(),
                Projects.cases(project).stream().map(CaseText::of).toList());
    }

    /** With the project's calibrated methods. */
    public Catalogue catalogue() {
        return catalogue;
    }

    /** In Pa. NaN if the project's text is unreadable, so that no gauge pressure is read over a wrong one. */
    public double atmosphere() {
        try {
            return readAtmosphere(atmosphere);
        } catch (InvalidInput e) {
            return Double.NaN;
        }
    }

    Optional<InvalidInput> atmosphereFault() {
        try {
            readAtmosphere(atmosphere);
            return Optional.empty();
        } catch (InvalidInput e) {
            return Optional.of(e);
        }
    }

    static double readAtmosphere(String text) {
        if (text.isBlank()) {
            return Quantities.STANDARD_ATMOSPHERE;
        }
        try {
            Quantities.Parts parts = Quantities.split(text);
            double pressure = Units.parse(parts.unit(), Kind.PRESSURE).toSi(parts.number(), Double.NaN);
            if (pressure > 0 && Double.isFinite(pressure)) {
                return pressure;
            }
        } catch (QuantityException e) {
            throw new InvalidInput("atmosphere", "{}", e.getMessage());
        }
        throw new InvalidInput("atmosphere", "'{}' is not allowed: it must be an absolute pressure above 0.", text);
    }

    /**
     * The input, output or parameter that a user means by {@code case.field}, {@code [case].field} or a parameter's
     * name. A case may be named by its id.
     *
     * @throws InvalidInput if there is none
     */
    public Address address(String path) {
        return names().address(path.strip());
    }

    /**
     * With one {@code case.input=value} or {@code parameter=value} applied.
     *
     * @throws InvalidInput if it names nothing that can be set, or its value cannot be read
     */
    public ProjectSnapshot with(String assignment) {
        int equals = assignment.indexOf('=');
        if (equals < 0) {
            throw new InvalidInput(assignment, "write it as case.input=value or parameter=value.");
        }
        // A case's name may hold an equals sign, and so may a fluid with an override.
        for (int at = equals; at >= 0; at = assignment.indexOf('=', at + 1)) {
            String path = assignment.substring(0, at);
            if (Names.attempt(() -> address(path)).isPresent()) {
                equals = at;
                break;
            }
        }
        return with(address(assignment.substring(0, equals)), assignment.substring(equals + 1));
    }

    /**
     * With an input or a parameter set as typed, in place of its value or link. A bare number is SI.
     *
     * @throws InvalidInput if there is no such input, or the text does not suit it
     */
    public ProjectSnapshot with(Address target, String text) {
        ProjectSnapshot changed = withUnchecked(target, text);
        Key key = changed.names().settable(target);
        if (Plan.valueOf(changed, key) instanceof Value.Missing missing) {
            String input = missing.cause().ownerName() + (target.field().isEmpty() ? "" : "." + target.field());
            throw new InvalidInput(input, "{}", missing.cause().reason());
        }
        return changed;
    }

    /** @throws InvalidInput if the case has no such method */
    public ProjectSnapshot withMethod(String caseId, String methodId) {
        CaseText owner = names().caseWithId(caseId);
        return replacing(
                owner, owner.withMethod(names().taskOf(owner).method(methodId).id()));
    }

    /** The parameter keeps its kind, so that a bare number is read in it and a wrong unit is refused. */
    private ProjectSnapshot withParameter(Address target, String text) {
        ParameterText old = names().parameterWithId(target.ownerId());
        String kind = old.kind();
        if (Plan.valueOf(this, names().settable(target)) instanceof Value.Quantity quantity) {
            Amount now = quantity.amount();
            kind = Kinds.narrowed(now.kind(), text).id();
        }
        List<ParameterText> changed = new ArrayList<>(parameters);
        changed.set(changed.indexOf(old), new ParameterText(old.id(), SettingText.typed(old.name(), text), kind));
        return new ProjectSnapshot(catalogue, atmosphere, changed, cases);
    }

    ProjectSnapshot withUnchecked(Address target, String text) {
        return names().isParameter(target) ? withParameter(target, text) : withInput(target, text);
    }

    private ProjectSnapshot withInput(Address target, String text) {
        CaseText owner = names().caseWithId(target.ownerId());
        TaskEntry task = names().taskOf(owner);
        Field input = task.input(target.field());
        CaseText changed = owner.withInput(input.name(), text);
        if (!FieldValues.isBlank(text)) {
            for (Field other : CaseText.alternatives(task, input)) {
                changed = changed.withInput(other.name(), Field.NONE);
            }
        }
        return replacing(owner, changed);
    }

    private ProjectSnapshot replacing(CaseText old, CaseText changed) {
        List<CaseText> all = new ArrayList<>(cases);
        all.replaceAll(each -> each == old ? changed : each);
        return new ProjectSnapshot(catalogue, atmosphere, parameters, all);
    }

    /** The ids of the cases and parameters that differ. Empty unless they differ only in values and expressions. */
    Optional<Set<String>> editedSince(ProjectSnapshot earlier) {
        if (!atmosphere.equals(earlier.atmosphere)
                || parameters.size() != earlier.parameters.size()
                || cases.size() != earlier.cases.size()) {
            return Optional.empty();
        }
        Set<String> edited = new HashSet<>();
        for (int i = 0; i < parameters.size(); i++) {
            ParameterText now = parameters.get(i);
            ParameterText old = earlier.parameters.get(i);
            if (!now.id().equals(old.id()) || !now.name().equals(old.name())) {
                return Optional.empty();
            } else if (!now.equals(old)) {
                edited.add(now.id());
            }
        }
        for (int i = 0; i < cases.size(); i++) {
            CaseText now = cases.get(i);
            if (!now.equals(earlier.cases.get(i))) {
                if (!now.outline().equals(earlier.cases.get(i).outline())) {
                    return Optional.empty();
                }
                edited.add(now.id());
            }
        }
        return Optional.of(edited);
    }

    List<ParameterText> parameters() {
        return parameters;
    }

    List<CaseText> cases() {
        return cases;
    }

    Names names() {
        if (names == null) {
            names = new Names(this);
        }
        return names;
    }
}
