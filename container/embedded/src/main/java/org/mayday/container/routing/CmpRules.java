package org.mayday.container.routing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.slee.SLEEException;

/**
 * Refuses a CMP value that can be changed by reference. Restcomm keeps the reference too, so such a change would outlive
 * a rollback.
 */
public final class CmpRules {

    /** Immutable classes with a field that is not final. */
    private static final Set<Class<?>> KNOWN_IMMUTABLE =
            Set.of(String.class, BigDecimal.class, BigInteger.class, SleeTimers.Entry.class);

    private static final ClassValue<Optional<String>> MUTABLE_PART = new ClassValue<>() {
        @Override
        protected Optional<String> computeValue(Class<?> type) {
            return mutablePart(type);
        }
    };

    /** A value, and its serialized form at the time when it was stored. */
    static final class Verified {
        final Object value;
        private byte[] form;

        private Verified(Object value, byte[] form) {
            this.value = value;
            this.form = form;
        }
    }

    private final List<String> violations = new CopyOnWriteArrayList<>();
    private volatile boolean verifying;

    /** For tests: serializes each value when it is set and after each transaction, and compares the two. */
    public void verifyEachValue() {
        verifying = true;
    }

    /** What was refused while values were verified. */
    public List<String> violations() {
        return List.copyOf(violations);
    }

    /** Returns what the entity keeps for the value. */
    Object admit(Object value) {
        Optional<String> part = MUTABLE_PART.get(value.getClass());
        if (part.isPresent()) {
            throw violation(value, "must be immutable, but " + part.get());
        }
        return verifying ? new Verified(value, serialize(value)) : value;
    }

    void verifyUnchanged(SbbEntity entity) {
        if (!verifying) {
            return;
        }
        for (Object field : entity.fields) {
            if (field instanceof Verified stored) {
                byte[] before = stored.form;
                stored.form = serialize(stored.value);
                if (!Arrays.equals(before, stored.form)) {
                    throw violation(stored.value, "was changed by reference");
                }
            }
        }
    }

    private static Optional<String> mutablePart(Class<?> type) {
        if (type.isArray()) {
            return Optional.of("it is an array");
        }
        if (KNOWN_IMMUTABLE.contains(type) || Enum.class.isAssignableFrom(type)) {
            return Optional.empty();
        }
        // The JDK's mutable collections keep their contents in transient fields.
        boolean jdkCollection = type.getName().startsWith("java.util.") && Cloneable.class.isAssignableFrom(type);
        if (jdkCollection) {
            return Optional.of("it is a mutable class of the JDK");
        }
        for (Class<?> level = type; level != null; level = level.getSuperclass()) {
            for (Field field : level.getDeclaredFields()) {
                if ((field.getModifiers() & (Modifier.FINAL | Modifier.STATIC | Modifier.TRANSIENT)) == 0) {
                    return Optional.of("its field " + field.getName() + " is neither final nor transient");
                }
            }
        }
        return Optional.empty();
    }

    private byte[] serialize(Object value) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ValueStream(bytes)) {
            out.writeObject(value);
        } catch (IOException e) {
            throw violation(value, "cannot be serialized: " + e);
        }
        return bytes.toByteArray();
    }

    private SLEEException violation(Object value, String cause) {
        String message = "The CMP value " + value.getClass().getName() + " " + cause;
        if (verifying) {
            violations.add(message);
        }
        return new SLEEException(message);
    }

    /** Writes a timer's ID as a number, since the ID is the timer itself here. */
    private static final class ValueStream extends ObjectOutputStream {
        ValueStream(ByteArrayOutputStream bytes) throws IOException {
            super(bytes);
            enableReplaceObject(true);
        }

        @Override
        protected Object replaceObject(Object part) {
            return part instanceof SleeTimers.Entry ? System.identityHashCode(part) : part;
        }
    }
}
