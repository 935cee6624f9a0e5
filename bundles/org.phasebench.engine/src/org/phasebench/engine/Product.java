package org.phasebench.engine;

/** What results and reports are stamped with. */
public final class Product {
    public static final String NAME = "Phasebench";
    public static final String VERSION = "1.0.0";

    private Product() {}
}
