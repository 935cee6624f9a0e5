package org.phasebench.io.drawing;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.phasebench.api.chart.Point;
import org.phasebench.api.chart.Series;

/** Finds the corner of a point at which its label crosses the fewest curves. */
final class Clearing {
    private static final double GAP = 5;

    private Clearing() {}

    static Box beside(double x, double y, double width, double height, Figure figure, Frame frame) {
        double above = Math.max(frame.box().top(), y - GAP - height);
        return Stream.of(x + GAP, x - GAP - width)
                .flatMap(left -> Stream.of(above, y + GAP).map(top -> new Box(left, top, left + width, top + height)))
                .min(Comparator.comparingLong(box -> obstacles(box, figure, frame)))
                .orElseThrow();
    }

    private static long obstacles(Box box, Figure figure, Frame frame) {
        if (!frame.box().contains(box.left(), box.top()) || !frame.box().contains(box.right(), box.bottom())) {
            return Long.MAX_VALUE;
        }
        return figure.traces().stream()
                .filter(trace -> trace.style() == Series.Style.LINE && crosses(trace.points(), box, frame))
                .count();
    }

    private static boolean crosses(List<Point> points, Box box, Frame frame) {
        double[] corners = SeriesPainter.corners(frame, points);
        for (int i = 0; i + 3 < corners.length; i += 2) {
            double from = Math.max(box.left(), Math.min(corners[i], corners[i + 2]));
            double to = Math.min(box.right(), Math.max(corners[i], corners[i + 2]));
            double slope = (corners[i + 3] - corners[i + 1]) / (corners[i + 2] - corners[i]);
            double entering = corners[i + 1] + slope * (from - corners[i]);
            double leaving = corners[i + 1] + slope * (to - corners[i]);
            if (from < to && Math.max(entering, leaving) >= box.top() && Math.min(entering, leaving) <= box.bottom()) {
                return true;
            }
        }
        return false;
    }
}
