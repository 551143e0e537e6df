package org.mayday.container.resource;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.slee.management.DeploymentException;
import javax.slee.resource.ConfigProperties;
import javax.slee.resource.ResourceAdaptor;
import javax.slee.resource.ResourceAdaptorID;
import javax.slee.resource.ResourceAdaptorTypeID;
import org.mayday.container.descriptor.DescriptorElement;

/** An installed resource adaptor, from which entities are made. */
public record Adaptor(
        ResourceAdaptorID id,
        Class<?> type,
        ClassLoader loader,
        List<AdaptorType> types,
        List<DescriptorElement> properties) {
    public static Adaptor read(
            DescriptorElement adaptor, ClassLoader loader, Map<ResourceAdaptorTypeID, AdaptorType> installed)
            throws DeploymentException {
        adaptor.allow(
                "resource-adaptor-name",
                "resource-adaptor-vendor",
                "resource-adaptor-version",
                "resource-adaptor-type-ref",
                "library-ref",
                "profile-spec-ref",
                "resource-adaptor-classes",
                "config-property");
        List<AdaptorType> types = new ArrayList<>();
        for (DescriptorElement reference : adaptor.all("resource-adaptor-type-ref")) {
            types.add(reference.resolve("resource-adaptor-type", ResourceAdaptorTypeID::new, installed));
        }
        Class<?> type = adaptor.one("resource-adaptor-classes")
                .allow("resource-adaptor-class")
                .one("resource-adaptor-class")
                .load("resource-adaptor-class-name", loader);
        if (types.isEmpty() || !ResourceAdaptor.class.isAssignableFrom(type)) {
            throw adaptor.refusal(type.getName() + " must implement ResourceAdaptor and have a resource adaptor type");
        }
        return new Adaptor(
                adaptor.id("resource-adaptor", ResourceAdaptorID::new),
                type,
                loader,
                types,
                adaptor.all("config-property"));
    }

    /** The descriptor's defaults, overridden by an {@code ra-entity} of deploy-config.xml. */
    ConfigProperties configuration(DescriptorElement entity) throws DeploymentException {
        ConfigProperties configuration = new ConfigProperties();
        for (DescriptorElement property : properties) {
            String valueType = property.text("config-property-type");
            Object value = property.optional("config-property-value")
                    .map(text -> ConfigProperties.Property.toObject(valueType, text.text()))
                    .orElse(null);
            configuration.addProperty(
                    new ConfigProperties.Property(property.text("config-property-name"), valueType, value));
        }
        for (DescriptorElement setting :
                entity.optional("properties").map(DescriptorElement::children).orElse(List.of())) {
            ConfigProperties.Property property = configuration.getProperty(setting.attribute("name", ""));
            if (property == null) {
                throw setting.refusal(id + " has no property " + setting.attribute("name", ""));
            }
            property.setValue(ConfigProperties.Property.toObject(property.getType(), setting.attribute("value", "")));
        }
        for (ConfigProperties.Property property : configuration.getProperties()) {
            if (property.getValue() == null) {
                throw entity.refusal("the property " + property.getName() + " has no value");
            }
        }
        return configuration;
    }
}
