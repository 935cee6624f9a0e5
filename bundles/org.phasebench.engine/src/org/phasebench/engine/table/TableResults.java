package org.phasebench.engine.table;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.phasebench.api.Field;
import org.phasebench.engine.MethodEntry;
import org.phasebench.engine.Outcome;
import org.phasebench.units.Numbers;
import org.phasebench.units.Unit;
import org.phasebench.units.UnitSet;

/** Outcomes as cells to export: for each method its outputs in the chosen units, its status and its messages. */
public final class TableResults {
    /** Far more than any method knows, and few enough to hide what a change of units does to the last digits. */
    private static final int DIGITS = 12;

    private static final List<String> REMARKS = List.of("status", "messages");

    private final List<Field> outputs;
    private final List<Unit> outputUnits;
    private final UnitSet units;

    public TableResults(List<Field> outputs, UnitSet units) {
        this.outputs = List.copyOf(outputs);
        this.units = units;
        outputUnits = outputs.stream().map(output -> units.unit(output.kind())).toList();
    }

    /** Such as {@code heatFlux [kW/m2]}, which reads back as a column of that field. */
    public static String heading(Field field, UnitSet units) {
        String unit = field.isNumeric() ? units.unit(field.kind()).text() : "";
        return unit.isEmpty() ? field.name() : field.name() + " [" + unit + "]";
    }

    /** A table's own headings, then the results', whose method's id tells them from measured columns. */
    public List<String> headings(CaseTable cases, List<MethodEntry> methods) {
        List<String> all = new ArrayList<>();
        cases.mapping().columns().forEach(column -> all.add(carried(cases, column.heading())));
        methods.forEach(method -> headings().forEach(heading -> all.add(method.id() + "." + heading)));
        return all;
    }

    /** A table's own heading. One that an earlier run wrote is marked, since its row may have been edited since. */
    public String carried(CaseTable cases, String heading) {
        String bare = heading.split(" \\[", 2)[0];
        int dot = bare.lastIndexOf('.');
        String name = bare.substring(dot + 1);
        boolean earlier = dot > 0
                && cases.mapping().task().findMethod(bare.substring(0, dot)).isPresent()
                && (REMARKS.contains(name) || outputs.stream().map(Field::name).anyMatch(name::equals));
        return earlier ? "earlier " + heading : heading;
    }

    /** A row's own cells, then its results. */
    public List<Cell> cells(CaseTable cases, CaseRow row, List<Outcome> outcomes) {
        List<Cell> all = cases.cleanCells(row.row());
        List<String> remarks = row.remarks(units);
        outcomes.forEach(outcome -> all.addAll(cells(outcome, remarks)));
        return all;
    }

    public List<String> headings() {
        List<String> headings = new ArrayList<>();
        outputs.forEach(output -> headings.add(heading(output, units)));
        headings.addAll(REMARKS);
        return headings;
    }

    /** @param remarks about the inputs, to go before the outcome's own messages */
    public List<Cell> cells(Outcome outcome, List<String> remarks) {
        List<Cell> cells = new ArrayList<>();
        for (int i = 0; i < outputs.size(); i++) {
            Field output = outputs.get(i);
            if (!output.isSet(outcome.outputs())) {
                cells.add(Cell.EMPTY);
            } else if (output.isNumeric()) {
                cells.add(number(outputUnits.get(i).fromSi(outcome.number(output))));
            } else {
                cells.add(Cell.of(output.word(outcome.outputs())));
            }
        }
        StringJoiner messages = new StringJoiner(" ");
        remarks.forEach(messages::add);
        outcome.notices().forEach(notice -> messages.add(notice.text(units)));
        cells.add(Cell.of(outcome.status().id()));
        cells.add(Cell.of(messages.toString()));
        return cells;
    }

    public static Cell number(double value) {
        return Double.isFinite(value) ? new Cell(Numbers.format(value, DIGITS), value) : Cell.EMPTY;
    }
}
