package org.mayday.ims.sip;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/** An ordered list of {@code name} and {@code name=value} items. Names are compared without case. */
public final class Parameters implements Serializable {
    public static final Parameters NONE = new Parameters(Collections.emptyList());

    private static final long serialVersionUID = 1L;
    private static final int USUAL_LENGTH = 160;

    private final List<String> items;

    private Parameters(List<String> items) {
        this.items = items;
    }

    public static Parameters parse(String text) {
        return parse(text, ';');
    }

    public static Parameters parse(String text, char separator) {
        return text.isEmpty() ? NONE : new Parameters(Syntax.split(text, separator));
    }

    public boolean has(String name) {
        return indexOf(name) >= 0;
    }

    /** The value without its quotes; the empty string if the parameter has none. */
    public Optional<String> get(String name) {
        return raw(name).map(Syntax::unquote);
    }

    /** The value as it is written. */
    public Optional<String> raw(String name) {
        int index = indexOf(name);
        if (index < 0) {
            return Optional.empty();
        }
        String item = items.get(index);
        int equals = item.indexOf('=');
        return Optional.of(equals < 0 ? "" : item.substring(equals + 1).trim());
    }

    public OptionalLong number(String name) {
        return Syntax.number(get(name).orElse(""));
    }

    /** Sets a parameter to a value that is already in its written form; the empty string makes it a flag. */
    public Parameters with(String name, String written) {
        String item = written.isEmpty() ? name : name + '=' + written;
        int index = indexOf(name);
        List<String> changed = new ArrayList<>(items.size() + 1);
        changed.addAll(index < 0 ? items : without(name).items);
        changed.add(index < 0 ? changed.size() : index, item);
        return new Parameters(changed);
    }

    public Parameters without(String name) {
        if (!has(name)) {
            return this;
        }
        List<String> kept = new ArrayList<>(items);
        kept.removeIf(item -> isNamed(item, name));
        return new Parameters(kept);
    }

    public boolean isEmpty() {
        return items.isEmpty();
    }

    public String joined(String separator) {
        return String.join(separator, items);
    }

    /** Each item after a semicolon, as it follows a URI or a header value. */
    @Override
    public String toString() {
        if (items.isEmpty()) {
            return "";
        }
        StringBuilder text = new StringBuilder(USUAL_LENGTH);
        for (String item : items) {
            text.append(';').append(item);
        }
        return text.toString();
    }

    private int indexOf(String name) {
        for (int i = 0; i < items.size(); i++) {
            if (isNamed(items.get(i), name)) {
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
