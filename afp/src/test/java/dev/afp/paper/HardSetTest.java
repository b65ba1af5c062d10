package dev.afp.paper;

import static org.assertj.core.api.Assertions.assertThat;

import dev.afp.sparse.Rng;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HardSetTest {
    private static final int[] ALL = IntStream.range(0, 20).toArray();

    private final HardSet set = new HardSet(ALL, ALL.length, new Rng(1));

    private static double[] fractionalOn(int from, int to) {
        return Arrays.stream(ALL)
                .mapToDouble(j -> j >= from && j < to ? 0.5 : 1)
                .toArray();
    }

    @ParameterizedTest
    @CsvSource({
        "11, FIRST_STAGE_FAILED, 8", "11, SOLVED, 8", "1, SOLVED, 1",
        "11, SECOND_STAGE_FAILED, 14", "10, SECOND_STAGE_FAILED, 12", "19, SECOND_STAGE_FAILED, 20"
    })
    void eachEndingChangesTheNumberOfHardVariables(int before, HardSet.Ending ending, int after) {
        set.begin(fractionalOn(0, before));
        assertThat(set.size()).isEqualTo(before);
        set.update(ending, ALL, fractionalOn(0, 0));
        assertThat(set.size()).isEqualTo(after);
    }

    @Test
    void theMostOftenFractionalAreHard() {
        set.begin(fractionalOn(3, 8));
        assertThat(set.hard()).containsExactly(3, 4, 5, 6, 7);
        set.update(HardSet.Ending.FIRST_STAGE_FAILED, set.hard(), fractionalOn(4, 20));
        assertThat(set.hard()).containsExactly(4, 5, 6, 7);
        assertThat(set.easy()).hasSize(16).contains(3);
    }
}
