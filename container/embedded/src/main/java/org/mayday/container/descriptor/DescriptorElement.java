package org.mayday.container.descriptor;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.slee.ComponentID;
import javax.slee.management.DeploymentException;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** An element of a deployment descriptor. */
public final class DescriptorElement {
    /** The constructor of a component's ID. */
    public interface IdFactory<I extends ComponentID> {
        I create(String name, String vendor, String version);
    }

    private final Element element;
    private final String source;

    private DescriptorElement(Element element, String source) {
        this.element = element;
        this.source = source;
    }

    static DescriptorElement parse(InputStream in, String source) throws DeploymentException {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
            factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
            // A deferred tree takes several times the memory once it has been read.
            factory.setFeature("http://apache.org/xml/features/dom/defer-node-expansion", false);
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            return new DescriptorElement(builder.parse(in).getDocumentElement(), source);
        } catch (IOException | ParserConfigurationException | SAXException e) {
            throw new DeploymentException(source + ": " + e.getMessage(), e);
        }
    }

    /** The DOCTYPE is what tells a SLEE that a descriptor is of version 1.1. */
    DescriptorElement requireVersion11() throws DeploymentException {
        Document document = element.getOwnerDocument();
        String publicId =
                document.getDoctype() == null ? null : document.getDoctype().getPublicId();
        if (publicId == null || !publicId.contains("1.1")) {
            throw refusal("the DOCTYPE of JAIN SLEE 1.1 is missing");
        }
        return this;
    }

    /** Refuses every child but a description and those named, which must come in this order, as in the DTD. */
    public DescriptorElement allow(String... names) throws DeploymentException {
        List<String> order = new ArrayList<>(List.of("description"));
        order.addAll(List.of(names));
        int reached = 0;
        for (DescriptorElement child : children()) {
            int position = order.indexOf(child.name());
            if (position < 0) {
                throw refusal("the embedded SLEE does not implement <" + child.name() + "> in <" + name() + ">");
            }
            if (position < reached) {
                throw refusal("<" + child.name() + "> must come before <" + order.get(reached) + ">");
            }
            reached = position;
        }
        return this;
    }

    public String name() {
        return element.getTagName();
    }

    public List<DescriptorElement> children() {
        List<DescriptorElement> children = new ArrayList<>();
        for (Node node = element.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element child) {
                children.add(new DescriptorElement(child, source));
            }
        }
        return children;
    }

    public List<DescriptorElement> all(String name) {
        return children().stream().filter(child -> child.name().equals(name)).toList();
    }

    public Optional<DescriptorElement> optional(String name) {
        return all(name).stream().findFirst();
    }

    public DescriptorElement one(String name) throws DeploymentException {
        return optional(name).orElseThrow(() -> refusal("<" + name() + "> lacks <" + name + ">"));
    }

    public String text() {
        return element.getTextContent().strip();
    }

    public String text(String child) throws DeploymentException {
        return one(child).text();
    }

    public String attribute(String name, String fallback) {
        return element.hasAttribute(name) ? element.getAttribute(name) : fallback;
    }

    public boolean flag(String name, boolean fallback) throws DeploymentException {
        String value = attribute(name, fallback ? "True" : "False");
        if (!value.equals("True") && !value.equals("False")) {
            throw refusal(name + " must be True or False, not " + value);
        }
        return value.equals("True");
    }

    /** Reads the children {@code <kind>-name}, {@code <kind>-vendor} and {@code <kind>-version}. */
    public <I extends ComponentID> I id(String kind, IdFactory<I> factory) throws DeploymentException {
        return factory.create(text(kind + "-name"), text(kind + "-vendor"), text(kind + "-version"));
    }

    /** Finds the component that this element refers to. */
    public <I extends ComponentID, C> C resolve(String kind, IdFactory<I> factory, Map<I, C> installed)
            throws DeploymentException {
        I id = id(kind, factory);
        C component = installed.get(id);
        if (component == null) {
            throw refusal(id + " is not installed");
        }
        return component;
    }

    public Class<?> load(String child, ClassLoader loader) throws DeploymentException {
        try {
            return Class.forName(text(child), false, loader);
        } catch (ClassNotFoundException | LinkageError e) {
            throw refusal("cannot load " + text(child) + ": " + e);
        }
    }

    public DeploymentException refusal(String cause) {
        return new DeploymentException(source + ": " + cause);
    }
}
