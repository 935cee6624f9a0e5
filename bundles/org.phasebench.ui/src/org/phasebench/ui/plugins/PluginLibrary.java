package org.phasebench.ui.plugins;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.PlatformUI;
import org.phasebench.engine.Catalogue;
import org.phasebench.io.FileFaults;
import org.phasebench.plugins.FoundPlugin;
import org.phasebench.plugins.PluginFolders;
import org.phasebench.plugins.Plugins;
import org.phasebench.ui.files.ChangedResults;
import org.phasebench.ui.session.Environment;
import org.phasebench.ui.session.Listeners;
import org.phasebench.ui.widgets.Prompts;
import org.phasebench.ui.widgets.Words;

/** The plug-ins in use. Every change reaches the open projects, and tells the user if it fails. For the UI thread. */
public final class PluginLibrary {
    static final String TITLE = "Plug-ins";

    private static final String OPTION = "--plugins";
    private static final PluginLibrary INSTANCE = new PluginLibrary();

    private interface Change {
        Plugins apply() throws IOException;
    }

    private final Listeners listeners = new Listeners();
    private Plugins plugins = new Plugins(
            PluginFolders.ofUser(given(Platform.getApplicationArgs())), Catalogue.builtIn(), List.of(), List.of());

    private PluginLibrary() {}

    public static PluginLibrary get() {
        return INSTANCE;
    }

    static List<Path> given(String... arguments) {
        List<Path> folders = new ArrayList<>();
        for (int i = 0; i < arguments.length; i++) {
            if (arguments[i].equals(OPTION) && i + 1 < arguments.length) {
                folders.add(Path.of(arguments[i + 1]));
            } else if (arguments[i].startsWith(OPTION + "=")) {
                folders.add(Path.of(arguments[i].substring(OPTION.length() + 1)));
            }
        }
        return folders;
    }

    public Plugins plugins() {
        return plugins;
    }

    public Listeners onChange() {
        return listeners;
    }

    public void reload() {
        change(plugins::reload);
    }

    public void setOffice(Optional<Path> folder) {
        change(() -> {
            plugins.folders().setOffice(folder);
            return plugins.reload();
        });
    }

    /** A file that is broken is not installed. */
    public void install(Path file) {
        List<String> refusals = new ArrayList<>();
        change(() -> {
            Plugins.Installation done = plugins.install(file);
            refusals.addAll(done.refusals());
            return done.plugins();
        });
        if (!refusals.isEmpty()) {
            Prompts.error(
                    "Install Plug-in",
                    file.getFileName() + " is not installed:\n\n"
                            + refusals.stream().map(Words::sentence).collect(Collectors.joining("\n")));
        }
    }

    /** Deletes its file. */
    public void remove(FoundPlugin plugin) {
        change(() -> plugins.remove(plugin));
    }

    /** The window waits, since a change may take away bundles that an edit would use. */
    private void change(Change change) {
        AtomicReference<Plugins> changed = new AtomicReference<>(plugins);
        try {
            PlatformUI.getWorkbench().getProgressService().busyCursorWhile(monitor -> {
                monitor.setTaskName("Reading the plug-ins");
                try {
                    changed.set(change.apply());
                } catch (IOException e) {
                    throw new InvocationTargetException(e);
                }
            });
        } catch (InvocationTargetException e) {
            if (!(e.getCause() instanceof IOException fault)) {
                throw new IllegalStateException(e);
            }
            Prompts.error(TITLE, "The plug-ins could not be changed: " + FileFaults.describe(fault));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        plugins = changed.get();
        if (plugins.catalogue() != Environment.get().catalogue()) {
            ChangedResults.across(() -> Environment.get().setCatalogue(plugins.catalogue()));
        }
        listeners.tell();
    }
}
