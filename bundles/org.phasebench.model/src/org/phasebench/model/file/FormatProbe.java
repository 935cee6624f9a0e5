package org.phasebench.model.file;

import org.phasebench.model.ProjectPackage;
import org.phasebench.model.file.UnreadableProject.Fault;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;

/** Reads no further than the root element, which is the same in every format. */
final class FormatProbe extends GuardedHandler {
    private final int newest;
    private int format;

    private FormatProbe(int newest) {
        this.newest = newest;
    }

    static int formatOf(String text, int newest) throws UnreadableProject {
        FormatProbe probe = new FormatProbe(newest);
        probe.parse(text);
        return probe.format;
    }

    @Override
    public void startElement(String uri, String name, String written, Attributes attributes) throws SAXException {
        if (!ProjectPackage.eNS_URI.equals(uri) || !"Project".equals(name)) {
            throw refusal(Fault.NOT_A_PROJECT, "this is not a Phasebench project: it begins with <" + written + ">.");
        }
        String stated = attributes.getValue("format");
        if (stated == null || !stated.matches("[1-9][0-9]{0,8}")) {
            throw refusal(
                    Fault.DAMAGED, "the project does not state its format as a whole number, as in format=\"1\".");
        }
        format = Integer.parseInt(stated);
        if (format > newest) {
            throw refusal(
                    Fault.NEWER_FORMAT,
                    "the project has format " + format + ", and this release reads up to format " + newest
                            + ". Open it with a newer release of Phasebench.");
        }
        throw finish();
    }
}
