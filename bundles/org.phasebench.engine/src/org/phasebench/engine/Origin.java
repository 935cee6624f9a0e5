package org.phasebench.engine;

/**
 * The plug-in that something came from.
 *
 * @param id stable between releases: a bundle's symbolic name, or a file's name
 * @param inHouse true for everything that did not come with the product
 */
public record Origin(String id, String version, String author, boolean inHouse) {
    static Origin builtIn(String id) {
        return new Origin(id, Product.VERSION, Product.NAME, false);
    }

    /** Such as "rods.formula 1.2 by Thermal group". */
    public String credit() {
        return (id + " " + version).strip() + (author.isEmpty() ? "" : " by " + author);
    }
}
