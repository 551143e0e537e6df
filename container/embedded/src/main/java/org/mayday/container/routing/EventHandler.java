package org.mayday.container.routing;

import java.lang.reflect.Method;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import javax.slee.ActivityContextInterface;
import javax.slee.InitialEventSelector;
import javax.slee.management.DeploymentException;
import org.jspecify.annotations.Nullable;
import org.mayday.container.descriptor.DescriptorElement;

/** An {@code event} element of an SBB's descriptor, with the methods that it names. */
record EventHandler(
        String name,
        Method method,
        boolean initial,
        Set<String> variables,
        @Nullable Method selector) {
    private static final Set<String> VARIABLES = Set.of("ActivityContext", "Address", "EventType", "Event");

    static EventHandler read(DescriptorElement event, EventType type, Class<?> sbb) throws DeploymentException {
        event.allow("event-name", "event-type-ref", "initial-event-select", "initial-event-selector-method-name");
        String name = event.text("event-name");
        if (!event.attribute("event-direction", "").equals("Receive") || event.flag("mask-on-attach", false)) {
            throw event.refusal(
                    name + ": the embedded SLEE implements only event-direction=\"Receive\", without mask-on-attach");
        }
        Set<String> variables = event.all("initial-event-select").stream()
                .map(select -> select.attribute("variable", ""))
                .collect(Collectors.toSet());
        if (!VARIABLES.containsAll(variables)) {
            throw event.refusal(name + ": the embedded SLEE selects only by " + new TreeSet<>(VARIABLES));
        }
        Optional<DescriptorElement> selectorName = event.optional("initial-event-selector-method-name");
        Method selector = selectorName.isEmpty()
                ? null
                : SbbComponent.method(event, sbb, selectorName.get().text(), InitialEventSelector.class);
        boolean initial = event.flag("initial-event", false);
        if (initial && selector == null && variables.isEmpty()) {
            throw event.refusal(name + " is initial, but has neither a variable nor a selector method");
        }
        Method method = SbbComponent.method(event, sbb, "on" + name, type.eventClass(), ActivityContextInterface.class);
        return new EventHandler(name, method, initial, variables, selector);
    }
}
