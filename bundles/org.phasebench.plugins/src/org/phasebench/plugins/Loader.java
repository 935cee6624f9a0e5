package org.phasebench.plugins;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.phasebench.engine.Catalogue;
import org.phasebench.engine.Contribution;
import org.phasebench.engine.Origin;
import org.phasebench.engine.PluginProblem;
import org.phasebench.engine.table.TableException;
import org.phasebench.formula.Diagnostic;
import org.phasebench.formula.FormulaFile;
import org.phasebench.io.FileFaults;
import org.phasebench.io.table.TextFile;
import org.phasebench.plugins.FoundPlugin.Place;
import org.phasebench.plugins.FoundPlugin.Type;
import org.phasebench.plugins.fluid.FluidFile;

/** One reading of the folders: bundles and fluids first, since formulas may name their tasks and fluids. */
final class Loader {
    private final PluginFolders folders;
    private final List<Candidate> candidates = new ArrayList<>();
    private final Set<Path> seen = new HashSet<>();
    private final Map<String, Candidate> byId = new HashMap<>();
    private final List<String> problems = new ArrayList<>();

    Loader(PluginFolders folders) {
        this.folders = folders;
    }

    Plugins load() {
        scanAll();
        return read();
    }

    /** What would be wrong with this file in the place of those. It comes last, so that any clash falls on it. */
    List<String> trial(Path file, List<FoundPlugin> replaced) {
        scanAll();
        Candidate tried = new Candidate(
                Type.of(file).orElseThrow(),
                Place.PERSONAL,
                file.toAbsolutePath().normalize());
        candidates.removeIf(each -> each.file().equals(tried.file())
                || replaced.stream().anyMatch(old -> old.file().equals(each.file())));
        candidates.add(tried);
        return read().found().getLast().problems();
    }

    private void scanAll() {
        folders.given().forEach(folder -> scan(folder, Place.GIVEN));
        if (Files.exists(folders.personal())) {
            scan(folders.personal(), Place.PERSONAL);
        }
        Optional<Path> office = folders.office();
        office.ifPresent(folder -> scan(folder, Place.OFFICE));
        if (office.isEmpty() && Files.exists(folders.officeSetting())) {
            problems.add("The setting " + folders.officeSetting() + " names no folder.");
        }
    }

    private void scan(Path folder, Place place) {
        try (Stream<Path> files = Files.isRegularFile(folder) ? Stream.of(folder) : Files.list(folder)) {
            for (Path file : files.sorted().toList()) {
                Optional<Type> type = Type.of(file);
                if (type.isPresent() && Files.isRegularFile(file) && seen.add(file.toRealPath())) {
                    candidates.add(new Candidate(
                            type.get(), place, file.toAbsolutePath().normalize()));
                } else if (type.isEmpty() && file.equals(folder)) {
                    problems.add(file + " is neither a folder nor a .formula, .csv, .xlsx or .jar file.");
                }
            }
        } catch (IOException e) {
            unreadable(folder, e);
        } catch (UncheckedIOException e) {
            unreadable(folder, e.getCause());
        }
    }

    private void unreadable(Path folder, IOException fault) {
        problems.add("The plug-in folder " + folder + " cannot be read: " + FileFaults.describe(fault) + ".");
    }

    private Plugins read() {
        Jars.load(ofType(Type.BUNDLE), this::claim);
        ofType(Type.FLUID).forEach(this::readFluid);
        Catalogue catalogue = readFormulas();
        List<PluginProblem> later = catalogue.problems();
        later.stream().filter(each -> !each.origin().inHouse()).forEach(each -> problems.add(each.toString()));
        List<FoundPlugin> found = new ArrayList<>();
        for (Candidate candidate : candidates) {
            List<String> own = later.stream()
                    .filter(each -> each.origin().equals(candidate.origin()))
                    .map(PluginProblem::cause)
                    .toList();
            found.add(candidate.found(catalogue, own));
            found.getLast().problems().forEach(cause -> problems.add("Plug-in " + candidate.file() + ": " + cause));
        }
        return new Plugins(folders, catalogue, found, problems);
    }

    private List<Candidate> ofType(Type type) {
        return candidates.stream().filter(each -> each.type() == type).toList();
    }

    /** A project records a plug-in by its id, so no two may share one. */
    private boolean claim(Candidate candidate) {
        Candidate earlier = byId.putIfAbsent(candidate.origin().id(), candidate);
        if (earlier != null) {
            candidate.refuse("its id, " + candidate.origin().id() + ", is taken by " + earlier.file());
        }
        return earlier == null;
    }

    private void readFluid(Candidate candidate) {
        try {
            FluidFile file = new FluidFile(candidate.file());
            Origin origin = file.origin();
            candidate.identify(origin);
            if (claim(candidate)) {
                candidate.contributions().add(new Contribution(origin, file.read(candidate::note)));
            }
        } catch (TableException e) {
            e.getMessage().replace(candidate.file() + ", ", "").lines().forEach(candidate::refuse);
        }
    }

    private Catalogue readFormulas() {
        Catalogue catalogue = catalogue();
        Map<Candidate, FormulaFile> formulas = new LinkedHashMap<>();
        for (Candidate candidate : ofType(Type.FORMULA)) {
            try {
                FormulaFile file =
                        FormulaFile.read(candidate.origin().id(), TextFile.read(candidate.file()), catalogue);
                candidate.identify(file.origin());
                if (claim(candidate)) {
                    file.contribution().ifPresent(candidate.contributions()::add);
                    report(candidate, file.diagnostics());
                    formulas.put(candidate, file);
                }
            } catch (IOException e) {
                candidate.refuse(FileFaults.describe(e));
            }
        }
        formulas.keySet().removeIf(Candidate::isRefused);
        // A file that fails takes with it those that are built on it.
        for (boolean changed = !formulas.isEmpty();
                changed;
                changed = formulas.keySet().removeIf(Candidate::isRefused)) {
            Catalogue all = catalogue();
            formulas.forEach((candidate, file) -> report(candidate, file.verify(all)));
            catalogue = all;
        }
        formulas.forEach((candidate, file) -> candidate.note(
                switch (file.exampleCount()) {
                    case 0 -> "It has no worked example.";
                    case 1 -> "Its worked example passes.";
                    default -> "Its " + file.exampleCount() + " worked examples pass.";
                }));
        return catalogue;
    }

    private static void report(Candidate candidate, List<Diagnostic> diagnostics) {
        for (Diagnostic diagnostic : diagnostics) {
            if (diagnostic.isError()) {
                candidate.refuse(diagnostic.toString());
            } else {
                candidate.note(diagnostic.toString());
            }
        }
    }

    private Catalogue catalogue() {
        return Catalogue.builtIn()
                .with(candidates.stream()
                        .flatMap(each -> each.contributions().stream())
                        .toList());
    }
}
