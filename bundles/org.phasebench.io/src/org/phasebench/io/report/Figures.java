package org.phasebench.io.report;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.phasebench.api.Amount;
import org.phasebench.api.Field;
import org.phasebench.api.Message;
import org.phasebench.engine.FieldValues;
import org.phasebench.engine.project.Value;
import org.phasebench.io.report.content.Column;
import org.phasebench.io.report.content.Item;
import org.phasebench.io.report.content.Tone;
import org.phasebench.units.Unit;
import org.phasebench.units.UnitSet;
import org.phasebench.units.Units;

/** Values in a report's units, rounded for reading or for calculating with. */
record Figures(UnitSet units) {
    static final int READING_DIGITS = 4;
    /** Enough for a calculator to come to the four digits of a result. */
    static final int WORKING_DIGITS = 6;

    static final Item ABSENT = Item.faint("—");

    private static final int SHARE_DIGITS = 3;

    String text(Message message) {
        return message.format(units::format);
    }

    Item.Quantity of(Amount amount, int digits) {
        Unit unit = units.unit(amount.kind());
        return new Item.Quantity(unit.fromSi(amount.value()), unit.symbol(), digits);
    }

    /** A margin or a deviation. */
    Item difference(Amount amount) {
        return of(amount, SHARE_DIGITS);
    }

    Item of(Value value, int digits) {
        return switch (value) {
            case Value.Quantity quantity -> of(quantity.amount(), digits);
            case Value.Word word -> Item.text(word.word());
            case Value.Missing missing -> new Item.Text("no value", Tone.BAD);
        };
    }

    Item of(Field field, EObject values, int digits) {
        if (!field.isSet(values)) {
            return ABSENT;
        }
        return field.isNumeric()
                ? of(field.kind().of(field.number(values)), digits)
                : Item.text(FieldValues.word(field, values));
    }

    /** As the equations take it: an angle in radians, and a percentage as a fraction. */
    static Item.Quantity inSi(Amount amount) {
        String unit = amount.kind().unit();
        return new Item.Quantity(
                amount.value(), unit.isEmpty() ? "" : Units.parse(unit).symbol(), WORKING_DIGITS);
    }

    /** The columns given, then those of {@link #working}. */
    static List<Column> workingColumns(Column... first) {
        List<Column> columns = new ArrayList<>(List.of(first));
        columns.add(Column.quantity("Value"));
        columns.add(Column.quantity("In SI"));
        return columns;
    }

    /** A row that ends in a value in the report's units and in SI. */
    List<Item> working(Amount amount, Item... first) {
        return row(first, of(amount, WORKING_DIGITS), inSi(amount));
    }

    List<Item> working(Value value, Item... first) {
        return row(
                first,
                of(value, WORKING_DIGITS),
                value instanceof Value.Quantity quantity ? inSi(quantity.amount()) : Item.NOTHING);
    }

    List<Item> working(Field field, EObject values, Item... first) {
        return field.isNumeric() && field.isSet(values)
                ? working(field.kind().of(field.number(values)), first)
                : row(first, of(field, values, WORKING_DIGITS), Item.NOTHING);
    }

    private static List<Item> row(Item[] first, Item shown, Item inSi) {
        List<Item> row = new ArrayList<>(List.of(first));
        row.add(shown);
        row.add(inSi);
        return row;
    }

    static String count(long number, String one, String many) {
        return number + " " + (number == 1 ? one : many);
    }
}
