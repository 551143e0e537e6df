package org.mayday.ims.hss;

import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.xml.Xml;

/** One condition of a filter criterion (TS 29.228 B.2.3), as it applies to a REGISTER. */
final class ServicePointTrigger implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final String ORIGINATING = "0";

    private final boolean negated;
    private final List<String> groups;
    private final List<String> registrationTypes;
    private final String method;
    private final String requestUri;
    private final String header;
    private final String content;
    private final String sessionCase;

    ServicePointTrigger(Xml element) {
        negated = Elements.flag(element, "ConditionNegated");
        groups = texts(Elements.at(element, "Group"));
        registrationTypes = texts(Elements.at(element, "Extension", "RegistrationType"));
        method = Elements.text(element, "Method");
        requestUri = Elements.text(element, "RequestURI");
        header = Elements.text(element, "SIPHeader", "Header");
        content = Elements.text(element, "SIPHeader", "Content");
        sessionCase = Elements.text(element, "SessionCase");
    }

    List<String> groups() {
        return groups.isEmpty() ? Collections.singletonList("0") : groups;
    }

    boolean holdsFor(SipRequest register, RegistrationType type) {
        return negated != isMet(register, type);
    }

    /** A REGISTER has no session description, so a condition on one is never met. */
    private boolean isMet(SipRequest register, RegistrationType type) {
        if (!method.isEmpty()) {
            return register.is(method) && (registrationTypes.isEmpty() || registrationTypes.contains(type.code()));
        }
        if (!requestUri.isEmpty()) {
            return occurs(requestUri, register.uri());
        }
        if (!header.isEmpty()) {
            return register.linesSpelt(header).stream().anyMatch(line -> occurs(content, line));
        }
        return sessionCase.equals(ORIGINATING);
    }

    private static boolean occurs(String expression, String text) {
        try {
            return Pattern.compile(expression).matcher(text).find();
        } catch (PatternSyntaxException unusable) {
            return false;
        }
    }

    private static List<String> texts(List<Xml> elements) {
        return elements.stream().map(element -> element.text().trim()).collect(Collectors.toList());
    }
}
