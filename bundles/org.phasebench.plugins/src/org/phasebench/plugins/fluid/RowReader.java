package org.phasebench.plugins.fluid;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAnnotation;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.phasebench.api.Field;
import org.phasebench.api.Kind;
import org.phasebench.api.Method;
import org.phasebench.api.Provenance;
import org.phasebench.api.Task;
import org.phasebench.engine.Catalogue;
import org.phasebench.engine.Contribution;
import org.phasebench.engine.FluidProperty;
import org.phasebench.engine.Origin;
import org.phasebench.engine.Progress;
import org.phasebench.engine.TaskEntry;
import org.phasebench.engine.table.CaseRow;
import org.phasebench.engine.table.CaseTable;
import org.phasebench.engine.table.Column;
import org.phasebench.engine.table.ColumnMapping;
import org.phasebench.engine.table.Row;
import org.phasebench.engine.table.Table;
import org.phasebench.engine.table.TableException;

/**
 * Reads property rows as the cases of a task that nobody else sees, so that headings, units and decimal marks are
 * understood exactly as in any other table.
 */
final class RowReader {
    private static final int MOST_ROWS = 100_000;
    private static final TaskEntry COLUMNS = columns();

    private RowReader() {}

    private static TaskEntry columns() {
        EClass row = EcoreFactory.eINSTANCE.createEClass();
        row.setName("Row");
        row.setInstanceClass(EObject.class);
        addColumn(row, "temperature", "saturation temperature", Kind.TEMPERATURE);
        addColumn(row, "pressure", "saturation pressure", Kind.PRESSURE);
        for (FluidProperty property : FluidProperty.values()) {
            addColumn(
                    row,
                    property.id(),
                    property.label().replace("conductivity", "thermal conductivity"),
                    property.kind());
        }
        EPackage model = EcoreFactory.eINSTANCE.createEPackage();
        model.getEClassifiers().add(row);
        Task<EObject, EObject> task = Task.define("fluid.table", model, EObject.class, EObject.class)
                .method(Method.named("none", "").source("", Provenance.IN_HOUSE).formula((in, out, context) -> {}))
                .withDefault("none");
        Contribution only = new Contribution(
                new Origin("", "", "", false), registry -> registry.phenomenon("fluid", "", () -> List.of(task)));
        return Catalogue.of(List.of(only)).task(task.id());
    }

    private static void addColumn(EClass row, String name, String label, Kind kind) {
        EAnnotation annotation = EcoreFactory.eINSTANCE.createEAnnotation();
        annotation.setSource("phasebench");
        annotation.getDetails().putAll(Map.of("label", label, "kind", kind.id(), "above", "0", "blank", "not given"));
        EAttribute column = EcoreFactory.eINSTANCE.createEAttribute();
        column.setName(name);
        column.setEType(EcorePackage.Literals.EDOUBLE);
        column.setUnsettable(true);
        column.getEAnnotations().add(annotation);
        row.getEStructuralFeatures().add(column);
    }

    /** A sheet that names no property, such as one of remarks, has no rows. */
    static List<PropertyRow> read(Table sheet, Consumer<String> notes) {
        try (Stream<Row> rows = sheet.rows()) {
            if (rows.noneMatch(row -> row.filled() > 2)) {
                return List.of();
            }
        }
        ColumnMapping mapping = ColumnMapping.guess(COLUMNS, List.of(sheet), ColumnMapping.Purpose.CASES);
        if (mapping.columns(Column.Role.INPUT).isEmpty()) {
            return List.of();
        }
        for (Column doubtful : mapping.columns(Column.Role.DOUBTFUL)) {
            mapping = mapping.with(doubtful.carried());
        }
        String where = sheet.sheet().isEmpty() ? "" : "sheet '" + sheet.sheet() + "', ";
        for (Column column : mapping.columns()) {
            if (column.role() != Column.Role.INPUT && !column.heading().isEmpty()) {
                notes.accept("It does not use " + where + column + ".");
            }
        }
        CaseTable table = CaseTable.open(mapping, Progress.NONE);
        if (table.size() > MOST_ROWS) {
            throw new TableException("it has more than " + MOST_ROWS + " rows");
        }
        List<PropertyRow> rows = new ArrayList<>();
        try {
            table.stream(1, Progress.NONE, row -> row, row -> rows.add(convert(row, where)));
        } catch (IOException e) {
            throw new TableException(String.valueOf(e.getMessage()), e);
        }
        return rows;
    }

    private static PropertyRow convert(CaseRow row, String where) {
        String place = where + "row " + row.row().number();
        if (!row.inputs().faults().isEmpty()) {
            throw new TableException(
                    place + ": " + row.inputs().faults().getFirst().getMessage());
        }
        List<Field> fields = COLUMNS.definition().inputs().fields();
        EObject values = row.inputs().values();
        for (Field field : fields.subList(0, 2)) {
            if (!field.isSet(values)) {
                throw new TableException(place + ": the " + field.name() + " is missing; its heading is, for example, '"
                        + field.name() + " [" + field.kind().unit() + "]'");
            }
        }
        return new PropertyRow(
                place,
                fields.get(0).number(values),
                fields.get(1).number(values),
                fields.stream()
                        .skip(2)
                        .mapToDouble(field -> field.number(values))
                        .toArray());
    }
}
