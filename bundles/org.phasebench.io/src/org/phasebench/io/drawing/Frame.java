package org.phasebench.io.drawing;

import java.util.Optional;
import org.phasebench.api.chart.Point;
import org.phasebench.api.chart.Series;

/** Two scales laid over the part of a surface that the series are painted in. */
public record Frame(Box box, Scale x, Scale y) {
    /** Far outside any picture, yet near enough that dashing a line to it costs nothing. */
    private static final double FAR = 50;

    private static final double REACH = 9;
    private static final double SYMBOL_PREFERENCE = 4;

    /** A point of a trace, by its index in the series. */
    public record Hit(Trace trace, int index) {}

    public double left(double value) {
        return box.left() + box.width() * Math.clamp(x.share(value), -FAR, FAR);
    }

    public double top(double value) {
        return box.bottom() - box.height() * Math.clamp(y.share(value), -FAR, FAR);
    }

    boolean canPlace(Point point) {
        return Double.isFinite(x.share(point.x())) && Double.isFinite(y.share(point.y()));
    }

    /** The point nearest to a place on the surface, if any is within reach. A symbol wins over a line through it. */
    public Optional<Hit> nearest(Figure figure, double atX, double atY) {
        Hit nearest = null;
        double least = REACH;
        for (Trace trace : figure.traces()) {
            boolean symbol = trace.style() == Series.Style.MEASURED || trace.style() == Series.Style.CASE;
            for (int i = 0; i < trace.points().size(); i++) {
                Point point = trace.points().get(i);
                double distance =
                        Math.hypot(left(point.x()) - atX, top(point.y()) - atY) - (symbol ? SYMBOL_PREFERENCE : 0);
                if (distance < least) {
                    least = distance;
                    nearest = new Hit(trace, i);
                }
            }
        }
        return Optional.ofNullable(nearest);
    }
}
