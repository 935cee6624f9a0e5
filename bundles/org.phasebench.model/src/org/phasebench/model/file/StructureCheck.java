package org.phasebench.model.file;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.XMLConstants;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.ExtendedMetaData;
import org.phasebench.model.ProjectPackage;
import org.phasebench.model.file.UnreadableProject.Fault;
import org.phasebench.model.tree.Projects;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;

/**
 * Holds a file against the Ecore model before EMF reads it. EMF would fetch unknown namespaces, follow references to
 * other files, and drop stray text, comments and repeated elements without a word.
 */
final class StructureCheck extends GuardedHandler {
    private static final String XSI = XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI;
    private static final int MAX_NOTICES = 20;

    /** An open element; its type is null if it holds text. */
    private record Element(String name, EClass type, Set<Object> seen) {}

    private final Deque<Element> open = new ArrayDeque<>();
    private final Map<EClass, Map<String, EStructuralFeature>> features = new HashMap<>();
    private final Map<String, Integer> lineOfId = new HashMap<>();
    private final List<String> notices = new ArrayList<>();
    private String prefix = "";
    private int cases;
    private int folderDepth;

    private StructureCheck() {}

    /** @return what the file holds that saving it would not keep */
    static List<String> check(String text) throws UnreadableProject {
        StructureCheck check = new StructureCheck();
        check.parse(text);
        return List.copyOf(check.notices);
    }

    @Override
    public void startPrefixMapping(String declared, String uri) throws SAXException {
        if (!open.isEmpty() || !ProjectPackage.eNS_URI.equals(uri) && !XSI.equals(uri)) {
            throw damaged("the namespace " + uri + " has no place here.");
        } else if (!XSI.equals(uri)) {
            prefix = declared + ":";
        }
    }

    @Override
    public void startElement(String uri, String name, String written, Attributes attributes) throws SAXException {
        EClass type = open.isEmpty() ? ProjectPackage.Literals.PROJECT : typeOfChild(uri, written, attributes);
        for (int i = 0; i < attributes.getLength(); i++) {
            if (type == null || open.isEmpty() || !isTypeAttribute(attributes, i)) {
                checkAttribute(written, type, attributes.getQName(i), attributes.getValue(i));
            }
        }
        if (type != null) {
            checkObject(written, type, attributes);
        }
        open.push(new Element(written, type, new HashSet<>()));
    }

    private static boolean isTypeAttribute(Attributes attributes, int index) {
        return XSI.equals(attributes.getURI(index)) && "xsi:type".equals(attributes.getQName(index));
    }

    private EClass typeOfChild(String uri, String name, Attributes attributes) throws SAXException {
        Element parent = open.element();
        EStructuralFeature feature = uri.isEmpty() ? feature(parent.type(), name) : null;
        if (feature == null || !isElement(feature)) {
            throw damaged("<" + parent.name() + "> cannot hold <" + name + ">.");
        } else if (!feature.isMany() && !parent.seen().add(feature)) {
            throw damaged("<" + parent.name() + "> has more than one <" + name + ">.");
        }
        if (!(feature instanceof EReference reference)) {
            return null;
        }
        EClass type = reference.getEReferenceType();
        String stated = attributes.getValue(XSI, "type");
        if (stated != null) {
            if (!stated.startsWith(prefix)
                    || !(ProjectPackage.eINSTANCE.getEClassifier(stated.substring(prefix.length()))
                            instanceof EClass own)
                    || !type.isSuperTypeOf(own)) {
                throw damaged("<" + name + "> has the unknown type " + stated + ".");
            }
            type = own;
        }
        if (type.isAbstract()) {
            throw damaged("<" + name + "> does not say which type it has.");
        }
        return type;
    }

    private static boolean isElement(EStructuralFeature feature) {
        return feature instanceof EReference reference
                ? reference.isContainment()
                : ExtendedMetaData.INSTANCE.getFeatureKind(feature) == ExtendedMetaData.ELEMENT_FEATURE;
    }

    private EStructuralFeature feature(EClass type, String name) {
        return type == null
                ? null
                : features.computeIfAbsent(type, StructureCheck::featuresByName).get(name);
    }

    private static Map<String, EStructuralFeature> featuresByName(EClass type) {
        Map<String, EStructuralFeature> named = new HashMap<>();
        type.getEAllStructuralFeatures().forEach(each -> named.put(ExtendedMetaData.INSTANCE.getName(each), each));
        return named;
    }

    private void checkAttribute(String element, EClass type, String name, String value) throws SAXException {
        if (!(feature(type, name) instanceof EAttribute attribute) || isElement(attribute)) {
            throw damaged("<" + element + "> cannot have the attribute " + name + ".");
        }
        try {
            EcoreUtil.createFromString(attribute.getEAttributeType(), value);
        } catch (IllegalArgumentException e) {
            throw damaged("the " + name + " of <" + element + "> cannot be '" + value + "'.");
        }
        Integer earlier = attribute.isID() ? lineOfId.putIfAbsent(value, line()) : null;
        if (earlier != null) {
            throw damaged("the id " + value + " is already used on line " + earlier + ". Remove it from the copy.");
        }
    }

    private void checkObject(String element, EClass type, Attributes attributes) throws SAXException {
        for (EAttribute attribute : type.getEAllAttributes()) {
            if (attribute.isRequired() && attributes.getValue(attribute.getName()) == null) {
                throw damaged("<" + element + "> has no " + attribute.getName() + ".");
            }
        }
        if (type == ProjectPackage.Literals.INPUT && !open.element().seen().add(attributes.getValue("name"))) {
            throw damaged("the input " + attributes.getValue("name") + " is given twice.");
        } else if (type == ProjectPackage.Literals.CASE && ++cases > Projects.MAX_CASES) {
            throw refusal(Fault.TOO_LARGE, "a project can hold " + Projects.MAX_CASES + " cases at most.");
        } else if (type == ProjectPackage.Literals.FOLDER && ++folderDepth > Projects.MAX_FOLDER_DEPTH) {
            throw refusal(Fault.TOO_LARGE, "folders can be nested " + Projects.MAX_FOLDER_DEPTH + " deep at most.");
        }
    }

    @Override
    public void endElement(String uri, String name, String written) {
        if (open.pop().type() == ProjectPackage.Literals.FOLDER) {
            folderDepth--;
        }
    }

    @Override
    public void characters(char[] text, int start, int length) throws SAXException {
        if (open.element().type() != null && !new String(text, start, length).isBlank()) {
            throw damaged("<" + open.element().name() + "> cannot hold text; put it in <notes>.");
        }
    }

    @Override
    public void comment(char[] text, int start, int length) {
        notice("comment");
    }

    @Override
    public void processingInstruction(String target, String data) {
        notice("processing instruction");
    }

    private void notice(String what) {
        if (notices.size() < MAX_NOTICES) {
            notices.add("The XML " + what + " on line " + line() + " will not be kept when the project is saved.");
        }
    }

    private SAXException damaged(String reason) {
        return refusal(Fault.DAMAGED, reason);
    }
}
