package org.mayday.profiles.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.mayday.ims.hss.UserProfile;
import org.mayday.ims.xml.UnreadableXmlException;
import org.mayday.ims.xml.Xml;
import org.mayday.profiles.rows.Subscriber;

/** Writes a row of {@code subscribers} as the user profile that an HSS would send (TS 29.228 annex E). */
final class SubscriberDocument {
    private static final String ON_REGISTER = element(
            "TriggerPoint",
            element("ConditionTypeCNF", "0") + element("SPT", element("Group", "0") + element("Method", "REGISTER")));

    private SubscriberDocument() {}

    static UserProfile profileOf(Subscriber subscriber) {
        StringBuilder service = new StringBuilder();
        subscriber.identities().forEach(uri -> service.append(identity(subscriber, uri)));
        int priority = 0;
        for (String server : subscriber.applicationServers()) {
            service.append(element(
                    "InitialFilterCriteria",
                    element("Priority", Integer.toString(priority++))
                            + ON_REGISTER
                            + element(
                                    "ApplicationServer",
                                    text("ServerName", server) + element("DefaultHandling", "0"))));
        }
        String location = subscriber
                .referenceLocation()
                .map(line -> extension(extension(element("ReferenceLocationInformation", text("AccessValue", line)))))
                .orElse("");
        String document = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>"
                + element(
                        "IMSSubscription",
                        text("PrivateID", subscriber.name())
                                + element("ServiceProfile", service.toString())
                                + location);
        try {
            return new UserProfile(document.getBytes(UTF_8), subscriber.charging());
        } catch (UnreadableXmlException impossible) {
            throw new IllegalStateException("the profile of " + subscriber + " cannot be read back", impossible);
        }
    }

    private static String identity(Subscriber subscriber, String uri) {
        String extras =
                subscriber.displayName().map(name -> text("DisplayName", name)).orElse("")
                        + (subscriber.isTraced() ? extension(element("ServiceLevelTraceInfo", "")) : "");
        return element(
                "PublicIdentity",
                element("BarringIndication", subscriber.bars(uri) ? "1" : "0")
                        + text("Identity", uri)
                        + (extras.isEmpty() ? "" : extension(extension(extras))));
    }

    private static String extension(String content) {
        return element("Extension", content);
    }

    private static String text(String name, String text) {
        return element(name, Xml.escape(text));
    }

    private static String element(String name, String content) {
        return '<' + name + '>' + content + "</" + name + '>';
    }
}
