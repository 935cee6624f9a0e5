package org.phasebench.plugins;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipException;
import org.phasebench.engine.Declaration;
import org.phasebench.engine.Origin;
import org.phasebench.io.FileFaults;

/** Loads in-house bundles: into Equinox where it runs, and otherwise each with a class loader of its own. */
final class Jars {
    private Jars() {}

    /** Decided without naming an OSGi class, because a plain class path need not have them. */
    static boolean insideOsgi() {
        return Jars.class.getClassLoader().getClass().getName().contains(".osgi.");
    }

    /** @param claim whether a candidate's id is still free */
    static void load(List<Candidate> candidates, Predicate<Candidate> claim) {
        Map<Candidate, Set<String>> resolved = new LinkedHashMap<>();
        Resolver resolver = null;
        for (Candidate candidate : candidates) {
            try {
                BundleHeaders headers = headersOf(candidate.file());
                String vendor = headers.get("Bundle-Vendor");
                candidate.identify(new Origin(
                        headers.name(),
                        headers.get("Bundle-Version").isEmpty() ? "0.0.0" : headers.get("Bundle-Version"),
                        vendor.isEmpty() ? "an unnamed author" : vendor,
                        true));
                if (resolver == null) {
                    resolver = new Resolver(insideOsgi() ? Equinox.product() : JarLoader.product());
                }
                Set<String> visible = resolver.resolve(headers);
                if (claim.test(candidate)) {
                    resolved.put(candidate, visible);
                }
            } catch (ZipException e) {
                candidate.refuse("it is not a jar, or is damaged");
            } catch (IOException e) {
                candidate.refuse(FileFaults.describe(e));
            } catch (IllegalArgumentException | SecurityException e) {
                candidate.refuse(e.getMessage());
            }
        }
        if (insideOsgi()) {
            Equinox.install(resolved.keySet());
        } else {
            resolved.forEach(JarLoader::load);
        }
    }

    /** Empty if it is no bundle. */
    static String idOf(Path file) {
        try {
            return headersOf(file).name();
        } catch (IOException | IllegalArgumentException e) {
            return "";
        }
    }

    private static BundleHeaders headersOf(Path file) throws IOException {
        try (JarFile jar = new JarFile(file.toFile(), false)) {
            Manifest manifest = jar.getManifest();
            BundleHeaders headers =
                    new BundleHeaders(manifest == null ? name -> null : manifest.getMainAttributes()::getValue);
            if (headers.name().isEmpty()) {
                throw new IllegalArgumentException("it is no OSGi bundle: its manifest has no Bundle-SymbolicName");
            }
            if (jar.getEntry(Declaration.PATH) == null) {
                throw new IllegalArgumentException("it is no plug-in for Phasebench: it has no " + Declaration.PATH);
            }
            return headers;
        }
    }
}
