package org.mayday.ims.sip;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The header lines of a message, in order. It knows which names it has, since most that are asked for are absent. */
final class Headers implements Serializable {
    static final Headers NONE = new Headers(new Header[0], 0);

    private static final long serialVersionUID = 1L;

    private final Header[] lines;
    private final long names;

    private Headers(Header[] lines, long names) {
        this.lines = lines;
        this.names = names;
    }

    private static long namesOf(Header[] lines) {
        long present = 0;
        for (Header line : lines) {
            present |= line.name().bit();
        }
        return present;
    }

    static Headers of(List<Header> lines) {
        Header[] all = lines.toArray(new Header[0]);
        return new Headers(all, namesOf(all));
    }

    static long setOf(HeaderName... members) {
        long set = 0;
        for (HeaderName name : members) {
            set |= name.bit();
        }
        return set;
    }

    int size() {
        return lines.length;
    }

    Header get(int index) {
        return lines[index];
    }

    List<Header> asList() {
        return Collections.unmodifiableList(Arrays.asList(lines));
    }

    boolean has(HeaderName name) {
        return (names & name.bit()) != 0;
    }

    /** The next line with that name, or -1. */
    int indexOf(HeaderName name, int from) {
        if (has(name)) {
            for (int i = from; i < lines.length; i++) {
                if (lines[i].name() == name) {
                    return i;
                }
            }
        }
        return -1;
    }

    @Nullable
    Header first(HeaderName name) {
        int index = indexOf(name, 0);
        return index < 0 ? null : lines[index];
    }

    /** The whole of the first line with that name, or the empty string. */
    String firstValue(HeaderName name) {
        int index = indexOf(name, 0);
        return index < 0 ? "" : lines[index].value();
    }

    Header[] named(HeaderName name) {
        int first = indexOf(name, 0);
        return first >= 0 && indexOf(name, first + 1) < 0 ? new Header[] {lines[first]} : only(name.bit()).lines;
    }

    /** On the wire. */
    int length() {
        int length = 0;
        for (Header line : lines) {
            length += line.length();
        }
        return length;
    }

    /** The lines whose names are in the set. */
    Headers only(long set) {
        if ((names & ~set) == 0) {
            return this;
        }
        Header[] kept = new Header[lines.length];
        int count = 0;
        for (Header line : lines) {
            if ((line.name().bit() & set) != 0) {
                kept[count++] = line;
            }
        }
        return new Headers(Arrays.copyOf(kept, count), names & set);
    }

    /** Puts other lines where the first with that name stood, or else at the end. */
    Headers replacing(HeaderName name, Header... others) {
        int index = indexOf(name, 0);
        if (index < 0) {
            return others.length == 0 ? this : spliced(lines.length, 0, others);
        }
        return indexOf(name, index + 1) < 0
                ? spliced(index, 1, others)
                : only(~name.bit()).spliced(index, 0, others);
    }

    /** Removes some lines at an index, and puts others there. */
    Headers spliced(int index, int removed, Header... added) {
        Header[] changed = new Header[lines.length - removed + added.length];
        System.arraycopy(lines, 0, changed, 0, index);
        System.arraycopy(added, 0, changed, index, added.length);
        System.arraycopy(lines, index + removed, changed, index + added.length, lines.length - index - removed);
        return new Headers(changed, removed == 0 ? names | namesOf(added) : namesOf(changed));
    }
}
