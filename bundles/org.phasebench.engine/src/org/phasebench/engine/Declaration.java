package org.phasebench.engine;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLConnection;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.phasebench.api.Plugin;

/** The file in which a bundle names its {@link Plugin} classes. */
public final class Declaration {
    public static final String PATH = "META-INF/services/" + Plugin.class.getName();

    /** A bundle, or a class loader. */
    public interface Classes {
        Class<?> load(String name) throws ClassNotFoundException;
    }

    private Declaration() {}

    /** @param file null if the bundle has none */
    public static List<Contribution> read(URL file, Origin origin, Classes classes) {
        if (file == null) {
            return List.of();
        }
        List<Contribution> found = new ArrayList<>();
        try {
            for (String line : text(file).split("\\R")) {
                String className =
                        line.replaceFirst("#.*", "").replace("\uFEFF", "").strip();
                if (!className.isEmpty()) {
                    Class<? extends Plugin> type = classes.load(className).asSubclass(Plugin.class);
                    found.add(new Contribution(origin, type.getConstructor().newInstance()));
                }
            }
        } catch (IOException | ReflectiveOperationException | RuntimeException | LinkageError | AssertionError e) {
            Throwable cause = e.getMessage() == null && e.getCause() != null ? e.getCause() : e;
            return List.of(Contribution.broken(origin, "its class could not be loaded: " + cause));
        }
        return found;
    }

    private static String text(URL file) throws IOException {
        // A cached connection would go on reading a jar that has since been replaced.
        URLConnection connection = file.openConnection();
        connection.setUseCaches(false);
        try (InputStream in = connection.getInputStream()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
