package org.mayday.ims.xml;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** The platform's XML parser, without DTDs. Making one costs more than reading a document, so a few are kept. */
final class DomParser {
    /** A parser remembers every name that it has read, so it is dropped after this much. */
    private static final int LIFE_OCTETS = 256 * 1024;

    private static final DocumentBuilderFactory FACTORY = factory();
    private static final Queue<DomParser> IDLE = new ArrayBlockingQueue<>(4);

    private final DocumentBuilder builder;
    private long octetsRead;

    private DomParser() throws ParserConfigurationException {
        synchronized (FACTORY) {
            builder = FACTORY.newDocumentBuilder();
        }
        builder.setErrorHandler(new DefaultHandler());
    }

    private static DocumentBuilderFactory factory() {
        DocumentBuilderFactory factory = DocumentBuilderFactory.newInstance();
        factory.setNamespaceAware(true);
        try {
            // The only switch that the Xerces inside WildFly also knows.
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            // A deferred document starts with tables for thousands of nodes.
            factory.setFeature("http://apache.org/xml/features/dom/defer-node-expansion", false);
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException("the XML parser cannot refuse DTDs", e);
        }
        return factory;
    }

    static Element rootOf(byte[] document, int start) throws SAXException, IOException, ParserConfigurationException {
        DomParser idle = IDLE.poll();
        DomParser parser = idle == null ? new DomParser() : idle;
        InputStream in = new ByteArrayInputStream(document, start, document.length - start);
        Element root = parser.builder.parse(in).getDocumentElement();
        parser.octetsRead += document.length;
        if (parser.octetsRead < LIFE_OCTETS) {
            IDLE.offer(parser);
        }
        return root;
    }
}
