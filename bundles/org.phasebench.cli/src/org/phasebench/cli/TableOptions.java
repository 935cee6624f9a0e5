package org.phasebench.cli;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.phasebench.api.Field;
import org.phasebench.engine.TaskEntry;
import org.phasebench.engine.table.Column;
import org.phasebench.engine.table.ColumnMapping;
import org.phasebench.engine.table.Table;
import org.phasebench.io.table.TableReader;

/** The options by which a user corrects how a table is read. */
record TableOptions(Call call) {
    static final List<String> NAMES = List.of("--column", "--measured", "--ignore", "--sheet", "--encoding");

    /** HEADING, HEADING=NAME or HEADING=NAME [UNIT]. */
    private static final Pattern CHANGE = Pattern.compile("(.+?)(?:=\\s*(\\w+)\\s*(?:\\[([^=]*)])?)?", Pattern.DOTALL);

    static void declare(Syntax syntax) {
        syntax.option(
                        "--column",
                        "HEADING=INPUT",
                        "Read this column as an input. A unit may follow: 'D=diameter [mm]'.")
                .option("--ignore", "HEADING", "Carry this column along unread.")
                .option("--sheet", "NAME", "The sheet of a workbook; by default the one that suits the task best.")
                .option("--encoding", "NAME", "The code page of a text file, such as windows-1250.");
    }

    /** @param file a path, or a dash for standard input */
    List<Table> sheets(String file) {
        Optional<Charset> encoding = call.arguments().one("--encoding").map(TableOptions::charset);
        List<Table> sheets = file.equals("-")
                ? TableReader.read("standard input", call.console().in(), encoding)
                : TableReader.read(Arguments.path(file), encoding);
        Optional<String> wanted = call.arguments().one("--sheet");
        if (wanted.isEmpty()) {
            return sheets;
        }
        return List.of(sheets.stream()
                .filter(sheet -> sheet.sheet().equalsIgnoreCase(wanted.get()))
                .findFirst()
                .orElseThrow(() -> new BadUsage(file + " has no sheet '" + wanted.get() + "'. " + namesOf(sheets))));
    }

    private static String namesOf(List<Table> sheets) {
        String names = sheets.stream().map(Table::sheet).collect(Collectors.joining(", "));
        return names.isEmpty() ? "It is not a workbook." : "Its sheets are " + names + ".";
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new BadUsage("There is no encoding '" + name + "'. Try utf-8, windows-1250 or the like.", e);
        }
    }

    /** @param firstConstant where the {@code name=value} operands begin */
    ColumnMapping mapping(TaskEntry task, List<Table> sheets, ColumnMapping.Purpose purpose, int firstConstant) {
        ColumnMapping mapping = ColumnMapping.guess(task, sheets, purpose);
        if (sheets.size() > 1) {
            call.console().tell("Reading the sheet '" + mapping.table().sheet() + "'. " + namesOf(sheets));
        }
        for (String heading : call.arguments().all("--ignore")) {
            mapping = mapping.with(column(mapping, heading).carried());
        }
        for (String change : call.arguments().all("--column")) {
            mapping = mapping.with(changed(mapping, change, Column.Role.INPUT));
        }
        for (String change : call.arguments().all("--measured")) {
            mapping = mapping.with(changed(mapping, change, Column.Role.MEASURED));
        }
        for (Arguments.Assignment constant : call.arguments().assignments(firstConstant)) {
            mapping = mapping.with(new ColumnMapping.Constant(task.input(constant.name()), constant.value()));
        }
        call.inputs(task, firstConstant).faults().stream().findFirst().ifPresent(fault -> {
            throw fault;
        });
        if (!mapping.problems().isEmpty()) {
            throw new BadUsage(String.join("\n", mapping.problems()) + advice(mapping));
        }
        return mapping;
    }

    private static String advice(ColumnMapping mapping) {
        String encoding = mapping.table().notes().stream()
                .map(note -> "\n" + note + " If that is wrong, add --encoding NAME.")
                .collect(Collectors.joining());
        return encoding
                + mapping.columns(Column.Role.DOUBTFUL).stream()
                        .map(column -> "\nRename the column, or add --column '" + column.heading() + "="
                                + column.field().orElseThrow().name() + "' or --ignore '" + column.heading() + "'.")
                        .collect(Collectors.joining());
    }

    private static Column changed(ColumnMapping mapping, String change, Column.Role role) {
        Matcher parts = CHANGE.matcher(change);
        if (!parts.matches()) {
            throw new BadUsage("A column's heading is needed, as in --column 'D=diameter [mm]'.");
        }
        Column column = column(mapping, parts.group(1));
        column = parts.group(3) == null ? column : column.inUnit(parts.group(3));
        String name = parts.group(2) != null
                ? parts.group(2)
                : column.field().map(Field::name).orElse(parts.group(1));
        if (role == Column.Role.INPUT) {
            return column.asInput(mapping.task().input(name));
        }
        List<Field> outputs = mapping.task().definition().outputs().fields();
        return column.asMeasured(outputs.stream()
                .filter(output -> output.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new BadUsage(mapping.task().id() + " has no output '" + name + "'. Its outputs are "
                        + outputs.stream().map(Field::name).collect(Collectors.joining(", ")) + ".")));
    }

    private static Column column(ColumnMapping mapping, String heading) {
        List<Column> named = mapping.columnsNamed(heading);
        if (named.size() == 1) {
            return named.getFirst();
        }
        String all = mapping.columns().stream()
                .map(column -> column.letter() + " '" + column.heading() + "'")
                .collect(Collectors.joining(", "));
        throw new BadUsage(mapping.place() + (named.isEmpty() ? " has no column '" : " has more than one column '")
                + heading + "'. Give the heading or the letter of one of these: " + all + ".");
    }
}
