package org.phasebench.engine;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.phasebench.api.Plugin;

/** Reads the plug-ins that OSGi bundles declare. */
public final class BundlePlugins {
    private static final String DECLARATION = "META-INF/services/" + Plugin.class.getName();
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
            if (name != null && name.startsWith(OURS)) {
                found.addAll(declaredBy(bundle, Origin.builtIn(name)));
            }
        }
        return found;
    }

    public static List<Contribution> declaredBy(Bundle bundle, Origin origin) {
        URL declaration = bundle.getEntry(DECLARATION);
        if (declaration == null) {
            return List.of();
        }
        List<Contribution> found = new ArrayList<>();
        try (InputStream in = declaration.openStream()) {
            for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\\R")) {
                String className =
                        line.replaceFirst("#.*", "").replace("\uFEFF", "").strip();
                if (!className.isEmpty()) {
                    Class<? extends Plugin> type = bundle.loadClass(className).asSubclass(Plugin.class);
                    found.add(new Contribution(origin, type.getConstructor().newInstance()));
                }
            }
        } catch (IOException | ReflectiveOperationException | RuntimeException | LinkageError e) {
            found.add(Contribution.broken(origin, "its class could not be loaded: " + e));
        }
        return found;
    }
}
