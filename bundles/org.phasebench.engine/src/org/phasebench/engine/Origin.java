package org.phasebench.engine;

/**
 * The plug-in that something came from.
 *
 * @param id stable between releases: a bundle's symbolic name, or a file's name
 * @param inHouse true for everything that did not come with the product
 */
public record Origin(String id, String version, String author, boolean inHouse) {
    /** Of the calibrated methods that a project holds. */
    public static final Origin CALIBRATIONS = new Origin("project-calibrations", "1", "", true);

    static Origin builtIn(String id) {
        return new Origin(id, Product.VERSION, Product.NAME, false);
    }

    /** Such as "rods.formula 1.2 by Thermal group". */
    public String credit() {
        return (id + " " + version).strip() + (author.isEmpty() ? "" : " by " + author);
    }

    /** Whether it is a file in a plug-in folder, and so neither the product's nor a project's own. */
    public boolean isInstalled() {
        return inHouse && !equals(CALIBRATIONS);
    }
}
