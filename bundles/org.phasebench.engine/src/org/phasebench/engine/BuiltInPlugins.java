package org.phasebench.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.phasebench.api.Plugin;

/** Finds the plug-ins of the installed product, in OSGi or on a plain class path. */
final class BuiltInPlugins {
    private BuiltInPlugins() {}

    static List<Contribution> find() {
        List<Contribution> found = insideOsgi() ? BundlePlugins.builtIn() : onClassPath();
        found.sort(Comparator.comparing(contribution -> contribution.origin().id()));
        return found;
    }

    /** Decided without naming an OSGi class, because a plain class path need not have them. */
    private static boolean insideOsgi() {
        return BuiltInPlugins.class
                .getResource("BuiltInPlugins.class")
                .getProtocol()
                .startsWith("bundle");
    }

    private static List<Contribution> onClassPath() {
        List<Contribution> found = new ArrayList<>();
        Iterator<Plugin> plugins = ServiceLoader.load(Plugin.class, BuiltInPlugins.class.getClassLoader())
                .iterator();
        boolean more = true;
        while (more) {
            try {
                more = plugins.hasNext();
                if (more) {
                    Plugin plugin = plugins.next();
                    found.add(new Contribution(Origin.builtIn(plugin.getClass().getPackageName()), plugin));
                }
            } catch (ServiceConfigurationError e) {
                found.add(Contribution.broken(Origin.builtIn("unknown"), e.getMessage()));
            }
        }
        return found;
    }
}
