package org.phasebench.product;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a plug-in can be compiled against: a line for each member of the API, and for each type of a model. */
record PublicJava(Product product) {
    private static final Pattern EXPORTED =
            Pattern.compile("org/phasebench/(api|api/chart|\\w+/model)/[\\w$]+\\.class");

    List<String> lines() throws IOException, ClassNotFoundException {
        List<URL> path = new ArrayList<>();
        List<String> names = new ArrayList<>();
        for (File file : product.installation().resolve("plugins").toFile().listFiles(File::isFile)) {
            path.add(file.toURI().toURL());
            try (JarFile jar = new JarFile(file)) {
                jar.stream()
                        .map(JarEntry::getName)
                        .filter(EXPORTED.asMatchPredicate())
                        .forEach(name -> names.add(name.replace(".class", "").replace('/', '.')));
            }
        }
        List<String> lines = new ArrayList<>();
        try (URLClassLoader loader = new URLClassLoader(path.toArray(URL[]::new), null)) {
            for (String name : names) {
                describe(Class.forName(name, false, loader)).forEach(line -> lines.add("java " + shortened(line)));
            }
        }
        return lines;
    }

    /** The members of a model's types follow from the names of the inputs and outputs. */
    private static Stream<String> describe(Class<?> type) {
        if (!Modifier.isPublic(type.getModifiers())) {
            return Stream.empty();
        } else if (type.getPackageName().endsWith(".model")) {
            return type.isMemberClass() ? Stream.empty() : Stream.of(type.getName());
        }
        return Stream.of(
                        Stream.of(type.getName() + duties(type)),
                        Stream.of(type.getConstructors()).map(Constructor::toString),
                        Stream.of(type.getDeclaredFields()).map(Field::toString),
                        Stream.of(type.getDeclaredMethods())
                                .filter(method -> !List.of("equals", "hashCode", "toString")
                                        .contains(method.getName()))
                                .map(Method::toString))
                .flatMap(members -> members)
                .filter(line -> line.startsWith("public ") || line.startsWith(type.getName()) && !line.contains("("));
    }

    /** One more abstract method would break whoever implements the interface. */
    private static String duties(Class<?> type) {
        List<String> names = Stream.of(type.getMethods())
                .filter(method -> Modifier.isAbstract(method.getModifiers()))
                .map(Method::getName)
                .sorted()
                .toList();
        return names.isEmpty() ? "" : " requires " + names;
    }

    private static String shortened(String line) {
        return line.replaceAll("public |abstract |default |final |org\\.phasebench\\.|java\\.lang\\.", "");
    }
}
