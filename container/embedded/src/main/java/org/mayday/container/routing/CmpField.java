package org.mayday.container.routing;

import java.io.Serializable;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import javax.slee.ActivityContextInterface;
import javax.slee.SbbLocalObject;
import javax.slee.management.DeploymentException;
import org.jspecify.annotations.Nullable;
import org.mayday.container.descriptor.DescriptorElement;

/** A CMP field of an SBB: its place in the entity, and its value before it is first set. */
record CmpField(
        int index, Method getter, Method setter, @Nullable Object initial) {
    static CmpField read(DescriptorElement field, int index, Class<?> sbb) throws DeploymentException {
        String name = field.allow("cmp-field-name", "sbb-alias-ref").text("cmp-field-name");
        if (name.isEmpty() || !Character.isLowerCase(name.charAt(0))) {
            throw field.refusal("the CMP field " + name + " must start with a small letter");
        }
        String property = Character.toUpperCase(name.charAt(0)) + name.substring(1);
        Method getter = SbbComponent.method(field, sbb, "get" + property);
        Class<?> type = getter.getReturnType();
        boolean storable = type.isPrimitive()
                || Serializable.class.isAssignableFrom(type)
                || SbbLocalObject.class.isAssignableFrom(type)
                || type == ActivityContextInterface.class;
        if (!storable) {
            throw field.refusal(
                    "the CMP field " + name + " has the type " + type.getName() + ", which is not Serializable");
        }
        Object initial = type.isPrimitive() ? Array.get(Array.newInstance(type, 1), 0) : null;
        return new CmpField(index, getter, SbbComponent.method(field, sbb, "set" + property, type), initial);
    }

    /** A reference to an entity or activity that is gone reads as null. */
    @Nullable
    Object get(SbbEntity entity) {
        Object value = entity.fields[index];
        if (value == null) {
            return initial;
        }
        if (value instanceof CmpRules.Verified stored) {
            return stored.value;
        }
        if (value instanceof SbbEntity other) {
            return other.isRemoved() ? null : other.localObject();
        }
        return value instanceof ActivityContext activity && activity.hasEnded() ? null : value;
    }

    void set(SbbEntity entity, @Nullable Object value) {
        Object before = entity.fields[index];
        entity.router.transaction().onRollback(() -> entity.fields[index] = before);
        if (value instanceof SbbLocalObject local) {
            entity.fields[index] = LocalObject.referent(local);
        } else if (value == null || value instanceof ActivityContext) {
            entity.fields[index] = value;
        } else {
            entity.fields[index] = entity.router.cmpRules.admit(value);
        }
    }
}
