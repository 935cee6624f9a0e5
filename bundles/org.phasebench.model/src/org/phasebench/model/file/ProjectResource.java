package org.phasebench.model.file;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EFactory;
import org.eclipse.emf.ecore.util.ExtendedMetaData;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.impl.XMLHelperImpl;
import org.eclipse.emf.ecore.xmi.impl.XMLResourceImpl;
import org.phasebench.model.Project;
import org.xml.sax.InputSource;

/** EMF's own reading and writing. It trusts its input, so it only sees text that {@link StructureCheck} has passed. */
final class ProjectResource extends XMLResourceImpl {
    private ProjectResource() {
        super(URI.createURI("project"));
        setEncoding("UTF-8");
        // Without it, EMF searches the whole project for each reference by id.
        setIntrinsicIDToEObjectMap(new HashMap<>());
    }

    static Project read(String checkedText) throws IOException {
        ProjectResource resource = new ProjectResource();
        resource.load(
                new InputSource(new StringReader(checkedText)),
                Map.of(OPTION_EXTENDED_META_DATA, ExtendedMetaData.INSTANCE, OPTION_DEFER_ATTACHMENT, true));
        return (Project) resource.getContents().remove(0);
    }

    static String write(Project project) {
        StringWriter text = new StringWriter();
        try {
            new ProjectResource()
                    .save(
                            text,
                            Map.of(
                                    OPTION_EXTENDED_META_DATA,
                                    ExtendedMetaData.INSTANCE,
                                    OPTION_ROOT_OBJECTS,
                                    List.of(project),
                                    OPTION_LINE_DELIMITER,
                                    "\n"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    @Override
    protected XMLHelper createXMLHelper() {
        return new XMLHelperImpl(this) {
            @Override
            public String convertToString(EFactory factory, EDataType type, Object value) {
                return value instanceof String text
                        ? TextEscapes.escape(text)
                        : super.convertToString(factory, type, value);
            }

            @Override
            protected Object createFromString(EFactory factory, EDataType type, String text) {
                return super.createFromString(factory, type, text == null ? null : TextEscapes.unescape(text));
            }
        };
    }
}
