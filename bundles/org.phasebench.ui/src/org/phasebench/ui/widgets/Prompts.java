package org.phasebench.ui.widgets;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.phasebench.ui.session.Environment;

/** The small dialogs. */
public final class Prompts {
    private static final String FOLDER = "folder";

    private Prompts() {}

    public static Shell shell() {
        return PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
    }

    public static void error(String title, String message) {
        MessageDialog.openError(shell(), title, Look.literal(message));
    }

    public static void inform(String title, String message) {
        MessageDialog.openInformation(shell(), title, Look.literal(message));
    }

    /** @return the index of the answer, or -1 for Cancel, which is added; the first answer is the default */
    public static int ask(String title, String question, String... answers) {
        String[] buttons = Arrays.copyOf(answers, answers.length + 1);
        buttons[answers.length] = IDialogConstants.CANCEL_LABEL;
        int answer =
                MessageDialog.open(MessageDialog.WARNING, shell(), title, Look.literal(question), SWT.SHEET, buttons);
        return answer == answers.length ? -1 : answer;
    }

    /** @param extensions with their full stops */
    public static Optional<Path> fileToOpen(String title, String... extensions) {
        return choose(new FileDialog(shell(), SWT.OPEN), title, String.join(";*", extensions));
    }

    /** The user has agreed to replace whatever has this name. */
    public static Optional<Path> fileToSave(String title, String name, String extension) {
        return nameToSave(title, name, extension).filter(file -> mayWrite(title, file));
    }

    /** Asks if something has this name. */
    public static boolean mayWrite(String title, Path file) {
        return !Files.exists(file) || ask(title, file + " already exists.", "&Replace") == 0;
    }

    /** Without the characters that some system forbids. */
    public static String fileName(String name) {
        return name.replaceAll("[\\\\/:*?\"<>|]", "-");
    }

    /** The one in which a file was last chosen. */
    public static Path folder() {
        return Path.of(Environment.preferences().get(FOLDER, System.getProperty("user.home")));
    }

    /** Opens a file in the desktop's program for it. */
    public static void launch(Path file) {
        if (!Program.launch(file.toString())) {
            inform("Open", "No program on this computer offers to open " + file);
        }
    }

    /** The name gets the extension if it lacks it. The caller must ask before replacing a file. */
    public static Optional<Path> nameToSave(String title, String name, String extension) {
        FileDialog dialog = new FileDialog(shell(), SWT.SAVE);
        dialog.setOverwrite(false);
        dialog.setFileName(fileName(name) + extension);
        return choose(dialog, title, extension)
                .map(file -> file.toString().endsWith(extension) ? file : Path.of(file + extension));
    }

    private static Optional<Path> choose(FileDialog dialog, String title, String extension) {
        dialog.setText(title);
        dialog.setFilterExtensions(new String[] {"*" + extension, "*"});
        dialog.setFilterPath(folder().toString());
        Optional<Path> file = Optional.ofNullable(dialog.open()).map(Path::of);
        file.map(Path::getParent).ifPresent(folder -> Environment.preferences().put(FOLDER, folder.toString()));
        return file;
    }

    /** Whether a dialog is waiting for an answer. */
    public static boolean isOpenOver(Shell window) {
        int modal = SWT.APPLICATION_MODAL | SWT.PRIMARY_MODAL;
        return Arrays.stream(window.getShells()).anyMatch(each -> (each.getStyle() & modal) != 0);
    }
}
