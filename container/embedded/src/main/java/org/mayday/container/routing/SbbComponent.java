package org.mayday.container.routing;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.slee.EventTypeID;
import javax.slee.Sbb;
import javax.slee.SbbID;
import javax.slee.SbbLocalObject;
import javax.slee.management.DeploymentException;
import org.jspecify.annotations.Nullable;
import org.mayday.container.descriptor.ConcreteClass;
import org.mayday.container.descriptor.DescriptorElement;

/** An installed SBB: its descriptor, resolved once into methods. */
public final class SbbComponent {
    /** What an abstract method of the SBB does. */
    interface Accessor {
        @Nullable
        Object apply(SbbEntity entity, Object[] arguments);
    }

    /** A get-child-relation method. */
    record Relation(SbbComponent child, byte priority) {}

    final SbbID id;
    final ClassLoader loader;
    final boolean reentrant;
    final ConcreteClass<Sbb> concrete;
    final Map<String, Object> environment;
    final Map<EventType, EventHandler> handlers = new LinkedHashMap<>();
    final MethodTable<Accessor> accessors = new MethodTable<>();
    final MethodTable<Method> localMethods = new MethodTable<>();
    final List<Relation> relations = new ArrayList<>();
    final Constructor<?> localObjectConstructor;
    final int fieldCount;
    private final DescriptorElement descriptor;
    private final DescriptorElement classElement;
    private final Class<?> abstractClass;

    /** The environment holds the SBB's JNDI bindings by their full names. */
    public SbbComponent(
            DescriptorElement sbb,
            ClassLoader loader,
            Map<EventTypeID, EventType> eventTypes,
            Map<String, Object> environment)
            throws DeploymentException {
        descriptor = sbb.allow(
                "sbb-name",
                "sbb-vendor",
                "sbb-version",
                "sbb-alias",
                "library-ref",
                "sbb-ref",
                "profile-spec-ref",
                "sbb-classes",
                "event",
                "env-entry",
                "resource-adaptor-type-binding");
        this.loader = loader;
        this.environment = environment;
        id = sbb.id("sbb", SbbID::new);
        DescriptorElement classes = sbb.one("sbb-classes").allow("sbb-abstract-class", "sbb-local-interface");
        classElement = classes.one("sbb-abstract-class")
                .allow("sbb-abstract-class-name", "cmp-field", "get-child-relation-method");
        reentrant = classElement.flag("reentrant", false);
        abstractClass = classElement.load("sbb-abstract-class-name", loader);
        concrete = new ConcreteClass<>(abstractClass, Sbb.class, sbb);
        localObjectConstructor = readLocalInterface(classes);
        fieldCount = readFields();
        for (DescriptorElement event : sbb.all("event")) {
            EventType type = event.one("event-type-ref").resolve("event-type", EventTypeID::new, eventTypes);
            if (handlers.put(type, EventHandler.read(event, type, abstractClass)) != null) {
                throw event.refusal(id.getName() + " has two handlers for " + type);
            }
        }
    }

    private Constructor<?> readLocalInterface(DescriptorElement classes) throws DeploymentException {
        Optional<DescriptorElement> declared = classes.optional("sbb-local-interface");
        Class<?> type =
                declared.isEmpty() ? SbbLocalObject.class : declared.get().load("sbb-local-interface-name", loader);
        if (!SbbLocalObject.class.isAssignableFrom(type) || !Modifier.isPublic(type.getModifiers())) {
            throw classes.refusal(type.getName() + " must be public and extend SbbLocalObject");
        }
        for (Method local : type.getMethods()) {
            if (local.getDeclaringClass() != SbbLocalObject.class) {
                localMethods.put(local, method(classes, abstractClass, local.getName(), local.getParameterTypes()));
            }
        }
        return LocalObject.constructorFor(type, loader);
    }

    private int readFields() throws DeploymentException {
        int count = 0;
        for (DescriptorElement element : classElement.all("cmp-field")) {
            CmpField field = CmpField.read(element, count++, abstractClass);
            accessors.put(field.getter(), (entity, arguments) -> field.get(entity));
            accessors.put(field.setter(), (entity, arguments) -> {
                field.set(entity, arguments[0]);
                return null;
            });
        }
        return count;
    }

    /** Resolves the child relations, once every SBB of the unit is installed. */
    public void link(Map<SbbID, SbbComponent> installed) throws DeploymentException {
        Map<String, SbbComponent> aliases = new HashMap<>();
        descriptor.optional("sbb-alias").ifPresent(alias -> aliases.put(alias.text(), this));
        for (DescriptorElement reference : descriptor.all("sbb-ref")) {
            aliases.put(reference.text("sbb-alias"), reference.resolve("sbb", SbbID::new, installed));
        }
        for (DescriptorElement element : classElement.all("get-child-relation-method")) {
            element.allow("sbb-alias-ref", "get-child-relation-method-name", "default-priority");
            SbbComponent child = aliases.get(element.text("sbb-alias-ref"));
            if (child == null) {
                throw element.refusal("no SBB has the alias " + element.text("sbb-alias-ref"));
            }
            Relation relation = new Relation(child, Byte.parseByte(element.text("default-priority")));
            int index = relations.size();
            relations.add(relation);
            accessors.put(
                    method(element, abstractClass, element.text("get-child-relation-method-name")),
                    (entity, arguments) -> new ChildEntities(entity, index, relation));
        }
        for (Method method : abstractClass.getMethods()) {
            if (Modifier.isAbstract(method.getModifiers()) != accessors.has(method)) {
                throw descriptor.refusal(abstractClass.getName() + "." + method.getName()
                        + ": CMP accessors and child relation methods must be abstract, and no others");
            }
        }
    }

    public SbbID id() {
        return id;
    }

    boolean receives(EventType type) {
        return handlers.containsKey(type);
    }

    static Method method(DescriptorElement descriptor, Class<?> sbb, String name, Class<?>... parameters)
            throws DeploymentException {
        try {
            Method method = sbb.getMethod(name, parameters);
            if (method.isDefault()) {
                throw descriptor.refusal(
                        sbb.getName() + " must implement " + name + " in a class, not in an interface");
            }
            method.setAccessible(true);
            return method;
        } catch (NoSuchMethodException e) {
            throw descriptor.refusal("the public method " + e.getMessage() + " is missing");
        }
    }
}
