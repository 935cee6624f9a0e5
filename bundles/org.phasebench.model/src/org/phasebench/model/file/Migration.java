package org.phasebench.model.file;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.List;
import java.util.function.Consumer;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/**
 * Brings older files up to date as XML, since the model no longer describes them.
 *
 * @param steps each rewrites the root element for the next format, beginning with format 1
 */
record Migration(List<Consumer<Element>> steps) {
    static final Migration CURRENT = new Migration(List.of());

    int newestFormat() {
        return steps.size() + 1;
    }

    String upgrade(String text, int format) throws UnreadableProject {
        if (format == newestFormat()) {
            return text;
        }
        new GuardedHandler() {}.parse(text);
        try {
            Element root = DocumentBuilderFactory.newDefaultNSInstance()
                    .newDocumentBuilder()
                    .parse(new InputSource(new StringReader(text)))
                    .getDocumentElement();
            steps.subList(format - 1, steps.size()).forEach(step -> step.accept(root));
            root.setAttribute("format", Integer.toString(newestFormat()));
            StringWriter upgraded = new StringWriter();
            TransformerFactory.newDefaultInstance()
                    .newTransformer()
                    .transform(new DOMSource(root.getOwnerDocument()), new StreamResult(upgraded));
            return upgraded.toString();
        } catch (ParserConfigurationException | SAXException | IOException | TransformerException e) {
            throw new UnreadableProject(
                    UnreadableProject.Fault.DAMAGED, 0, "format " + format + " cannot be converted: " + e.getMessage());
        }
    }
}
