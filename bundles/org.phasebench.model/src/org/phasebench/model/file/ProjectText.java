package org.phasebench.model.file;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.phasebench.model.Identified;
import org.phasebench.model.Project;
import org.phasebench.model.ProjectFactory;
import org.phasebench.model.file.UnreadableProject.Fault;
import org.phasebench.model.tree.Projects;

/** A project as the text of its file. */
public final class ProjectText {
    private static final char BYTE_ORDER_MARK = 0xFEFF;

    /** @param notices for the user: what saving the project will change in the file */
    public record Parsed(Project project, List<String> notices) {}

    private ProjectText() {}

    public static String format(Project project) {
        return ProjectResource.write(project);
    }

    public static Parsed parse(String text) throws UnreadableProject {
        return parse(text, Migration.CURRENT);
    }

    static Parsed parse(String text, Migration migration) throws UnreadableProject {
        int format = FormatProbe.formatOf(text, migration.newestFormat());
        String current = migration.upgrade(text, format);
        List<String> notices = new ArrayList<>(StructureCheck.check(current));
        if (format < migration.newestFormat()) {
            notices.add("The project has format " + format + ". Once it is saved, older releases cannot open it.");
        }
        Project project;
        try {
            project = ProjectResource.read(current);
        } catch (IOException e) {
            throw new UnreadableProject(Fault.DAMAGED, 0, e.getMessage());
        }
        complete(project);
        return new Parsed(project, List.copyOf(notices));
    }

    /** Adds what a file written by a script may leave out. */
    private static void complete(Project project) {
        if (project.getTitleBlock() == null) {
            project.setTitleBlock(ProjectFactory.eINSTANCE.createTitleBlock());
        }
        project.eAllContents().forEachRemaining(part -> {
            if (part instanceof Identified identified && identified.getId() == null) {
                identified.setId(Projects.newId());
            }
        });
    }

    /** UTF-8, or what an editor has marked as UTF-16 without changing the XML declaration. */
    static String decode(byte[] bytes) throws UnreadableProject {
        int mark = bytes.length < 2 ? 0 : ByteBuffer.wrap(bytes).getChar();
        Charset charset = mark == BYTE_ORDER_MARK || mark == Character.reverseBytes(BYTE_ORDER_MARK)
                ? StandardCharsets.UTF_16
                : StandardCharsets.UTF_8;
        ByteBuffer buffer = ByteBuffer.wrap(bytes);
        try {
            String text = charset.newDecoder().decode(buffer).toString();
            return !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK ? text.substring(1) : text;
        } catch (CharacterCodingException e) {
            String sound = new String(bytes, 0, buffer.position(), charset);
            int line = (int) sound.chars().filter(c -> c == '\n').count() + 1;
            if (!sound.contains("<")) {
                throw new UnreadableProject(
                        Fault.NOT_A_PROJECT, line, "this is not a Phasebench project: it is not text.");
            }
            throw new UnreadableProject(
                    Fault.DAMAGED,
                    line,
                    buffer.remaining() < Integer.BYTES
                            ? "the file is cut off before its end."
                            : "the text is not UTF-8. If an editor saved it, save it again as UTF-8.");
        }
    }
}
