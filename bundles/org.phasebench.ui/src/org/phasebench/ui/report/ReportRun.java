package org.phasebench.ui.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Shell;
import org.phasebench.engine.Progress;
import org.phasebench.engine.project.ProjectResults;
import org.phasebench.engine.project.ProjectSnapshot;
import org.phasebench.io.FileFaults;
import org.phasebench.io.report.Report;
import org.phasebench.ui.editor.CaseEditors;
import org.phasebench.ui.session.Background;
import org.phasebench.ui.session.Environment;
import org.phasebench.ui.session.OpenProject;
import org.phasebench.ui.widgets.Look;
import org.phasebench.ui.widgets.Prompts;

/** Shows how far a report is while the user works on, and then offers to open it. Closing it cancels the writing. */
final class ReportRun extends Dialog {
    private static final int POLL_MILLIS = 100;
    private static final int WHOLE = 100;

    private final Path file;
    private final Background writing = new Background();
    private volatile int percent;
    private Label message;
    private ProgressBar bar;

    ReportRun(Path file) {
        super(CaseEditors.page().getWorkbenchWindow().getShell());
        this.file = file;
        setShellStyle(SWT.DIALOG_TRIM | SWT.MODELESS);
        setBlockOnOpen(false);
    }

    void start(OpenProject project, Report report) {
        ProjectSnapshot snapshot =
                ProjectSnapshot.of(project.model(), Environment.get().catalogue());
        open();
        writing.start(progress -> write(report, snapshot, progress), written -> succeed(), this::fail);
        followProgress();
    }

    private Path write(Report report, ProjectSnapshot snapshot, Progress cancellation) {
        try {
            report.write(ProjectResults.of(snapshot, cancellation), file, new Progress() {
                @Override
                public boolean isCancelled() {
                    return cancellation.isCancelled();
                }

                @Override
                public void report(long done, long total) {
                    percent = (int) (WHOLE * done / (total + 1));
                }
            });
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void followProgress() {
        if (writing.isRunning()) {
            bar.setSelection(Math.max(bar.getSelection(), percent));
            bar.getDisplay().timerExec(POLL_MILLIS, this::followProgress);
        }
    }

    private void succeed() {
        bar.setSelection(WHOLE);
        finish("The report is written to " + file);
        getButton(IDialogConstants.OK_ID).setEnabled(true);
        getButton(IDialogConstants.OK_ID).setFocus();
    }

    private void fail(Throwable failure) {
        String cause = failure.toString();
        if (failure instanceof UncheckedIOException fault) {
            cause = FileFaults.describe(fault.getCause());
        } else {
            Background.log(failure);
        }
        message.setForeground(Look.error());
        finish(file + " is not written: " + cause);
    }

    private void finish(String text) {
        message.setText(Look.literal(text));
        getButton(IDialogConstants.CANCEL_ID).setText("Close");
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText("Report " + file.getFileName());
        shell.addListener(SWT.Dispose, event -> writing.cancel());
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        message = new Label(area, SWT.WRAP);
        message.setText("Writing the report. You can work on; it is of the project as it stood.");
        GridDataFactory.fillDefaults()
                .hint(Look.characters(70), convertHeightInCharsToPixels(3))
                .applyTo(message);
        bar = new ProgressBar(area, SWT.NONE);
        GridDataFactory.fillDefaults().applyTo(bar);
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, "&Open", true).setEnabled(false);
        createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
    }

    @Override
    protected void okPressed() {
        super.okPressed();
        Prompts.launch(file);
    }
}
