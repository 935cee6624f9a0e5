package org.phasebench.io.drawing;

import org.phasebench.api.chart.Sketch;

/** Colours that colour-blind readers can tell apart: those of Okabe and Ito, and three of Tol's. */
public final class Palette {
    public static final int PAPER = 0xffffff;
    public static final int INK = 0x24292f;
    public static final int FAINT_INK = 0x646b73;
    public static final int GRID = 0xe6e8eb;
    public static final int CASE = 0xf0e442;

    private static final int[] SERIES = {
        0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x332288, 0x882255, 0x999933
    };

    private Palette() {}

    public static int colour(int index) {
        return SERIES[index % SERIES.length];
    }

    /** When the colours run out they come round again, each time with another marker. */
    static Marker lineMarker(int index) {
        return index < SERIES.length ? Marker.NONE : Marker.number(index / SERIES.length);
    }

    /** @param strength 1 for the colour itself, 0 for paper */
    public static int tint(int colour, double strength) {
        int tinted = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            tinted |= (int) Math.round(255 - strength * (255 - (colour >> shift & 255))) << shift;
        }
        return tinted;
    }

    static int of(Sketch.Material material) {
        return switch (material) {
            case LIQUID -> 0xcfe5f5;
            case VAPOUR -> 0xfdfdfb;
            case SOLID -> 0xc3c7cc;
            case ICE -> 0xe4f6f3;
        };
    }
}
