package org.phasebench.ui.chart;

import java.text.FieldPosition;
import java.text.Format;
import java.text.ParsePosition;
import java.util.Comparator;
import java.util.List;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.IAxisTick;
import org.eclipse.swtchart.LineStyle;
import org.eclipse.swtchart.Range;
import org.phasebench.io.drawing.Box;
import org.phasebench.io.drawing.Frame;
import org.phasebench.io.drawing.Palette;
import org.phasebench.io.drawing.Scale;
import org.phasebench.io.drawing.SeriesPainter;
import org.phasebench.io.drawing.Surface;
import org.phasebench.ui.widgets.Look;
import org.phasebench.ui.widgets.ScreenSurface;

/**
 * Sets an axis of SWTChart to a scale. SWTChart writes "..." at the minor ticks of a logarithmic axis and has no
 * categories on an upright one, so for those two kinds it only keeps the room, and the ticks are painted here.
 */
final class ChartAxis {
    private static final Surface.Type TYPE = new Surface.Type(Palette.FAINT_INK, SeriesPainter.TYPE_SIZE, false);

    private static final int MOST_LABELS = 15;
    /** In characters. A longer title would not fit beside a low chart, so its unit gets a line of its own. */
    private static final int LONGEST_UPRIGHT = 28;

    private final IAxis axis;
    private final boolean upright;
    private final int labelRoom;
    private Scale scale = Scale.around(0, 1, false);
    private String title = "";

    ChartAxis(IAxis axis) {
        this.axis = axis;
        upright = axis.getDirection() == IAxis.Direction.Y;
        labelRoom = upright ? 30 : 56;
        axis.getTitle().setForeground(Look.colour(Palette.INK));
        axis.getTitle().setFont(ScreenSurface.font(new Surface.Type(Palette.INK, TYPE.size() + 1, false)));
        axis.getTitle().setText(" ");
        axis.getTick().setFont(ScreenSurface.font(TYPE));
        axis.getTick().setForeground(Look.colour(Palette.PAPER));
        axis.getTick().setTickMarkStepHint(labelRoom + labelRoom / 4);
        axis.getGrid().setForeground(Look.colour(Palette.GRID));
        axis.getGrid().setStyle(LineStyle.SOLID);
    }

    Scale scale() {
        return scale;
    }

    boolean shows(String otherTitle, Scale other) {
        return title.equals(otherTitle) && scale.equals(other);
    }

    void set(String newTitle, Scale newScale) {
        title = newTitle;
        scale = newScale;
        String lines = upright && title.length() > LONGEST_UPRIGHT ? title.replace(" [", "\n[") : title;
        axis.getTitle().setText(lines.isEmpty() ? " " : lines);
        axis.setRange(isPlain() ? new Range(scale.min(), scale.max()) : new Range(0, 1));
        axis.getGrid().setVisible(isPlain());
        IAxisTick tick = axis.getTick();
        tick.setForeground(Look.colour(isPlain() ? Palette.FAINT_INK : Palette.PAPER));
        tick.setFormat(new Labels(isPlain() ? "" : widestLabel()));
    }

    private boolean isPlain() {
        return !scale.logarithmic() && scale.categories().isEmpty();
    }

    private String widestLabel() {
        return !upright
                ? "00000"
                : scale.ticks(MOST_LABELS).stream()
                                .map(Scale.Tick::label)
                                .max(Comparator.comparingInt(String::length))
                                .orElse("")
                        + "0";
    }

    private List<Scale.Tick> ownTicks(Box box) {
        return isPlain() ? List.of() : scale.ticks((int) ((upright ? box.height() : box.width()) / labelRoom));
    }

    void paintGrid(Surface surface, Frame frame) {
        Box box = frame.box();
        Surface.Pen pen = Surface.Pen.thin(Palette.GRID);
        for (Scale.Tick tick : ownTicks(box)) {
            double at = Math.rint(upright ? frame.top(tick.value()) : frame.left(tick.value()));
            surface.line(
                    pen,
                    upright ? box.left() : at,
                    upright ? at : box.top(),
                    upright ? box.right() : at,
                    upright ? at : box.bottom());
        }
    }

    /** @param frame in the coordinates of the whole chart */
    void paintLabels(Surface surface, Frame frame) {
        Box box = frame.box();
        List<Scale.Tick> ticks = ownTicks(box);
        for (Scale.Tick tick : ticks) {
            if (upright) {
                surface.text(tick.label(), box.left() - 7, frame.top(tick.value()), 1, TYPE);
            } else {
                String label = scale.logarithmic()
                        ? tick.label()
                        : surface.fitted(tick.label(), box.width() / ticks.size() - 4, TYPE);
                surface.text(label, frame.left(tick.value()), box.bottom() + 13, 0.5, TYPE);
            }
        }
    }

    /** Numbers whatever the locale; or, to keep room, the same text at every tick. */
    private static final class Labels extends Format {
        private final String fixed;

        Labels(String fixed) {
            this.fixed = fixed;
        }

        @Override
        public StringBuffer format(Object value, StringBuffer text, FieldPosition position) {
            return text.append(fixed.isEmpty() ? Scale.label(((Number) value).doubleValue()) : fixed);
        }

        @Override
        public Object parseObject(String text, ParsePosition position) {
            return null;
        }
    }
}
