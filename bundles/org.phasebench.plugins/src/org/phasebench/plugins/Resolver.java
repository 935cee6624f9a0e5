package org.phasebench.plugins;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.phasebench.plugins.BundleHeaders.Clause;

/**
 * Tests a jar's manifest against the product. Both fronts ask it first, and it offers only the bundles that both have,
 * so a plug-in that works in one works in the other.
 */
final class Resolver {
    private static final String OFFERED =
            "org\\.phasebench\\.(?!ui|cli)[a-z]+|org\\.eclipse\\.emf\\.(common|ecore)|org\\.hipparchus\\.core";
    private static final String OFFER = "a plug-in can use Phasebench's API and phenomena, EMF and Hipparchus";

    private final Map<String, BundleHeaders> bundles = new HashMap<>();
    private final Map<String, String> packageVersions = new HashMap<>();
    private final Set<String> taken = new HashSet<>();

    Resolver(List<BundleHeaders> product) {
        for (BundleHeaders bundle : product) {
            if (bundle.name().startsWith("org.phasebench.") || bundle.name().matches(OFFERED)) {
                taken.add(bundle.name());
            }
            if (bundle.name().matches(OFFERED)) {
                bundles.put(bundle.name(), bundle);
                bundle.clauses("Export-Package").forEach(each -> packageVersions.put(each.name(), each.get("version")));
            }
        }
    }

    /**
     * The product's packages that the jar may see.
     *
     * @throws IllegalArgumentException with the reason why it cannot be loaded
     */
    Set<String> resolve(BundleHeaders jar) {
        requireSelfContained(jar);
        Set<String> visible = new HashSet<>();
        for (Clause required : jar.clauses("Require-Bundle")) {
            BundleHeaders bundle = bundles.get(required.name());
            if (isMet("bundle", required, "bundle-version", bundle == null ? null : bundle.get("Bundle-Version"))) {
                addExports(bundle, visible);
            }
        }
        for (Clause imported : jar.clauses("Import-Package")) {
            if (!isInJava(imported.name())
                    && jar.clauses("Export-Package").stream()
                            .noneMatch(own -> own.name().equals(imported.name()))
                    && isMet("package", imported, "version", packageVersions.get(imported.name()))) {
                visible.add(imported.name());
            }
        }
        if (!visible.contains("org.phasebench.api")) {
            throw new IllegalArgumentException("its manifest does not require the bundle org.phasebench.api");
        }
        return visible;
    }

    private void requireSelfContained(BundleHeaders jar) {
        BundleHeaders.numbers(jar.get("Bundle-Version"));
        if (taken.contains(jar.name())) {
            throw new IllegalArgumentException("its id, " + jar.name() + ", is taken by a part of Phasebench");
        }
        if (!jar.get("Fragment-Host").isEmpty()) {
            throw new IllegalArgumentException("it is a fragment, not a bundle of its own");
        }
        if (jar.clauses("Bundle-ClassPath").stream()
                .anyMatch(entry -> !entry.name().equals("."))) {
            throw new IllegalArgumentException("it has a Bundle-ClassPath; put all classes at the top of the jar");
        }
        for (Clause capability : jar.clauses("Require-Capability")) {
            if (!capability.name().equals("osgi.ee") && !isOptional(capability)) {
                throw new IllegalArgumentException("it does not resolve: it needs the capability " + capability.name());
            }
        }
        for (Clause exported : jar.clauses("Export-Package")) {
            if (packageVersions.containsKey(exported.name())) {
                throw new IllegalArgumentException("it exports " + exported.name() + ", which is Phasebench's own");
            }
        }
    }

    private static boolean isOptional(Clause clause) {
        return clause.get("resolution").equals("optional");
    }

    private static boolean isInJava(String name) {
        return ModuleLayer.boot().modules().stream().anyMatch(module -> module.isExported(name));
    }

    /** @param version the product's, or null if it has no such thing */
    private static boolean isMet(String what, Clause wanted, String versionKey, String version) {
        String range = wanted.get(versionKey);
        boolean met = version != null && BundleHeaders.allows(range, version);
        if (met || isOptional(wanted)) {
            return met;
        }
        if (version == null) {
            throw new IllegalArgumentException(
                    "it does not resolve: it needs the " + what + " " + wanted.name() + ", and " + OFFER);
        }
        throw new IllegalArgumentException(
                "it was built for version " + range + " of " + wanted.name() + ", but this Phasebench has "
                        + (version.isEmpty() ? "0.0.0" : version.replaceFirst("^((\\d+\\.){2}\\d+)\\..*", "$1")));
    }

    private void addExports(BundleHeaders bundle, Set<String> visible) {
        bundle.clauses("Export-Package").forEach(exported -> visible.add(exported.name()));
        for (Clause required : bundle.clauses("Require-Bundle")) {
            if (required.get("visibility").equals("reexport") && bundles.containsKey(required.name())) {
                addExports(bundles.get(required.name()), visible);
            }
        }
    }
}
