package org.phasebench.generator;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenModelGeneratorAdapterFactory;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreValidator;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/** Generates the Java of a bundle's {@code model/*.ecore}, without an IDE or a {@code .genmodel}. */
public final class ModelGenerator {
    private static final String PROJECT = "generated";

    private ModelGenerator() {}

    /** Takes the bundle's folder and the folder for generated sources, whose content is replaced. */
    public static void main(String[] arguments) throws IOException {
        if (arguments.length != 2) {
            throw new IllegalArgumentException("Usage: ModelGenerator BUNDLE_FOLDER OUTPUT_FOLDER");
        }
        Path bundle = Path.of(arguments[0]).toAbsolutePath();
        Path output = Path.of(arguments[1]).toAbsolutePath();
        List<Path> models = models(bundle.resolve("model"));
        if (models.isEmpty()) {
            return;
        }
        delete(output);
        for (Path model : models) {
            generate(model, javaPackage(bundle), output);
        }
    }

    private static List<Path> models(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".ecore"))
                    .sorted()
                    .toList();
        }
    }

    private static String javaPackage(Path bundle) throws IOException {
        Path file = bundle.resolve("META-INF/MANIFEST.MF");
        try (InputStream in = Files.newInputStream(file)) {
            String header = new Manifest(in).getMainAttributes().getValue("Bundle-SymbolicName");
            if (header == null) {
                throw new IllegalArgumentException(file + " has no Bundle-SymbolicName");
            }
            String name = header.split(";")[0].strip();
            return name.endsWith(".model") ? name : name + ".model";
        }
    }

    private static void generate(Path model, String javaPackage, Path output) {
        ResourceSet resources = new ResourceSetImpl();
        resources.getResourceFactoryRegistry().getExtensionToFactoryMap().put("*", new EcoreResourceFactoryImpl());
        resources.getPackageRegistry().put(EcorePackage.eNS_URI, EcorePackage.eINSTANCE);
        Resource resource = resources.getResource(URI.createFileURI(model.toString()), true);
        EPackage ePackage = (EPackage) resource.getContents().getFirst();
        requireNoError(model, Diagnostician.INSTANCE.validate(ePackage));

        // EMF writes only into "projects", so the output's parent stands in for one.
        EcorePlugin.getPlatformResourceMap().put(PROJECT, URI.createFileURI(output.getParent() + "/"));
        GenModel genModel = new BundleGenModel(ePackage, javaPackage, "/" + PROJECT + "/" + output.getFileName());
        resources
                .createResource(URI.createFileURI(model + ".genmodel"))
                .getContents()
                .add(genModel);

        Generator generator = new Generator();
        generator
                .getAdapterFactoryDescriptorRegistry()
                .addDescriptor(GenModelPackage.eNS_URI, GenModelGeneratorAdapterFactory.DESCRIPTOR);
        generator.setInput(genModel);
        requireNoError(
                model, generator.generate(genModel, GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE, new BasicMonitor()));
    }

    private static void requireNoError(Path model, Diagnostic diagnostic) {
        List<String> errors = errors(diagnostic).toList();
        if (!errors.isEmpty()) {
            throw new IllegalArgumentException(model + ":\n  " + String.join("\n  ", errors));
        }
    }

    private static Stream<String> errors(Diagnostic diagnostic) {
        if (!diagnostic.getChildren().isEmpty()) {
            return diagnostic.getChildren().stream().flatMap(ModelGenerator::errors);
        }
        // Inputs are never saved as objects, so a type that cannot be serialised, such as a fluid, does no harm.
        boolean harmless = EcoreValidator.DIAGNOSTIC_SOURCE.equals(diagnostic.getSource())
                && diagnostic.getCode() == EcoreValidator.CONSISTENT_TRANSIENT;
        return diagnostic.getSeverity() < Diagnostic.ERROR || harmless
                ? Stream.empty()
                : Stream.of(diagnostic.getMessage());
    }

    private static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }
}
