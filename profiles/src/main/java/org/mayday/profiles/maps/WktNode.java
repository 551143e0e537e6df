package org.mayday.profiles.maps;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.mayday.profiles.table.BadValueException;

/** An element of a coordinate system's WKT, such as {@code UNIT["Meter",1.0]}. */
final class WktNode {
    private static final Pattern TOKEN =
            Pattern.compile("[\\s,]*+(?:(\\w++)\\s*+[\\[(]|([\\])])|\"([^\"]*+)\"|([\\w.+-]++))");
    private static final int DEEPEST = 16;

    final String keyword;
    final List<String> values = new ArrayList<>();
    private final List<WktNode> children = new ArrayList<>();

    private WktNode(String keyword) {
        this.keyword = keyword.toUpperCase(Locale.ROOT);
    }

    /** Reads the first element. Esri puts a system of heights after it. */
    static WktNode parse(String text) {
        Deque<WktNode> open = new ArrayDeque<>();
        Matcher token = TOKEN.matcher(text);
        while (token.lookingAt() && open.size() < DEEPEST && (token.group(1) != null || !open.isEmpty())) {
            if (token.group(1) != null) {
                open.push(new WktNode(token.group(1)));
            } else if (token.group(2) == null) {
                open.element().values.add(token.group(3) == null ? token.group(4) : token.group(3));
            } else if (open.size() == 1) {
                return open.pop();
            } else {
                WktNode closed = open.pop();
                open.element().children.add(closed);
            }
            token.region(token.end(), text.length());
        }
        throw malformed();
    }

    List<WktNode> all(String wanted) {
        return children.stream().filter(child -> child.keyword.equals(wanted)).collect(Collectors.toList());
    }

    Optional<WktNode> find(String wanted) {
        return all(wanted).stream().findFirst();
    }

    WktNode get(String wanted) {
        return find(wanted).orElseThrow(WktNode::malformed);
    }

    String text(int index) {
        return index < values.size() ? values.get(index) : "";
    }

    double number(int index) {
        if (!text(index).matches("[+-]?(?:\\d{1,20}\\.?\\d{0,30}|\\.\\d{1,30})(?:[eE][+-]?\\d{1,2})?")) {
            throw malformed();
        }
        return Double.parseDouble(text(index));
    }

    Optional<Integer> epsgCode() {
        return children.stream()
                .filter(child ->
                        child.keyword.matches("AUTHORITY|ID") && child.text(0).equalsIgnoreCase("EPSG"))
                .map(authority -> authority.text(1))
                .filter(code -> code.matches("\\d{4,6}"))
                .map(Integer::valueOf)
                .findFirst();
    }

    private static BadValueException malformed() {
        return new BadValueException("the coordinate system's description cannot be read" + CoordinateSystem.REMEDY);
    }
}
