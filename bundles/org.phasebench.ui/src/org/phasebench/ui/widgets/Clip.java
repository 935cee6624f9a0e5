package org.phasebench.ui.widgets;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;
import org.phasebench.io.table.TableWriter;

/** Puts things on the clipboard. */
public final class Clip {
    private Clip() {}

    /** As cells that a spreadsheet takes. */
    public static void copy(TableWriter.Content content) {
        copy(cells(content));
    }

    /** Any thread may ask. */
    public static String cells(TableWriter.Content content) {
        StringWriter text = new StringWriter();
        try (TableWriter table = TableWriter.tabSeparated(text)) {
            content.writeTo(table);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    public static void copy(String text) {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
        clipboard.dispose();
    }

    /** Empty if it holds no text. */
    public static String text() {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        Object contents = clipboard.getContents(TextTransfer.getInstance());
        clipboard.dispose();
        return contents instanceof String text ? text : "";
    }
}
