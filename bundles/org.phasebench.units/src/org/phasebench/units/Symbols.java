package org.phasebench.units;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * The unit symbols, with the exact definitions of NIST SP 811.
 *
 * <p>A table rather than Indriya, whose start alone takes longer than a whole cold calculation may (docs/units.md has
 * the figures). The tests compare the two.
 */
final class Symbols {
    private static final double GRAVITY = 9.80665;
    private static final double RANKINE = 5.0 / 9;

    private static final Map<String, Measure> EXACT = new LinkedHashMap<>();
    private static final Map<String, String> BY_LOWER_CASE = new HashMap<>();

    /** Here the case of the first letter tells milli from mega. */
    private static final Set<String> MILLI_OR_MEGA =
            Set.of("mm", "mg", "ml", "mL", "ms", "mN", "MN", "mPa", "MPa", "mbar", "MJ", "MW", "MWh", "Mcal", "mrad");
    /** In any other case these are more likely something else. */
    private static final Set<String> ONLY_AS_WRITTEN = Set.of("mW", "mJ", "mK", "nm", "P", "MM", "MBAR");

    static {
        Measure metre = new Measure(1, Dimension.LENGTH);
        Measure kilogram = new Measure(1, Dimension.MASS);
        Measure second = new Measure(1, Dimension.TIME);
        Measure newton = new Measure(1, Dimension.FORCE);
        geometry(metre, second);
        mechanics(metre, kilogram, second, newton);
        pressure(metre, new Measure(1, Dimension.PRESSURE));
        heat(newton.times(metre), second);
    }

    private Symbols() {}

    private static void geometry(Measure metre, Measure second) {
        add(Measure.ONE.times(0.01), "% percent pct");
        add(Measure.ONE.times(1e-3), "‰");
        add(Measure.ONE.times(1e-6), "ppm");
        add(Measure.ONE.times(1e-9), "ppb");
        prefixed(new Measure(1, Dimension.ANGLE), "rad", "m");
        add(new Measure(1, Dimension.ANGLE), "radian radians");
        add(new Measure(Math.PI / 180, Dimension.ANGLE), "deg ° degree degrees");
        prefixed(metre, "m", "kdcmun");
        add(metre, "metre metres meter meters");
        add(metre.times(1e-3), "MM");
        add(metre.times(1e-6), "micron microns");
        add(metre.times(0.0254), "in inch inches \"");
        add(metre.times(0.0254e-3), "thou");
        add(metre.times(0.0254e-6), "uin");
        add(metre.times(0.3048), "ft foot feet '");
        add(metre.times(0.9144), "yd");
        Measure litre = metre.power(3).times(1e-3);
        prefixed(litre, "l", "mu");
        prefixed(litre, "L", "mu");
        add(litre, "litre litres liter liters");
        add(litre.times(1e-3), "cc");
        add(litre.times(3.785411784), "gal USgal");
        add(litre.times(4.54609), "UKgal");
        prefixed(second, "s", "mu");
        add(second, "sec second seconds");
        add(second.times(60), "min mins minute minutes");
        add(second.times(3600), "h hr hrs hour hours");
        add(second.times(86_400), "d day days");
        prefixed(Measure.ONE.over(second), "Hz", "k");
        add(litre.over(second).times(1.0 / 60), "lpm");
        add(exact("gal").over(exact("min")), "gpm");
        add(exact("ft").power(3).over(exact("min")), "cfm");
        add(exact("ft").over(second), "fps");
        add(exact("ft").over(exact("min")), "fpm");
    }

    private static void mechanics(Measure metre, Measure kilogram, Measure second, Measure newton) {
        add(kilogram, "kg");
        prefixed(kilogram.times(1e-3), "g", "m");
        add(kilogram.times(1000), "t tonne tonnes");
        add(kilogram.times(0.45359237), "lb lbm lbs");
        add(kilogram.times(453.59237), "klb");
        prefixed(new Measure(1, Dimension.AMOUNT), "mol", "k");
        add(new Measure(453.59237, Dimension.AMOUNT), "lbmol");
        prefixed(newton, "N", "Mkm");
        add(newton.times(GRAVITY), "kgf kp");
        add(newton.times(0.45359237 * GRAVITY), "lbf");
        add(newton.times(1e-5), "dyn dyne dynes");
        Measure poise = kilogram.over(metre).over(second).times(0.1);
        prefixed(poise, "P", "cu");
        add(poise, "poise");
        prefixed(metre.power(2).over(second).times(1e-4), "St", "c");
    }

