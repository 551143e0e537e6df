package org.mayday.ims.sip;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/** An ordered list of {@code name} and {@code name=value} items. Names are compared without case. */
public final class Parameters implements Serializable {
    public static final Parameters NONE = new Parameters(new String[0]);

    private static final long serialVersionUID = 2L;

    private final String[] items;

    private Parameters(String[] items) {
        this.items = items;
    }

    public static Parameters parse(String text) {
        return parse(text, ';');
    }

    public static Parameters parse(String text, char separator) {
        return parse(text, 0, separator);
    }

    static Parameters parse(String text, int from, char separator) {
        if (from >= text.length()) {
            return NONE;
        }
        List<String> items = new ArrayList<>(4);
        Syntax.splitInto(items, text, from, separator);
        return of(items);
    }

    private static Parameters of(List<String> items) {
        return new Parameters(items.toArray(new String[0]));
    }

    public boolean has(String name) {
        return indexOf(name, 0) >= 0;
    }

    /** The value without its quotes; the empty string if the parameter has none. */
    public Optional<String> get(String name) {
        int index = indexOf(name, 0);
        return index < 0 ? Optional.empty() : Optional.of(Syntax.unquote(valueAt(index)));
    }

    /** The value as it is written. */
    public Optional<String> raw(String name) {
        int index = indexOf(name, 0);
        return index < 0 ? Optional.empty() : Optional.of(valueAt(index));
    }

    private String valueAt(int index) {
        String item = items[index];
        int equals = item.indexOf('=');
        return equals < 0 ? "" : Syntax.trimmed(item, equals + 1, item.length());
    }

    public OptionalLong number(String name) {
        return Syntax.number(get(name).orElse(""));
    }

    /** Sets a parameter to a value that is already in its written form; the empty string makes it a flag. */
    public Parameters with(String name, String written) {
        String item = written.isEmpty() ? name : name + '=' + written;
        int index = indexOf(name, 0);
        if (index >= 0 && indexOf(name, index + 1) >= 0) {
            List<String> others = new ArrayList<>(Arrays.asList(without(name).items));
            others.add(index, item);
            return of(others);
        }
        String[] changed = Arrays.copyOf(items, index < 0 ? items.length + 1 : items.length);
        changed[index < 0 ? items.length : index] = item;
        return new Parameters(changed);
    }

    public Parameters without(String name) {
        if (!has(name)) {
            return this;
        }
        List<String> kept = new ArrayList<>(Arrays.asList(items));
        kept.removeIf(item -> isNamed(item, name));
        return of(kept);
    }

    public boolean isEmpty() {
        return items.length == 0;
    }

    public String joined(String separator) {
        return items.length == 1 ? items[0] : String.join(separator, items);
    }

    /** Each item after a semicolon, as it follows a URI or a header value. */
    @Override
    public String toString() {
        return after("");
    }

    /** The text with these parameters after it. */
    String after(String text) {
        if (items.length == 0) {
            return text;
        }
        int length = text.length();
        for (String item : items) {
            length += 1 + item.length();
        }
        StringBuilder whole = new StringBuilder(length).append(text);
        for (String item : items) {
            whole.append(';').append(item);
        }
        return whole.toString();
    }

    private int indexOf(String name, int from) {
        for (int i = from; i < items.length; i++) {
            if (isNamed(items[i], name)) {
                return i;
            }
        }
        return -1;
    }

    private static boolean isNamed(String item, String name) {
        int next = name.length();
        while (next < item.length() && item.charAt(next) <= ' ') {
            next++;
        }
        boolean endsThere = next == item.length() || (next < item.length() && item.charAt(next) == '=');
        return endsThere && (item.startsWith(name) || item.regionMatches(true, 0, name, 0, name.length()));
    }
}
