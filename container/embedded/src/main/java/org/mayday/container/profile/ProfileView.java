package org.mayday.container.profile;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Objects;
import javax.slee.NoSuchObjectLocalException;
import javax.slee.profile.ProfileLocalObject;
import javax.slee.profile.ReadOnlyProfileException;
import org.jspecify.annotations.Nullable;

/** One profile behind a local object, an MBean or an event: live in the caller's transaction, or a row by itself. */
final class ProfileView implements InvocationHandler {
    final MemoryProfileTable table;
    final @Nullable String name;
    private final @Nullable Object @Nullable [] detachedRow;
    private final boolean writable;

    private ProfileView(
            MemoryProfileTable table,
            @Nullable String name,
            @Nullable Object @Nullable [] detachedRow,
            boolean writable) {
        this.table = table;
        this.name = name;
        this.detachedRow = detachedRow;
        this.writable = writable;
    }

    static ProfileView live(MemoryProfileTable table, String name, boolean writable) {
        return new ProfileView(table, name, null, writable);
    }

    /** The default profile has no name. */
    static ProfileView detached(
            MemoryProfileTable table, @Nullable String name, @Nullable Object[] row, boolean writable) {
        return new ProfileView(table, name, row, writable);
    }

    ProfileLocalObject localObject() {
        return (ProfileLocalObject) as(table.spec.localInterface);
    }

    Object as(Class<?> type) {
        return Proxy.newProxyInstance(table.spec.loader, new Class<?>[] {type}, this);
    }

    @Nullable
    Object get(ProfileAttribute attribute) {
        return ProfileAttribute.copy(row()[attribute.index()]);
    }

    private void set(ProfileAttribute attribute, @Nullable Object value) {
        if (!writable) {
            throw new ReadOnlyProfileException(this + " is read-only here");
        }
        @Nullable Object[] row = detachedRow == null ? row().clone() : detachedRow;
        row[attribute.index()] = ProfileAttribute.copy(value);
        if (detachedRow == null) {
            table.tables.workspace().write(table, Objects.requireNonNull(name), row);
        }
    }

    private @Nullable Object[] row() {
        @Nullable
        Object[] row =
                detachedRow != null ? detachedRow : table.tables.workspace().read(table, Objects.requireNonNull(name));
        if (row == null) {
            throw new NoSuchObjectLocalException(this + " has been removed");
        }
        return row;
    }

    @Override
    public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] arguments) throws Exception {
        ProfileAttribute attribute = table.spec.accessedBy(method);
        Object argument = arguments == null || arguments.length == 0 ? null : arguments[0];
        if (attribute != null) {
            if (method.getParameterCount() == 0) {
                return get(attribute);
            }
            set(attribute, argument);
            return null;
        }
        return switch (method.getName()) {
            case "getProfileName" -> name;
            case "getProfileTableName" -> table.name;
            case "getProfileTable" -> table;
            case "equals", "isIdentical" ->
                argument instanceof ProfileLocalObject && argument.toString().equals(toString());
            case "hashCode" -> toString().hashCode();
            case "toString" -> toString();
            case "remove" -> table.remove(Objects.requireNonNull(name));
            default -> table.objects.call(this, method, arguments);
        };
    }

    @Override
    public String toString() {
        return table.name + "/" + name;
    }
}
