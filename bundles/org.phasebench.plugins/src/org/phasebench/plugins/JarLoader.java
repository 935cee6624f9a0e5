package org.phasebench.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.phasebench.engine.Declaration;

/** On a plain class path, gives a jar what OSGi would: Java, the packages that its manifest asks for, and itself. */
final class JarLoader extends URLClassLoader {
    private final Set<String> visible;

    private JarLoader(URL jar, Set<String> visible) {
        super(new URL[] {jar}, ClassLoader.getPlatformClassLoader());
        this.visible = visible;
    }

    static List<BundleHeaders> product() throws IOException {
        List<BundleHeaders> bundles = new ArrayList<>();
        for (URL manifest : Collections.list(JarLoader.class.getClassLoader().getResources(JarFile.MANIFEST_NAME))) {
            try (InputStream in = manifest.openStream()) {
                bundles.add(new BundleHeaders(new Manifest(in).getMainAttributes()::getValue));
            }
        }
        return bundles;
    }

    // The loader serves for as long as its classes are in use, so it is never closed.
    @SuppressWarnings("resource")
    static void load(Candidate candidate, Set<String> visible) {
        try {
            JarLoader loader = new JarLoader(candidate.file().toUri().toURL(), visible);
            candidate
                    .contributions()
                    .addAll(Declaration.read(
                            loader.findResource(Declaration.PATH), candidate.origin(), loader::loadClass));
        } catch (MalformedURLException e) {
            candidate.refuse(e.getMessage());
        }
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        return visible.contains(name.substring(0, Math.max(0, name.lastIndexOf('.'))))
                ? JarLoader.class.getClassLoader().loadClass(name)
                : super.findClass(name);
    }
}
