package org.phasebench.model.file;

import java.io.IOException;
import java.io.StringReader;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.phasebench.model.file.UnreadableProject.Fault;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;

/** One pass over untrusted XML. It stops at a document type, so no entity is ever declared, let alone fetched. */
abstract class GuardedHandler extends DefaultHandler2 {
    private Locator locator;
    private boolean finished;

    final void parse(String text) throws UnreadableProject {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setNamespaceAware(true);
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            SAXParser parser = factory.newSAXParser();
            parser.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
            parser.setProperty("http://xml.org/sax/properties/lexical-handler", this);
            parser.parse(new InputSource(new StringReader(text)), this);
        } catch (SAXParseException e) {
            throw malformed(text, e);
        } catch (SAXException e) {
            if (e.getException() instanceof UnreadableProject refusal) {
                throw refusal;
            } else if (!finished) {
                throw new IllegalStateException("The XML parser of this Java cannot be set up", e);
            }
        } catch (ParserConfigurationException | IOException e) {
            throw new IllegalStateException("The XML parser of this Java cannot be set up", e);
        }
    }

    private static UnreadableProject malformed(String text, SAXParseException e) {
        int line = Math.max(1, e.getLineNumber());
        if (!text.stripLeading().startsWith("<")) {
            return new UnreadableProject(
                    Fault.NOT_A_PROJECT,
                    line,
                    text.isBlank() ? "the file is empty." : "this is not a Phasebench project: it is not XML.");
        }
        String cause = "the XML is damaged: " + e.getMessage();
        if (text.lines().skip(line - 1L).limit(1).anyMatch(each -> each.startsWith("<<<<<<<"))) {
            cause = "the file holds a merge conflict that has not been resolved.";
        } else if (line >= text.lines().count() && !text.contains("</phasebench:Project>")) {
            cause = "the file is cut off before its end.";
        }
        return new UnreadableProject(Fault.DAMAGED, line, cause);
    }

    final int line() {
        return locator.getLineNumber();
    }

    final SAXException refusal(Fault fault, String reason) {
        return new SAXException(new UnreadableProject(fault, line(), reason));
    }

    /** Throw this to leave the rest unread. */
    final SAXException finish() {
        finished = true;
        return new SAXException("finished");
    }

    @Override
    public final void setDocumentLocator(Locator given) {
        locator = given;
    }

    @Override
    public final void startDTD(String name, String publicId, String systemId) throws SAXException {
        throw refusal(Fault.NOT_A_PROJECT, "this is not a Phasebench project: it has a DOCTYPE, which is never read.");
    }
}
