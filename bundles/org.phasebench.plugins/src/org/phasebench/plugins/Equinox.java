package org.phasebench.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EPackage;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.SynchronousBundleListener;
import org.osgi.framework.wiring.FrameworkWiring;
import org.phasebench.engine.BundlePlugins;
import org.phasebench.engine.Catalogue;
import org.phasebench.io.FileFaults;

/**
 * Keeps the in-house bundles of the running framework equal to those in the folders. They are never started. They are
 * uninstalled when the framework stops, and any that a crash has left in its cache go at the next loading.
 */
final class Equinox {
    private static final String THIS_RUN = BundlePlugins.IN_HOUSE + System.nanoTime() + ":";

    private static boolean listening;

    private Equinox() {}

    private static BundleContext context() {
        // Finding the built-in plug-ins starts the engine's bundle.
        return FrameworkUtil.getBundle(Catalogue.builtIn().getClass()).getBundleContext();
    }

    private static boolean isInHouse(Bundle bundle) {
        return bundle.getLocation().startsWith(BundlePlugins.IN_HOUSE);
    }

    static List<BundleHeaders> product() {
        return Arrays.stream(context().getBundles())
                .filter(bundle -> !isInHouse(bundle))
                .map(bundle -> new BundleHeaders(bundle.getHeaders("")::get))
                .toList();
    }

    static synchronized void install(Collection<Candidate> candidates) {
        BundleContext system = context().getBundle(0).getBundleContext();
        Map<String, Candidate> byLocation = new HashMap<>();
        for (Candidate candidate : candidates) {
            try {
                byLocation.put(
                        THIS_RUN + candidate.file() + ":" + Files.size(candidate.file()) + ":"
                                + Files.getLastModifiedTime(candidate.file()),
                        candidate);
            } catch (IOException e) {
                candidate.refuse(FileFaults.describe(e));
            }
        }
        keepOnly(system, byLocation.keySet());
        if (!listening) {
            listening = true;
            system.addBundleListener((SynchronousBundleListener) event -> {
                if (event.getBundle().getBundleId() == 0 && event.getType() == BundleEvent.STOPPING) {
                    keepOnly(system, Set.of());
                }
            });
        }
        byLocation.forEach((location, candidate) -> install(system, location, candidate));
    }

    private static void install(BundleContext system, String location, Candidate candidate) {
        try (InputStream content = Files.newInputStream(candidate.file())) {
            Bundle bundle = system.installBundle(location, content);
            if (system.getBundle().adapt(FrameworkWiring.class).resolveBundles(List.of(bundle))) {
                candidate.contributions().addAll(BundlePlugins.declaredBy(bundle, candidate.origin()));
            } else {
                candidate.refuse(
                        "it does not resolve, though the bundles that it names are here; does it need a newer Java?");
                bundle.uninstall();
            }
        } catch (IOException e) {
            candidate.refuse(FileFaults.describe(e));
        } catch (BundleException | IllegalArgumentException e) {
            candidate.refuse(e.getMessage());
        }
    }

    private static void keepOnly(BundleContext system, Set<String> locations) {
        for (Bundle bundle : system.getBundles()) {
            if (isInHouse(bundle) && !locations.contains(bundle.getLocation())) {
                // A later version's model would otherwise find this one's classes under its name.
                EPackage.Registry.INSTANCE
                        .values()
                        .removeIf(model -> bundle.equals(FrameworkUtil.getBundle(model.getClass())));
                try {
                    bundle.uninstall();
                } catch (BundleException e) {
                    throw new IllegalStateException("The bundle " + bundle.getSymbolicName() + " cannot be removed", e);
                }
            }
        }
    }
}
