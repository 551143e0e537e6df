package org.mayday.profiles.importing;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.InputStream;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * The columns and shared strings that a workbook's cells name. fastexcel makes room for all up to the one that is
 * named, so one damaged number would fill the heap.
 */
final class CellReferences {
    private static final Pattern ADDRESS = Pattern.compile("\\$?[A-Za-z]{1,3}\\$?\\d{1,9}");

    private final XMLInputFactory factory = new InputFactoryImpl();
    private boolean outsideAnySheet;
    private boolean inSharedCell;
    private long strings;
    private long lastStringNamed = -1;

    CellReferences() {
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_COALESCING, true);
    }

    /** Reads any part of the archive. */
    void read(InputStream part) {
        try {
            for (XMLStreamReader xml = factory.createXMLStreamReader(part); xml.hasNext(); ) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                    note(xml);
                }
            }
        } catch (XMLStreamException notXml) {
            // A picture, or damage at which fastexcel stops too.
        }
    }

    boolean areSound() {
        return !outsideAnySheet && lastStringNamed < strings;
    }

    private void note(XMLStreamReader element) throws XMLStreamException {
        String name = element.getLocalName();
        if (name.equals("si")) {
            strings++;
        } else if (name.equals("c")) {
            String address = element.getAttributeValue(null, "r");
            outsideAnySheet |= address != null && !ADDRESS.matcher(address).matches();
            inSharedCell = "s".equals(element.getAttributeValue(null, "t"));
        } else if (name.equals("v") && inSharedCell) {
            // Until it is known to be a number.
            long before = lastStringNamed;
            lastStringNamed = Long.MAX_VALUE;
            String index = element.getElementText().trim();
            lastStringNamed = index.isEmpty() ? before : Math.max(before, Long.parseLong(index));
        }
    }
}
