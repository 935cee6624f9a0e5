package org.phasebench.model.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.phasebench.model.Project;
import org.phasebench.model.ProjectPackage;
import org.phasebench.model.tree.Projects;

/** Projects are generated from the Ecore model, so whatever is added to it is covered. */
class RoundTripTest {
    private static final List<String> WORDS = List.of(
            "rod", " ", "\n", "\r\n", "\t", "<&>", "\"'", "]]>", "°C ½ 水", "_x0041_", "_x0041", "&amp;", "$1\\");
    private static final int[] CHARACTERS = {0, 7, 0xB, 0x1B, 0x7F, 0x85, 0x2028, 0xD800, 0xDC00, 0xFFFE, 0x1F525};
    private static final int DEPTH = 5;

    private final Random random = new Random(1970);
    private int serial;

    @Test
    void generatedProjectsComeBackTheSame() throws IOException {
        for (int i = 0; i < 100; i++) {
            Project project = (Project) generate(ProjectPackage.Literals.PROJECT, 0);
            project.setFormat(Projects.FORMAT);
            String text = ProjectText.format(project);
            Project loaded = ProjectText.parse(ProjectText.decode(text.getBytes(StandardCharsets.UTF_8)))
                    .project();
            assertTrue(EcoreUtil.equals(project, loaded), text);
            assertEquals(text, ProjectText.format(loaded));
        }
    }

    private EObject generate(EClass type, int depth) {
        EObject object = EcoreUtil.create(type);
        for (EAttribute attribute : type.getEAllAttributes()) {
            object.eSet(attribute, valueOf(attribute));
        }
        for (EReference reference : type.getEAllContainments()) {
            List<EClass> types = concrete(reference.getEReferenceType());
            if (depth < DEPTH && !types.isEmpty()) {
                List<EObject> parts = new ArrayList<>();
                for (int count = reference.isMany() ? random.nextInt(3) : 1; count > 0; count--) {
                    parts.add(generate(anyOf(types), depth + 1));
                }
                object.eSet(reference, reference.isMany() ? parts : parts.get(0));
            }
        }
        return object;
    }

    private static List<EClass> concrete(EClass base) {
        return ProjectPackage.eINSTANCE.getEClassifiers().stream()
                .filter(each -> each instanceof EClass type && !type.isAbstract() && base.isSuperTypeOf(type))
                .map(EClass.class::cast)
                .toList();
    }

    private Object valueOf(EAttribute attribute) {
        Class<?> type = attribute.getEAttributeType().getInstanceClass();
        if (attribute.getEAttributeType() instanceof EEnum words) {
            return anyOf(words.getELiterals()).getInstance();
        } else if (type == boolean.class) {
            return random.nextBoolean();
        } else if (type == int.class) {
            return random.nextInt();
        } else if (type == double.class) {
            return random.nextGaussian();
        }
        StringBuilder text = new StringBuilder();
        for (int count = random.nextInt(4); count > 0; count--) {
            text.append(random.nextBoolean() ? anyOf(WORDS) : anyCharacter());
        }
        boolean unique = attribute.isID() || attribute == ProjectPackage.Literals.SETTING__NAME;
        return unique ? text + "-" + serial++ : text.toString();
    }

    private String anyCharacter() {
        return Character.toString(CHARACTERS[random.nextInt(CHARACTERS.length)]);
    }

    private <T> T anyOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
