package org.phasebench.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.phasebench.api.Field;
import org.phasebench.api.Fluid;
import org.phasebench.api.Kind;
import org.phasebench.engine.Catalogue;
import org.phasebench.engine.Detail;
import org.phasebench.engine.InputReader;
import org.phasebench.engine.Inputs;
import org.phasebench.engine.MethodEntry;
import org.phasebench.engine.TaskEntry;

/**
 * An input at which a flow or a driving difference vanishes.
 *
 * @param reach an ordinary distance from the limit, with the sign that leads inside
 * @param others each {@code name=value}; the rest are at their defaults
 */
record Edge(TaskEntry task, String input, double limit, double reach, List<String> others) {
    private static final Set<String> FLOW_UNITS = Set.of("kg/s", "kg/(m2*s)", "kg/(m*s)", "m3/s", "m/s", "W/m2");
    private static final Set<String> OTHER_DRIVES = Set.of("quality", "loadFraction", "pressureDrop");

    static Stream<Field> drives(TaskEntry task) {
        return task.definition().inputs().fields().stream()
                .filter(field -> field.type() == Field.Type.NUMBER)
                .filter(field -> FLOW_UNITS.contains(field.kind().unit())
                        || field.kind().equals(Kind.TEMPERATURE_DIFFERENCE)
                        || OTHER_DRIVES.contains(field.name()));
    }

    static Stream<Edge> all() {
        List<Edge> edges = new ArrayList<>();
        for (TaskEntry task : Catalogue.builtIn().tasks()) {
            drives(task).filter(field -> field.bounds().contains(0)).forEach(field -> {
                edges.add(zero(task.id(), field.name()));
                if ("quality".equals(field.name())) {
                    edges.add(new Edge(task, "quality", 1, -0.1, List.of()));
                }
            });
        }
        return Stream.of(edges, equalities(), otherBranches()).flatMap(List::stream);
    }

    private static List<Edge> equalities() {
        return List.of(
                of("condensation.superheated", "wallTemperature", 448.15, -10, "emissivity=0.8"),
                of("condensation.superheated-cooled-tube", "coolantTemperature", 448.15, -10, "emissivity=0.8"),
                saturated("condensation.superheated", "wallTemperature", -10),
                saturated("condensation.superheated-vertical", "wallTemperature", -10),
                saturated("condensation.superheated-vertical", "vapourTemperature", 10),
                saturated("condensation.in-tube", "wallTemperature", -10),
                saturated("filmboiling.leidenfrost-temperature", "liquidTemperature", -10),
                saturated("filmboiling.quench", "liquidTemperature", -10),
                of("filmboiling.boiling-curve", "wallSuperheat", -20, 10, "subcooling=20"),
                of("filmboiling.leidenfrost-drop", "finalVolume", 5e-8, -1e-8),
                of("filmboiling.quench", "targetTemperature", 1123.15, -100),
                of("ice.growth", "coolantTemperature", 273.15, -10),
                of("ice.growth", "coolantTemperature", 273.15, -10, "shape=plane", "liquidTemperature=273.15"));
    }

    private static List<Edge> otherBranches() {
        return List.of(
                zero("boiling.forced-convection", "heatFlux", "liquidVelocity=0"),
                zero("boiling.forced-convection", "heatFlux", "poolCoefficient=5000"),
                zero("condensation.horizontal-tube", "wallSubcooling", "vapourVelocity=10"),
                zero("condensation.interface", "subcooling", "superheat=20", "condensationCoefficient=0.3"),
                zero("condensation.wall-with-gas", "heatFlux", "fluid=Water", "pressure=2e5", "gasMoleFraction=0.4"),
                zero("filmboiling.horizontal-cylinder", "wallSuperheat", "subcooling=20"),
                zero("filmboiling.horizontal-plate", "wallSuperheat", "subcooling=1"),
                zero("filmboiling.sphere", "wallSuperheat", "subcooling=20"),
                zero("filmboiling.vertical-surface", "wallSuperheat", "subcooling=20"),
                zero("ice.melting-forced", "liquidVelocity", "shape=cylinder"),
                zero("ice.melting-forced", "liquidVelocity", "shape=plate"),
                zero("pipeflow.falling-film", "wettingRate", "interfacialShear=-2"),
                zero("pipeflow.falling-film", "wettingRate", "interfacialShear=2"),
                zero("pipeflow.flow-boiling", "massFlux", "heatFlux=0"),
                zero("pipeflow.flow-pattern", "superficialLiquidVelocity", "inclination=90 deg"),
                zero("pipeflow.tube", "massFlux", "inclination=90 deg", "heatFlux=0", "gas=Air", "quality=0.01"),
                zero("pipeflow.tube", "massFlux", "inclination=-90 deg", "heatFlux=0"),
                zero("pipeflow.tube", "subcooling", "quality=0"),
                zero("pipeflow.void-fraction", "massFlux", "inclination=-45 deg"));
    }

    private static Edge of(String task, String input, double limit, double reach, String... others) {
        return new Edge(Catalogue.builtIn().task(task), input, limit, reach, List.of(others));
    }

    private static Edge zero(String taskId, String input, String... others) {
        TaskEntry task = Catalogue.builtIn().task(taskId);
        double usual = task.input(input).number(task.defaults());
        return of(taskId, input, 0, usual > 0 ? usual : "quality".equals(input) ? 0.1 : 1, others);
    }

    private static Edge saturated(String taskId, String input, double reach) {
        TaskEntry task = Catalogue.builtIn().task(taskId);
        Fluid fluid = (Fluid) task.input("fluid").get(task.defaults());
        return of(
                taskId,
                input,
                fluid.saturation(task.input("pressure").number(task.defaults())).temperature(),
                reach);
    }

    /** @param share of the reach; 0 for the limit itself */
    Inputs inputs(double share) {
        InputReader reader = task.reader().number(input, limit + share * reach);
        for (String other : others) {
            String[] sides = other.split("=", 2);
            reader.text(sides[0], sides[1]);
        }
        return reader.done();
    }

    Calc calculate(MethodEntry method, double share) {
        return new Calc(method.calculate(inputs(share), Detail.WORKING));
    }

    String name() {
        return task.id() + " " + input;
    }

    @Override
    public String toString() {
        return name() + "=" + limit + " " + others;
    }
}
