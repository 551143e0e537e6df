package org.mayday.ims.hss;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipUri;
import org.mayday.ims.sip.Syntax;
import org.mayday.ims.xml.Xml;

/** An initial filter criterion (TS 29.228 B.2.2): an application server, and which requests concern it. */
public final class FilterCriterion implements Serializable {
    private static final long serialVersionUID = 1L;

    private final SipUri server;
    private final String serviceInfo;
    private final boolean essential;
    private final boolean conjunctive;
    private final List<ServicePointTrigger> triggers;

    private FilterCriterion(SipUri server, Xml element) {
        this.server = server;
        serviceInfo = Elements.text(element, "ApplicationServer", "ServiceInfo");
        essential = Elements.flag(element, "ApplicationServer", "DefaultHandling");
        conjunctive = Elements.flag(element, "TriggerPoint", "ConditionTypeCNF");
        triggers = Elements.at(element, "TriggerPoint", "SPT").stream()
                .map(ServicePointTrigger::new)
                .collect(Collectors.toList());
    }

    /** Those of a service profile that apply to a registered user and name a SIP URI, in order of priority. */
    static List<FilterCriterion> allIn(Xml serviceProfile) {
        List<Xml> elements = new ArrayList<>(Elements.at(serviceProfile, "InitialFilterCriteria"));
        elements.removeIf(element -> Elements.flag(element, "ProfilePartIndicator"));
        elements.sort(Comparator.comparingLong(
                element -> Syntax.number(Elements.text(element, "Priority")).orElse(0)));
        List<FilterCriterion> criteria = new ArrayList<>();
        for (Xml element : elements) {
            Optional.of(Elements.text(element, "ApplicationServer", "ServerName"))
                    .filter(NameAddress::isUri)
                    .flatMap(SipUri::parse)
                    .ifPresent(server -> criteria.add(new FilterCriterion(server, element)));
        }
        return criteria;
    }

    /** Without a trigger point every request matches. */
    public boolean matches(SipRequest register, RegistrationType type) {
        Map<String, Boolean> groups = new HashMap<>();
        for (ServicePointTrigger trigger : triggers) {
            boolean holds = trigger.holdsFor(register, type);
            for (String group : trigger.groups()) {
                groups.merge(group, holds, conjunctive ? Boolean::logicalOr : Boolean::logicalAnd);
            }
        }
        return groups.isEmpty() || (conjunctive ? !groups.containsValue(false) : groups.containsValue(true));
    }

    public SipUri server() {
        return server;
    }

    /** Text for the server, which means nothing to the S-CSCF. */
    public Optional<String> serviceInfo() {
        return Optional.of(serviceInfo).filter(text -> !text.isEmpty());
    }

    /** Whether the default handling ends the registration when the server fails. */
    public boolean isEssential() {
        return essential;
    }
}
