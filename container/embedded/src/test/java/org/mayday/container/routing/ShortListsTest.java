package org.mayday.container.routing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ShortListsTest {
    @Test
    void theyAgreeWithAnArrayListAndLeaveTheOriginalAlone() {
        Random random = new Random(20);
        List<Integer> list = List.of();
        List<Integer> expected = new ArrayList<>();
        for (int round = 0; round < 5000; round++) {
            Integer member = random.nextInt(4);
            List<Integer> original = list;
            List<Integer> before = List.copyOf(expected);
            if (random.nextInt(3) == 0) {
                list = ShortLists.with(list, member);
                expected.add(member);
            } else {
                list = ShortLists.without(list, member);
                expected.remove(member);
            }
            assertThat(list).isEqualTo(expected);
            assertThat(original).isEqualTo(before);
        }
    }
}
