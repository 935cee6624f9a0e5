package org.phasebench.io.report.content;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.dhatim.fastexcel.BorderSide;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.PaperSize;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Worksheet;
import org.phasebench.units.Numbers;

/** Lays blocks down one worksheet. Text is only ever written as a string, so none of it can become a formula. */
final class Sheet {
    private static final String FONT = "Arial";
    private static final int COLUMNS = 10;
    private static final int FIRST_WIDTH = 38;
    private static final int WIDTH = 19;
    private static final double LINE_HEIGHT = 15;
    private static final double MOST_HEIGHT = 409;
    private static final int MOST_CHARACTERS = 32_767;
    private static final int MOST_DECIMALS = 9;

    private final Worksheet sheet;
    private int row;
    private int lines = 1;

    Sheet(Worksheet sheet) {
        this.sheet = sheet;
        for (int column = 0; column < 2 * COLUMNS; column++) {
            sheet.width(column, width(column, column));
        }
        sheet.hideGridLines();
        sheet.paperSize(PaperSize.A4_PAPER);
        sheet.pageOrientation("landscape");
        sheet.setFitToPage(true);
        sheet.fitToWidth((short) 1);
        sheet.fitToHeight((short) 0);
    }

    void title(String text) {
        string(0, text);
        sheet.style(row, 0).bold().fontName(FONT).fontSize(15).set();
        row++;
    }

    void skipRow() {
        row++;
    }

    void add(Block block) {
        switch (block) {
            case Block.Heading(String text) -> {
                skipRow();
                string(0, text);
                sheet.style(row++, 0).bold().fontName(FONT).fontSize(12).set();
            }
            case Block.Paragraph(Item content) -> line(content);
            case Block.Banner banner -> {
                line(new Item.Text(banner.headline(), banner.tone()));
                banner.details().forEach(detail -> line(Item.text(detail)));
            }
            case Block.Facts(List<Block.Fact> facts) -> facts.forEach(this::fact);
            case Block.Table table -> table(table);
            case Block.Equations(List<String> equations) -> equations.forEach(each -> line(new Item.Typed(each)));
            case Block.Chart chart -> line(Item.faint(chart.title() + ": its points are on the next sheet."));
            case Block.Drawing sketch -> {}
            case Block.Signatures(List<Block.Fact> signers) -> signers.forEach(this::signature);
        }
    }

    void finish() throws IOException {
        sheet.finish();
    }

    private void line(Item item) {
        put(0, COLUMNS - 1, item).set();
        endRow();
    }

    private void fact(Block.Fact fact) {
        put(0, 0, Item.faint(fact.label())).set();
        put(1, COLUMNS - 1, fact.value()).horizontalAlignment("left").set();
        endRow();
    }

    private void signature(Block.Fact signer) {
        lines = 2;
        put(0, 0, Item.faint(signer.label())).set();
        put(1, 2, signer.value()).set();
        put(3, 5, Item.faint("Signature"))
                .borderStyle(BorderSide.BOTTOM, BorderStyle.THIN)
                .set();
        put(7, 8, Item.faint("Date"))
                .borderStyle(BorderSide.BOTTOM, BorderStyle.THIN)
                .set();
        endRow();
    }

    private void table(Block.Table table) {
        List<Column> columns = table.columns();
        int[] starts = starts(columns);
        for (int i = 0; i < columns.size(); i++) {
            Column column = columns.get(i);
            put(starts[i], starts[i + 1] - 1, new Item.Text(column.heading(), Tone.STRONG))
                    .fillColor("EEEEEE")
                    .horizontalAlignment(
                            switch (column.type()) {
                                case NUMBER -> "right";
                                case QUANTITY -> "center";
                                case WORDS, BRIEF -> "left";
                            })
                    .set();
        }
        endRow();
        for (List<Item> items : table.rows()) {
            for (int i = 0; i < items.size(); i++) {
                if (columns.get(i).type() == Column.Type.QUANTITY && items.get(i) instanceof Item.Quantity quantity) {
                    put(starts[i], starts[i], quantity).set();
                    put(starts[i] + 1, starts[i] + 1, Item.text(quantity.unit()))
                            .set();
                } else {
                    put(starts[i], starts[i + 1] - 1, items.get(i)).set();
                }
            }
            endRow();
        }
    }

    /** Where each column begins, and the last one ends. Sentences at the end of a row take the rest of the sheet. */
    private static int[] starts(List<Column> columns) {
        int[] starts = new int[columns.size() + 1];
        for (int i = 0; i < columns.size(); i++) {
            starts[i + 1] = starts[i] + columns.get(i).width();
        }
        if (columns.getLast().type() == Column.Type.WORDS) {
            starts[columns.size()] = Math.max(starts[columns.size()], COLUMNS);
        }
        return starts;
    }

    private StyleSetter put(int first, int last, Item item) {
        if (last > first) {
            sheet.range(row, first, row, last).merge();
        }
        StyleSetter style = sheet.range(row, first, row, last)
                .style()
                .fontName(FONT)
                .fontSize(10)
                .verticalAlignment("top");
        if (item instanceof Item.Quantity quantity && Double.isFinite(quantity.value())) {
            sheet.value(row, first, quantity.value());
            return style.format(numberFormat(quantity));
        }
        String text = textOf(item);
        string(first, text);
        int width = width(first, last);
        lines = Math.max(
                lines, text.lines().mapToInt(each -> 1 + each.length() / width).sum());
        return toned(style.wrapText(true).format("@"), item instanceof Item.Text toned ? toned.tone() : Tone.PLAIN);
    }

    private static int width(int first, int last) {
        return (first == 0 ? FIRST_WIDTH : WIDTH) + (last - first) * WIDTH;
    }

    /** A spreadsheet does not fit the height of a row to merged cells by itself. */
    private void endRow() {
        if (lines > 1) {
            sheet.rowHeight(row, Math.min(lines * LINE_HEIGHT, MOST_HEIGHT));
        }
        lines = 1;
        row++;
    }

    private void string(int column, String text) {
        if (!text.isEmpty()) {
            sheet.inlineString(row, column, text.substring(0, Math.min(text.length(), MOST_CHARACTERS)));
        }
    }

    private static String textOf(Item item) {
        return switch (item) {
            case Item.Text text -> text.text();
            case Item.Typed typed -> typed.text();
            case Item.Prose prose -> prose.text();
            case Item.Symbol symbol -> symbol.text();
            case Item.Reference reference -> reference.text();
            case Item.Quantity quantity -> Numbers.format(quantity.value());
        };
    }

    /** The cell keeps every digit, and shows those that the page does. */
    private static String numberFormat(Item.Quantity quantity) {
        int decimals = BigDecimal.valueOf(quantity.value())
                .round(new MathContext(quantity.digits()))
                .stripTrailingZeros()
                .scale();
        if (Math.abs(decimals) > MOST_DECIMALS || Math.abs(quantity.value()) >= 1e12) {
            return "0." + "0".repeat(Math.max(1, quantity.digits() - 1)) + "E+00";
        }
        return decimals > 0 ? "0." + "0".repeat(decimals) : "0";
    }

    private static StyleSetter toned(StyleSetter style, Tone tone) {
        return switch (tone) {
            case PLAIN -> style;
            case FAINT -> style.fontColor("555555");
            case STRONG -> style.bold();
            case GOOD -> style.bold().fontColor("17603A");
            case DOUBTFUL -> style.bold().fontColor("7A4A00").fillColor("FFEEBF");
            case BAD -> style.bold().fontColor("A3140C").fillColor("FDE4E1");
        };
    }
}
