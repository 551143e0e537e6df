package org.mayday.container;

import java.util.HashMap;
import java.util.Map;
import javax.slee.management.DeploymentException;
import javax.slee.profile.ProfileFacility;
import javax.slee.profile.ProfileTableActivityContextInterfaceFactory;
import javax.slee.resource.ConfigProperties;
import javax.slee.resource.ResourceAdaptorTypeID;
import org.mayday.container.descriptor.DescriptorElement;
import org.mayday.container.naming.ComponentEnvironment;
import org.mayday.container.resource.AdaptorEntity;
import org.mayday.container.resource.AdaptorType;
import org.mayday.container.resource.Facilities;

/** Builds the JNDI bindings of an SBB from its descriptor. */
final class SbbEnvironment {
    private SbbEnvironment() {}

    static Map<String, Object> of(DescriptorElement sbb, InstalledComponents installed, Facilities facilities)
            throws DeploymentException {
        Map<String, Object> bindings = new HashMap<>(facilities.router().facilities());
        bindings.put(ProfileFacility.JNDI_NAME, facilities.profiles());
        bindings.put(ProfileTableActivityContextInterfaceFactory.JNDI_NAME, facilities.profiles());
        for (DescriptorElement entry : sbb.all("env-entry")) {
            bindings.put(
                    name(entry.one("env-entry-name")),
                    ConfigProperties.Property.toObject(entry.text("env-entry-type"), entry.text("env-entry-value")));
        }
        for (DescriptorElement binding : sbb.all("resource-adaptor-type-binding")) {
            binding.allow(
                    "resource-adaptor-type-ref",
                    "activity-context-interface-factory-name",
                    "resource-adaptor-entity-binding");
            AdaptorType type = binding.one("resource-adaptor-type-ref")
                    .resolve("resource-adaptor-type", ResourceAdaptorTypeID::new, installed.adaptorTypes);
            for (DescriptorElement factory : binding.all("activity-context-interface-factory-name")) {
                bindings.put(
                        name(factory),
                        type.contextFactory()
                                .orElseThrow(() ->
                                        factory.refusal(type.id() + " has no activity context interface factory")));
            }
            for (DescriptorElement entity : binding.all("resource-adaptor-entity-binding")) {
                bindings.put(name(entity.one("resource-adaptor-object-name")), linked(entity, type, installed));
            }
        }
        return bindings;
    }

    private static Object linked(DescriptorElement binding, AdaptorType type, InstalledComponents installed)
            throws DeploymentException {
        String link = binding.text("resource-adaptor-entity-link");
        AdaptorEntity entity = installed.links.get(link);
        if (entity == null) {
            throw binding.refusal("the link " + link + " must be bound by a unit that is deployed before this one");
        }
        return entity.sbbInterface(type)
                .orElseThrow(() -> binding.refusal("the entity at " + link + " offers no interface of " + type.id()));
    }

    private static String name(DescriptorElement element) {
        return ComponentEnvironment.ROOT + "/" + element.text();
    }
}
