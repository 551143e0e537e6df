package org.mayday.ra.store.type;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An element is a letter, and a digit that is its age. */
class MergeTest {
    @ParameterizedTest
    @CsvSource({
        "a1,    a1 b1, a1 c1, a1 c1 b1",
        "a1 b1, a1,    a1 b1 c1, a1 c1",
        "a1 b1, a1 b1 c1, a1, a1 c1",
        "a1,    a2,    a3,    a3",
        "a1,    a3,    a2,    a3",
        "a5,    a2,    a5,    a2",
        "a5,    a5,    a2,    a2",
        "a1 b1, b1,    a2 b1, a2 b1",
        "a1 b1, a2 b1, b1,    b1 a2"
    })
    void eachNodesChangeIsKept(String base, String ours, String theirs, String merged) {
        assertThat(Merge.lists(
                        words(base), words(ours), words(theirs), word -> word.charAt(0), Comparator.naturalOrder()))
                .isEqualTo(words(merged));
    }

    private static List<String> words(String text) {
        return List.of(text.split(" "));
    }
}