    private static void pressure(Measure metre, Measure pascal) {
        prefixed(pascal, "Pa", "GMkhmu");
        prefixed(pascal.times(1e5), "bar", "m");
        add(pascal.times(100), "MBAR");
        add(pascal.times(Quantities.STANDARD_ATMOSPHERE), "atm");
        add(pascal.times(98_066.5), "at");
        add(pascal.times(Quantities.STANDARD_ATMOSPHERE / 760), "Torr");
        add(exact("lbf").over(exact("in").power(2)), "psi");
        add(exact("lbf").over(exact("ft").power(2)), "psf");
        // A liquid column is a pressure per height, so "mm Hg" is an ordinary product.
        add(pascal.over(metre).times(13_595.1 * GRAVITY), "Hg");
        add(pascal.over(metre).times(1000 * GRAVITY), "WC WG WS");
        for (String height : new String[] {"mm", "cm", "m", "in", "ft"}) {
            add(exact(height).times(exact("Hg")), height.concat("Hg"));
            for (String water : new String[] {"WC", "WG", "WS"}) {
                add(exact(height).times(exact(water)), height.concat(water));
            }
        }
    }

    private static void heat(Measure joule, Measure second) {
        Measure kelvin = new Measure(1, Dimension.TEMPERATURE);
        prefixed(kelvin, "K", "m");
        add(kelvin, "kelvin °K °C C celsius");
        add(kelvin.times(RANKINE), "°F F fahrenheit °R R rankine");
        prefixed(joule, "J", "GMkm");
        prefixed(joule.times(4.1868), "cal", "GMk");
        prefixed(joule.times(3600), "Wh", "Mk");
        add(joule.times(1055.05585262), "Btu");
        add(exact("Btu").times(1e3), "kBtu");
        add(exact("Btu").times(1e6), "MMBtu");
        add(joule.times(1e-7), "erg");
        prefixed(joule.over(second), "W", "GMkm");
        add(joule.over(second), "watt watts");
        add(exact("Btu").over(exact("h")).times(12_000), "TR");
    }

    private static void prefixed(Measure measure, String symbol, String prefixes) {
        double[] multiples = {1e9, 1e6, 1e3, 1e2, 1e-1, 1e-2, 1e-3, 1e-6, 1e-9};
        add(measure, symbol);
        for (char prefix : prefixes.toCharArray()) {
            add(
                    measure.times(multiples["GMkhdcmun".indexOf(prefix)]),
                    String.valueOf(prefix).concat(symbol));
        }
    }

    private static void add(Measure measure, String symbols) {
        for (String symbol : symbols.split(" ")) {
            EXACT.put(symbol, measure);
            if (!ONLY_AS_WRITTEN.contains(symbol)) {
                BY_LOWER_CASE.putIfAbsent(caseless(symbol, MILLI_OR_MEGA.contains(symbol)), symbol);
            }
        }
    }

    private static String caseless(String word, boolean keepFirst) {
        String lower = word.toLowerCase(Locale.ROOT);
        return keepFirst ? word.substring(0, 1).concat(":").concat(lower) : lower;
    }

    /** The symbol that the word stands for, in its proper case, or null. */
    static String resolve(String word) {
        if (EXACT.containsKey(word)) {
            return word;
        }
        String symbol = BY_LOWER_CASE.get(caseless(word, false));
        return symbol != null || word.isEmpty() ? symbol : BY_LOWER_CASE.get(caseless(word, true));
    }

    static Measure exact(String symbol) {
        return EXACT.get(symbol);
    }

    static Set<String> all() {
        return EXACT.keySet();
    }
}
