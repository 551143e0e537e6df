package org.mayday.container.profile;

import java.lang.reflect.Method;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.slee.management.DeploymentException;
import javax.slee.profile.Profile;
import javax.slee.profile.ProfileLocalObject;
import javax.slee.profile.ProfileSpecificationID;
import org.jspecify.annotations.Nullable;
import org.mayday.container.descriptor.ConcreteClass;
import org.mayday.container.descriptor.DescriptorElement;

/** An installed profile specification. */
public final class ProfileSpec {
    final ProfileSpecificationID id;
    final ClassLoader loader;
    final boolean readOnly;
    final boolean firesEvents;
    final Class<?> cmpInterface;
    final Class<?> localInterface;
    final Class<?> managementInterface;
    final Map<String, ProfileAttribute> attributes = new LinkedHashMap<>();
    final @Nullable ConcreteClass<Profile> concrete;
    private final Map<String, ProfileAttribute> byAccessor = new HashMap<>();

    public ProfileSpec(DescriptorElement spec, ClassLoader loader) throws DeploymentException {
        spec.allow(
                "profile-spec-name",
                "profile-spec-vendor",
                "profile-spec-version",
                "library-ref",
                "profile-spec-ref",
                "profile-classes",
                "profile-hints");
        this.loader = loader;
        id = spec.id("profile-spec", ProfileSpecificationID::new);
        readOnly = spec.flag("profile-read-only", true);
        firesEvents = spec.flag("profile-events-enabled", true);
        DescriptorElement classes = spec.one("profile-classes")
                .allow(
                        "profile-cmp-interface",
                        "profile-local-interface",
                        "profile-management-interface",
                        "profile-abstract-class");
        cmpInterface = classes.one("profile-cmp-interface").load("profile-cmp-interface-name", loader);
        localInterface = load(classes, "profile-local-interface", ProfileLocalObject.class);
        managementInterface = load(classes, "profile-management-interface", cmpInterface);
        Class<?> abstractClass = load(classes, "profile-abstract-class", Object.class);
        concrete = abstractClass == Object.class ? null : new ConcreteClass<>(abstractClass, Profile.class, spec);
        readAttributes(spec);
    }

    private Class<?> load(DescriptorElement classes, String element, Class<?> fallback) throws DeploymentException {
        Optional<DescriptorElement> declared = classes.optional(element);
        return declared.isEmpty() ? fallback : declared.get().load(element + "-name", loader);
    }

    private void readAttributes(DescriptorElement spec) throws DeploymentException {
        List<Method> methods = Stream.of(cmpInterface.getMethods())
                .sorted(Comparator.comparing(Method::getName))
                .toList();
        for (Method method : methods) {
            String accessor = method.getName();
            if (method.isDefault() || !accessor.matches("[gs]et\\p{Lu}.*")) {
                throw spec.refusal(method + " is not an abstract get or set method");
            }
            if (accessor.startsWith("get") && !byAccessor.containsKey(accessor)) {
                String name = Character.toLowerCase(accessor.charAt(3)) + accessor.substring(4);
                if (!RowCodec.canStore(method.getReturnType())) {
                    throw spec.refusal("the embedded SLEE does not implement attributes of type "
                            + method.getReturnType().getTypeName() + ": " + name);
                }
                ProfileAttribute attribute = new ProfileAttribute(attributes.size(), name, method.getReturnType());
                attributes.put(name, attribute);
                byAccessor.put(accessor, attribute);
                byAccessor.put("s" + accessor.substring(1), attribute);
            }
        }
        if (!byAccessor.keySet().equals(methods.stream().map(Method::getName).collect(Collectors.toSet()))) {
            throw spec.refusal("each attribute of " + cmpInterface.getName() + " needs a get and a set method");
        }
    }

    public ProfileSpecificationID id() {
        return id;
    }

    /** The attribute that the method reads or writes, if it is a CMP accessor. */
    @Nullable
    ProfileAttribute accessedBy(Method method) {
        return byAccessor.get(method.getName());
    }
}
