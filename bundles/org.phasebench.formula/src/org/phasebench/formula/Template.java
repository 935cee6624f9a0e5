package org.phasebench.formula;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.phasebench.api.Field;
import org.phasebench.api.Kind;
import org.phasebench.engine.TaskEntry;

/** The text that a new formula file starts from. It works as it stands, and lists every name that it may use. */
public final class Template {
    private Template() {}

    /** @param author one line of text */
    public static String of(TaskEntry task, String author) {
        Field headline = task.definition().headline();
        String id = "my-correlation";
        for (int i = 2; task.findMethod(id).isPresent(); i++) {
            id = "my-correlation-" + i;
        }
        boolean scalable =
                headline.type() == Field.Type.NUMBER && !headline.kind().equals(Kind.TEMPERATURE);
        return String.format(
                Locale.ROOT,
                """
                task:    %s
                method:  %s
                name:    My correlation
                version: 1
                author:  %s
                source:  Author, year and equation

                # Put your formulas in place of these two lines:
                # one a line, with units on the constants.
                use: %s as base
                %s = %sbase.%5$s

                # Lines that you may add, without their #:
                #   x = if a < 2 then 0.6 else 0.16 * a^0.83   # A label for the report
                #   h = quantity(3 * number(q, kcal/(m2*h))^0.7, kcal/(m2*h*K))
                #   unknown: y from 0 to 1
                #   solve: y = exp(-y)
                #   range: 0.8 <= x <= 8
                #   warning if x > 5: What the user should know.
                #   no result if x < 0: Why there is none.
                #   example: input = value; input = value gives %5$s = value within 1 %%

                # Inputs
                %s
                # Outputs. Those that you do not give stay empty.
                %s
                %s""",
                task.id(),
                id,
                author.isBlank()
                        ? "Your name"
                        : author.replaceAll("[\\s#]+", " ").strip(),
                task.defaultMethod().id(),
                headline.name(),
                scalable ? "1.0 * " : "",
                list(task.definition().inputs().fields(), true),
                list(task.definition().outputs().fields(), false),
                properties(task));
    }

    private static String list(List<Field> fields, boolean inputs) {
        int width =
                fields.stream().mapToInt(field -> field.name().length()).max().orElse(1);
        StringBuilder text = new StringBuilder();
        for (Field field : fields) {
            text.append("#   ")
                    .append(field.name())
                    .append(" ".repeat(width + 2 - field.name().length()));
            text.append(field.label()).append(values(field));
            text.append(inputs && field.isOptional() ? "; may be blank, see " + field.name() + ".given\n" : "\n");
        }
        return text.toString();
    }

    private static String values(Field field) {
        return switch (field.type()) {
            case NUMBER, WHOLE_NUMBER ->
                field.kind().unit().isEmpty() ? "" : " [" + field.kind().unit() + "]";
            case YES_NO -> ": yes or no";
            case CHOICE ->
                field.choices().stream()
                        .map(choice -> '"' + choice.word() + '"')
                        .collect(Collectors.joining(", ", ": ", ""));
            case FLUID -> ", as in " + field.name() + " == \"Water\"";
            case METHOD -> ", as in use: " + field.name() + " as part";
        };
    }

    private static String properties(TaskEntry task) {
        boolean own =
                Sites.ownFluid(task).isPresent() && Sites.ownPressure(task).isPresent();
        List<String> phase = Member.OF_STATE.stream().map(Member::name).toList();
        return (own
                        ? "# Properties of the fluid at the pressure\n"
                        : "# Properties, after a line such as properties: Water at 1 atm\n")
                + comment(joined("saturation.", Member.OF_SATURATION))
                + comment(joined("fluid.", Member.OF_FLUID))
                + comment(
                        "liquid.X and vapour.X when saturated; liquid(T).X and vapour(T).X at a temperature, where X is "
                                + String.join(", ", phase))
                + (SecondGas.isIn(task)
                        ? comment(
                                "With a second gas, liquid.X, gas.X and liquid.surfaceTension are at the temperature, and vapour.X is gas.X")
                        : "")
                + comment("For another fluid, properties: Air at 1 bar as air gives air.vapour(T).density")
                + "# Constants: pi, " + joined("", Names.CONSTANTS) + "\n";
    }

    /** In lines that fit the editor on a laptop. */
    private static String comment(String text) {
        return "#   " + text.replaceAll("\\G(?=.{63})(.{1,62}) ", "$1\n#     ") + "\n";
    }

    private static String joined(String prefix, List<? extends Member<?>> members) {
        return members.stream().map(member -> prefix + member.name()).collect(Collectors.joining(", "));
    }
}
