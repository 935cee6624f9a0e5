package org.phasebench.engine;

import java.util.ArrayList;
import java.util.List;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;

/** Reads the plug-ins that OSGi bundles declare. */
public final class BundlePlugins {
    /** Begins the location of every bundle that came from a plug-in folder, whatever its name. */
    public static final String IN_HOUSE = "phasebench-plugin:";

    private static final String OURS = "org.phasebench.";

    private BundlePlugins() {}

    static List<Contribution> builtIn() {
        Bundle engine = FrameworkUtil.getBundle(BundlePlugins.class);
        if (engine.getBundleContext() == null) {
            try {
                engine.start(Bundle.START_TRANSIENT);
            } catch (BundleException e) {
                throw new IllegalStateException("The engine bundle did not start", e);
            }
        }
        List<Contribution> found = new ArrayList<>();
        for (Bundle bundle : engine.getBundleContext().getBundles()) {
            String name = bundle.getSymbolicName();
            if (name != null && name.startsWith(OURS) && !bundle.getLocation().startsWith(IN_HOUSE)) {
                found.addAll(declaredBy(bundle, Origin.builtIn(name)));
            }
        }
        return found;
    }

    public static List<Contribution> declaredBy(Bundle bundle, Origin origin) {
        return Declaration.read(bundle.getEntry(Declaration.PATH), origin, bundle::loadClass);
    }
}
