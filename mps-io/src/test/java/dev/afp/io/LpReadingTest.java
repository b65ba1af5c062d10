package dev.afp.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.afp.model.Model;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LpReadingTest {
    /** A tilde stands for a line end. */
    private static Model read(String rest) throws IOException {
        return Samples.read("minimise\n x + y\ns.t.\n" + rest.replace('~', '\n') + "\nend\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            r: 2x + 2e3y =< 4                | r: -inf <= 2 x 2000 y <= 4
            r: - - x - y => 1                | r: 1 <= 1 x -1 y <= inf
            r: x + 3 + x < y + 5             | r: -inf <= 2 x -1 y <= 2
            r: 3 >= x                        | r: -inf <= 1 x <= 3
            r: x ~ + y \\ remark ~ = 2       | r: 2 <= 1 x 1 y <= 2
            r: >= -1                         | r: -1 <= <= inf
            x >= 1 ~ y >= 2                  | _C2: 2 <= 1 y <= inf
            r: a[1,2].b >= 1                 | 1 a[1,2].b
            bounds ~ -inf <= x <= 5          | x [-inf, 5]
            bounds ~ z = 3                   | z [3, 3]
            bin ~ x ~ integers ~ y           | integer x [0, 1]
            bounds ~ 2 <= x <= 9 ~ semi-continuous ~ x | integer x_on
            """)
    void eachFormHasItsReading(String text, String reading) throws IOException {
        assertThat(Samples.content(read(text))).contains(reading);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            r: x y >= 1              | before 'y'
            r: x >= 1 ~ r: y >= 1    | already a row named 'r'
            r: [ x ^ 2 ] <= 1        | quadratic
            r: 1,5 x >= 1            | comma
            r: 1 <= x >= 0           | two comparisons
            """)
    void aFaultNamesItsLineAndCause(String text, String cause) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(FormatException.class)
                .hasMessageStartingWith("plan, line ")
                .hasMessageContaining(cause);
    }

    @Test
    void theDialectOfLpSolveIsRefusedByName() {
        assertThatThrownBy(() -> Samples.read("max: 3x + 2y;\nc1: x + y <= 4;\n"))
                .hasMessageContaining("lp_solve");
    }
}
