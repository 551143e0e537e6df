package org.mayday.ims.hss;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.mayday.ims.xml.Xml;

/** Reads a user profile by its elements' names alone, since HSSs differ in whether they give it a namespace. */
final class Elements {
    private Elements() {}

    /** The elements at the end of a path of names. */
    static List<Xml> at(Xml parent, String... path) {
        List<Xml> found = Collections.singletonList(parent);
        for (String name : path) {
            List<Xml> next = new ArrayList<>();
            for (Xml each : found) {
                next.addAll(each.children());
            }
            next.removeIf(each -> !each.name().equals(name));
            found = next;
        }
        return found;
    }

    /** The text of the first of them, or the empty string. */
    static String text(Xml parent, String... path) {
        return at(parent, path).stream()
                .findFirst()
                .map(each -> each.text().trim())
                .orElse("");
    }

    /** An xs:boolean that is false if absent. */
    static boolean flag(Xml parent, String... path) {
        String text = text(parent, path);
        return text.equals("1") || text.equals("true");
    }
}
