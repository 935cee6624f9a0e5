package org.phasebench.ui.widgets;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.phasebench.engine.Notice;
import org.phasebench.engine.Status;

/** The colours, types and icons that the whole window shares. None of them is to be disposed of. */
public final class Look {
    private static final int SASH = 3;
    private static final int DENSE_POINTS = 9;
    private static final Map<Measured, Integer> WIDTHS = new HashMap<>();

    /** Asking the system about a font is slow, and every cell and every label of a chart needs one. */
    private static final Map<Font, FontData> FAMILIES = new IdentityHashMap<>();

    private static final Map<Face, Font> FONTS = new HashMap<>();

    private record Face(String family, int points, int style) {}

    private record Measured(String text, int style) {}

    private Look() {}

    public static Color paper() {
        return Display.getCurrent().getSystemColor(SWT.COLOR_LIST_BACKGROUND);
    }

    public static Color ink() {
        return Display.getCurrent().getSystemColor(SWT.COLOR_LIST_FOREGROUND);
    }

    public static Color faint() {
        return onPaper(0x6a7078, 0x9aa1a9);
    }

    public static Color warning() {
        return onPaper(0x9a5b00, 0xf0b050);
    }

    public static Color error() {
        return onPaper(0xb3261e, 0xff8a80);
    }

    public static Color link() {
        return onPaper(0x0b5fa5, 0x7cbcf5);
    }

    private static Color onPaper(int light, int dark) {
        return colour(paper().getRGB().getHSB()[2] > 0.5 ? light : dark);
    }

    public static Color colour(int rgb) {
        return new Color(new RGB(rgb >> 16 & 255, rgb >> 8 & 255, rgb & 255));
    }

    public static Color of(Status status) {
        return switch (status) {
            case OK -> ink();
            case OUT_OF_RANGE -> warning();
            case NO_RESULT, INVALID -> error();
        };
    }

    public static Color of(Notice.Level level) {
        return switch (level) {
            case INVALID, FAILURE -> error();
            case RANGE, WARNING, CAUTION -> warning();
            case REMARK -> faint();
        };
    }

    public static Font bold() {
        return font(1, SWT.BOLD);
    }

    /** @param scale of the ordinary type */
    public static Font font(double scale, int style) {
        return fontOfSize((int) Math.round(scale * points()), style);
    }

    /** GTK desktops set their type a size larger than the others do, which would cost the table a column. */
    private static int points() {
        int system = describe(Display.getCurrent().getSystemFont()).getHeight();
        return Util.isGtk() && system > DENSE_POINTS ? system - 1 : system;
    }

    /** Gives every control that has no type of its own the ordinary one, before it is first laid out. */
    public static void install(Display display) {
        display.addListener(SWT.Skin, event -> {
            if (Util.isGtk()
                    && event.widget instanceof Control control
                    && control.getFont().equals(display.getSystemFont())) {
                control.setFont(font(1, SWT.NORMAL));
            }
        });
    }

    /** Panes that a thin line parts. */
    public static SashForm panes(SashForm form) {
        form.setSashWidth(SASH);
        form.setBackground(onPaper(0xe6e8eb, 0x45494e));
        return form;
    }

    /** For code, in which all letters are equally wide. */
    public static Font fixed() {
        return font(JFaceResources.getTextFont(), points(), SWT.NORMAL);
    }

    public static Font fontOfSize(int points, int style) {
        return font(Display.getCurrent().getSystemFont(), points, style);
    }

    private static Font font(Font family, int points, int style) {
        return FONTS.computeIfAbsent(
                new Face(describe(family).getName(), points, style),
                face -> JFaceResources.getResources().create(FontDescriptor.createFrom(face.family(), points, style)));
    }

    private static FontData describe(Font font) {
        return FAMILIES.computeIfAbsent(font, unknown -> unknown.getFontData()[0]);
    }

    /** @param name of a file in {@code icons/}, without {@code .svg} */
    public static Image icon(String name) {
        String key = Look.class.getName() + name;
        if (JFaceResources.getImageRegistry().getDescriptor(key) == null) {
            JFaceResources.getImageRegistry()
                    .put(
                            key,
                            ResourceLocator.imageDescriptorFromBundle(Look.class, "icons/" + name + ".svg")
                                    .orElseThrow());
        }
        return JFaceResources.getImageRegistry().get(key);
    }

    /** The mean width of so many characters, so that layouts follow the user's type. */
    public static int characters(int count) {
        return (int) (count * 0.58 * points() * Display.getCurrent().getDPI().y / 72);
    }

    /** Of a short text that recurs, such as a unit, in the ordinary type. */
    public static int width(String text) {
        return width(text, SWT.NORMAL);
    }

    public static int width(String text, int style) {
        return WIDTHS.computeIfAbsent(new Measured(text, style), unknown -> {
            GC gc = new GC(Display.getCurrent());
            gc.setFont(font(1, style));
            int width = gc.stringExtent(text).x;
            gc.dispose();
            return width;
        });
    }

    /** A container on paper. */
    public static Composite panel(Composite parent) {
        return onPaper(new Composite(parent, SWT.NONE));
    }

    public static <T extends Control> T onPaper(T control) {
        control.setBackground(paper());
        return control;
    }

    /** Keeps an ampersand in a name from turning into a mnemonic. */
    public static String literal(String text) {
        return text.replace("&", "&&");
    }
}
