package org.mayday.container;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import javax.slee.EventTypeID;
import javax.slee.SbbID;
import javax.slee.ServiceID;
import javax.slee.resource.ResourceAdaptorTypeID;
import org.mayday.container.descriptor.ComponentModules;
import org.mayday.container.resource.Adaptor;
import org.mayday.container.resource.AdaptorEntity;
import org.mayday.container.resource.AdaptorType;
import org.mayday.container.routing.EventType;
import org.mayday.container.routing.SbbComponent;
import org.mayday.container.routing.SleeService;

/** What is installed, by ID. */
final class InstalledComponents {
    final ComponentModules modules;
    final Map<EventTypeID, EventType> eventTypes = new ConcurrentHashMap<>();
    final Map<ResourceAdaptorTypeID, AdaptorType> adaptorTypes = new HashMap<>();
    /** By the text of the ID, as deploy-config.xml writes it. */
    final Map<String, Adaptor> adaptors = new HashMap<>();

    final Map<String, AdaptorEntity> entities = new LinkedHashMap<>();
    final Map<String, AdaptorEntity> links = new HashMap<>();
    final Map<SbbID, SbbComponent> sbbs = new HashMap<>();
    final Map<ServiceID, SleeService> services = new LinkedHashMap<>();

    InstalledComponents(List<String> sharedPackages) {
        modules = new ComponentModules(sharedPackages);
    }
}
