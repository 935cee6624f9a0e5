package org.phasebench.io.drawing;

import java.util.ArrayList;
import java.util.List;
import org.phasebench.units.Numbers;

/** The span of an axis, in the unit shown. */
public record Scale(double min, double max, boolean logarithmic, List<String> categories) {
    private static final double ROUNDING = 1e-9;
    private static final int LABEL_DIGITS = 12;
    private static final int ROUNDING_STEPS = 10;
    private static final int POWER_OF_A_MILLION = 6;

    /** @param label empty for a minor tick */
    public record Tick(double value, String label) {}

    /** The least span with round ends that holds both values. */
    public static Scale around(double low, double high, boolean logarithmic) {
        if (high - low <= ROUNDING * Math.abs(high)) {
            double margin = high == 0 ? 1 : 0.1 * Math.abs(high);
            return around(low - margin, high + margin, logarithmic);
        }
        if (logarithmic) {
            return new Scale(roundLog(low, false), roundLog(high, true), true, List.of());
        }
        double step = step(high - low, ROUNDING_STEPS);
        return new Scale(
                tidy(Math.floor(low / step + ROUNDING) * step),
                tidy(Math.ceil(high / step - ROUNDING) * step),
                false,
                List.of());
    }

    static Scale ofCategories(List<String> names) {
        return new Scale(-0.5, names.size() - 0.5, false, names);
    }

    private static double roundLog(double value, boolean up) {
        double decade = Math.pow(10, Math.floor(Math.log10(value)));
        double lower = decade;
        for (double multiple : new double[] {1, 2, 5, 10}) {
            if (up && multiple * decade >= value * (1 - ROUNDING)) {
                return tidy(multiple * decade);
            }
            lower = multiple * decade <= value * (1 + ROUNDING) ? multiple * decade : lower;
        }
        return tidy(lower);
    }

    /** The least of 1, 2 or 5 times a power of ten that cuts the span into no more than so many steps. */
    public static double step(double span, int most) {
        return roundLog(span / Math.max(1, most), true);
    }

    private static double tidy(double value) {
        return Double.parseDouble(Numbers.format(value, LABEL_DIGITS));
    }

    public static String label(double value) {
        return Numbers.format(value, LABEL_DIGITS).replace('-', '−');
    }

    /** 0 at the minimum and 1 at the maximum; not finite for a value that a logarithmic axis cannot show. */
    public double share(double value) {
        return logarithmic ? Math.log(value / min) / Math.log(max / min) : (value - min) / (max - min);
    }

    public double valueAt(double share) {
        return logarithmic ? min * Math.pow(max / min, share) : min + share * (max - min);
    }

    /** The part between two shares; or this scale, if that part has no sensible size or these are categories. */
    public Scale part(double from, double to) {
        double low = valueAt(Math.min(from, to));
        double high = valueAt(Math.max(from, to));
        boolean sensible = high - low > 1e-7 * Math.abs(high)
                && high - low > 1e-30
                && high - low < 1e30
                && !(logarithmic && low < 1e-30 * high);
        return sensible && categories.isEmpty() ? new Scale(low, high, logarithmic, categories) : this;
    }

    /** @param room how many labels there is room for */
    public List<Tick> ticks(int room) {
        List<Tick> ticks = new ArrayList<>();
        if (!categories.isEmpty()) {
            categories.forEach(name -> ticks.add(new Tick(ticks.size(), name)));
        } else if (logarithmic && max >= 5 * min) {
            addLogTicks(ticks, room);
        } else {
            double step = step(max - min, Math.max(3, room));
            for (long i = (long) Math.ceil(min / step - ROUNDING); i <= max / step + ROUNDING; i++) {
                ticks.add(new Tick(i * step, label(i * step)));
            }
        }
        return ticks;
    }

    private void addLogTicks(List<Tick> ticks, int room) {
        double decades = Math.log10(max / min);
        boolean roomy = decades < 2 || 3 * decades <= room;
        int every = (int) Math.ceil(decades / Math.max(2, room));
        for (int power = (int) Math.floor(Math.log10(min)); power <= Math.log10(max) + ROUNDING; power++) {
            for (int digit = 1; digit <= (every > 1 ? 1 : 9); digit++) {
                double value = digit * Math.pow(10, power);
                boolean named = digit == 1 ? power % every == 0 : roomy && (digit == 2 || digit == 5);
                if (value >= min * (1 - ROUNDING) && value <= max * (1 + ROUNDING)) {
                    String label = power >= POWER_OF_A_MILLION ? digit + "e" + power : label(value);
                    ticks.add(new Tick(value, named ? label : ""));
                }
            }
        }
    }
}
