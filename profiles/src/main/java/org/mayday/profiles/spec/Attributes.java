package org.mayday.profiles.spec;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mayday.profiles.table.Column;
import org.mayday.profiles.table.ColumnSyntax;
import org.mayday.profiles.table.Table;

/** Moves the texts of a row to and from the attributes of a profile, which are named after the table's columns. */
public final class Attributes {
    private final List<Column<?>> columns;
    private final List<Method> getters = new ArrayList<>();
    private final List<Method> setters = new ArrayList<>();

    Attributes(Table<?> table, Class<?> cmpInterface) {
        columns = table.columns();
        for (Column<?> column : columns) {
            String name = Character.toUpperCase(column.name().charAt(0))
                    + column.name().substring(1);
            try {
                getters.add(cmpInterface.getMethod("get" + name));
                setters.add(cmpInterface.getMethod("set" + name, typeOf(column.storage())));
            } catch (NoSuchMethodException missing) {
                throw new IllegalStateException(cmpInterface + " lacks the attribute " + column.name(), missing);
            }
        }
    }

    /** Reads any object that has the table's CMP interface. */
    public List<String> read(Object profile) {
        List<String> texts = new ArrayList<>(columns.size());
        for (int i = 0; i < columns.size(); i++) {
            texts.add(toText(columns.get(i).storage(), invoke(getters.get(i), profile)));
        }
        return texts;
    }

    void write(Object profile, List<String> texts) {
        for (int i = 0; i < columns.size(); i++) {
            invoke(setters.get(i), profile, new Object[] {
                toAttribute(columns.get(i).storage(), texts.get(i))
            });
        }
    }

    private static Class<?> typeOf(ColumnSyntax.Storage storage) {
        switch (storage) {
            case FLAG:
                return Boolean.class;
            case NUMBER:
                return Integer.class;
            case WORDS:
            case CHUNKS:
                return String[].class;
            default:
                return String.class;
        }
    }

    private static @Nullable Object toAttribute(ColumnSyntax.Storage storage, String text) {
        if (storage == ColumnSyntax.Storage.WORDS && !text.isEmpty()) {
            return text.split(" ", -1);
        }
        return storage == ColumnSyntax.Storage.CHUNKS && !text.isEmpty() ? Chunks.split(text) : storage.typed(text);
    }

    private static String toText(ColumnSyntax.Storage storage, @Nullable Object attribute) {
        if (!(attribute instanceof String[])) {
            return Objects.toString(attribute, "");
        }
        String[] elements =
                Arrays.stream((String[]) attribute).filter(Objects::nonNull).toArray(String[]::new);
        return storage == ColumnSyntax.Storage.CHUNKS ? Chunks.join(elements) : String.join(" ", elements);
    }

    private static @Nullable Object invoke(Method accessor, Object profile, @Nullable Object... arguments) {
        try {
            return accessor.invoke(profile, arguments);
        } catch (InvocationTargetException failure) {
            throw new IllegalStateException(accessor.getName() + " failed: " + failure.getCause(), failure);
        } catch (IllegalAccessException hidden) {
            throw new IllegalStateException(accessor + " is not public", hidden);
        }
    }
}
