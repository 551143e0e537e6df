package javax.slee.resource;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The configuration of a resource adaptor entity. */
public final class ConfigProperties implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Map<String, Property> properties = new LinkedHashMap<>();

    public ConfigProperties() {}

    public ConfigProperties(Property[] properties) {
        for (Property property : properties) {
            addProperty(property);
        }
    }

    public Property[] getProperties() {
        return properties.values().toArray(new Property[0]);
    }

    /** Returns null if no property has that name. */
    public @Nullable Property getProperty(String name) {
        return properties.get(name);
    }

    public void addProperty(Property property) {
        if (properties.putIfAbsent(property.getName(), property) != null) {
            throw new IllegalArgumentException("Two properties are called " + property.getName());
        }
    }

    @Override
    public String toString() {
        return properties.values().toString();
    }

    /** One named and typed value. */
    public static final class Property implements Serializable {
        private static final long serialVersionUID = 1L;

        private final String name;
        private final String type;
        private Object value;

        public Property(String name, String type, Object value) {
            this.name = Objects.requireNonNull(name, "name");
            this.type = Objects.requireNonNull(type, "type");
            this.value = value;
        }

        public static Object toObject(String type, String value) {
            switch (type) {
                case "java.lang.String":
                    return value;
                case "java.lang.Integer":
                    return Integer.valueOf(value);
                case "java.lang.Long":
                    return Long.valueOf(value);
                case "java.lang.Short":
                    return Short.valueOf(value);
                case "java.lang.Byte":
                    return Byte.valueOf(value);
                case "java.lang.Double":
                    return Double.valueOf(value);
                case "java.lang.Float":
                    return Float.valueOf(value);
                case "java.lang.Boolean":
                    return Boolean.valueOf(value);
                case "java.lang.Character":
                    return value.charAt(0);
                default:
                    throw new IllegalArgumentException("A property cannot have the type " + type);
            }
        }

        public String getName() {
            return name;
        }

        public String getType() {
            return type;
        }

        public Object getValue() {
            return value;
        }

        public void setValue(Object value) {
            this.value = value;
        }

        @Override
        public String toString() {
            return name + "=" + value;
        }
    }
}
