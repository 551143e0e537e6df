package org.mayday.ims.xml;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;

/** An element of an XML document from outside. Documents are read without DTDs, and only to a fixed depth. */
public final class Xml {
    public static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

    private static final int DEEPEST = 64;

    private final Element element;

    private Xml(Element element) {
        this.element = element;
    }

    /** The root element. White space before the declaration, which senders do write, is passed over. */
    public static Xml parse(byte[] document) throws UnreadableXmlException {
        int start = 0;
        while (start < document.length && Character.isWhitespace(document[start])) {
            start++;
        }
        try {
            Xml root = new Xml(DomParser.rootOf(document, start));
            root.checkDepth(1);
            return root;
        } catch (SAXException | IOException | ParserConfigurationException e) {
            String cause = String.valueOf(e.getMessage());
            throw new UnreadableXmlException(cause.contains("DOCTYPE") ? "it has a DTD" : "it is no well-formed XML");
        }
    }

    private void checkDepth(int depth) throws UnreadableXmlException {
        if (depth > DEEPEST) {
            throw new UnreadableXmlException("it is more than " + DEEPEST + " levels deep");
        }
        for (Xml child : children()) {
            child.checkDepth(depth + 1);
        }
    }

    /** Text as it may stand in an element or an attribute. What XML 1.0 cannot hold becomes a space. */
    public static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        text.codePoints().forEach(c -> {
            boolean allowed = c >= ' ' && c != 0xFFFE && c != 0xFFFF && (c < 0xD800 || c > 0xDFFF);
            if (c == '<' || c == '>' || c == '&' || c == '"') {
                escaped.append("&#").append(c).append(';');
            } else {
                escaped.appendCodePoint(allowed ? c : ' ');
            }
        });
        return escaped.toString();
    }

    /** The name without a prefix. */
    /** An element that holds text. */
    public static String element(String name, String text) {
        return '<' + name + '>' + escape(text) + "</" + name + '>';
    }

    public String name() {
        return element.getLocalName();
    }

    public boolean is(String namespace, String name) {
        return namespace.equals(element.getNamespaceURI()) && name.equals(name());
    }

    public boolean isIn(String namespace) {
        return namespace.equals(element.getNamespaceURI());
    }

    /** The attribute's value, or the empty string. */
    public String attribute(String name) {
        return element.getAttribute(name);
    }

    public String text() {
        return element.getTextContent().trim();
    }

    public List<Xml> children() {
        List<Xml> children = new ArrayList<>();
        for (Node node = element.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element) {
                children.add(new Xml((Element) node));
            }
        }
        return children;
    }

    /** The elements of that name at any depth below this one, in the document's order. */
    public List<Xml> all(String namespace, String name) {
        List<Xml> found = new ArrayList<>();
        for (Xml child : children()) {
            if (child.is(namespace, name)) {
                found.add(child);
            }
            found.addAll(child.all(namespace, name));
        }
        return found;
    }

    public Optional<Xml> first(String namespace, String name) {
        return all(namespace, name).stream().findFirst();
    }
}
