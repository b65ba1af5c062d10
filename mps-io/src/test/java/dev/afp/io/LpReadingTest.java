package dev.afp.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.afp.model.Model;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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
            bounds ~ 2 <= x <= 9 ~ semi-continuous ~ x | x [2, 9] or 0
            semi continuous ~ x >= 2.5       | x [2.5, inf] or 0
            bounds ~ x >= 1 ~ s.c. ~ x >= 3  | x [3, inf]~
            Semi Integers ~ x >= 3           | integer x [3, inf] or 0
            bounds ~ x >= 3 ~ s.i. ~ x       | integer x [3, inf] or 0
            gens ~ x ~ bins ~ y              | integer x [0, inf]~integer y [0, 1]
            r: x + bins >= 1 ~ gen ~ bins ~ y | integer y [0, inf]~integer bins [0, inf]
            Lazy Constraints 3 ~ x <= 4      | _C1: -inf <= 1 x <= 4
            Lazy Constraints ~ 3 x <= 4      | _C1: -inf <= 3 x <= 4
            Delayed Rows ~ r: x <= 4         | r: -inf <= 1 x <= 4
            Model Cuts ~ r: x <= 4           | + 0~x [0, inf]
            r: y = 0 -> x >= 2 ~ bin ~ y     | r: y = 0 -> 2 <= 1 x <= inf
            s: 2 x + 1 y + 3 z = S2          | s: S2 [y, x, z]
            s: S2:: x:2 ~ y:1 ~ r: 3 x >= 1  | r: 1 <= 3 x <= inf~x [0, inf]~y [0, inf]~s: S2 [y, x]
            S1:: x:1 y:2 ~ r: 1 <= x <= 3    | r: 1 <= 1 x <= 3
            / 2 remarks ~ r: x >= 1          | r: 1 <= 1 x <= inf
            sos ~ s: S1 :: x:1 y:2 ~ S2:: y:1 | s: S1 [x, y]~sos2: S2 [y]
            """)
    void eachFormHasItsReading(String text, String reading) throws IOException {
        assertThat(Samples.content(read(text))).contains(reading.replace('~', '\n'));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            r: x y >= 1              | before 'y'
            partial integers ~ x >= 2 | 'partial integers' is not supported
            bounds ~ Unknown ~ x <= 2 | 'Unknown'
            r: y = 1 <-> x >= 2      | <->
            r: y = 1 -> x >= 2       | not binary
            sos ~ S2:: x:1 y:1       | same weight
            sos ~ S1:: x:1 x:2       | twice
            s: x + y = S1 ~ r: S1 >= 0 | could be a type of SOS
            r: [ x ^ 2 ] <= 1        | quadratic
            r: 1,5 x >= 1            | comma
            r: x/2 >= 1              | 'x/2' is a formula
            r: x ~ / 2 >= 1          | '/'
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

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            r: x >= 1 ~ r: y >= 1          | r_1: 1 <= 1 y   | row named 'r'
            bounds ~ x <= 7 ~ x free       | x [-inf, 7]     | keeps the upper bound
            r: x + lot_1 >= 1 ~ gen ~ lot1 | lot_1 [0, inf]  | 'lot1' under gen is taken for a variable, though no other row or objective has it; did you mean 'lot_1'?
            bounds ~ X <= 3                | x [0, inf]      | did you mean 'x'?
            bin ~ x ~ Flags ~ y            | integer Flags   | 'Flags' under bin
            Extra ~ - x >= 1               | 1 Extra         | 'Extra' alone on its line
            r: x + y <= room               | -1 room         | 'room' on the right side
            integers ~ x                   | x [0, inf]      | Xpress would give it 1
            """)
    void aDoubtfulFormGetsAWarning(String rest, String reading, String warning) throws IOException {
        List<String> warnings = new ArrayList<>();
        Model model = Samples.read("min\n x + y\nst\n" + rest.replace('~', '\n') + "\nend\n", warnings::add);
        assertThat(Samples.content(model)).contains(reading);
        assertThat(warnings).singleElement().asString().contains(warning).contains("line");
    }

    @ParameterizedTest
    @ValueSource(strings = {"(x", "y)", "(x)", "abs(x)", "z/2", "x\u2013y", "x\u00b2", "x\u00d7y", "x;"})
    void aNameThatLooksLikeAFormulaIsNamedInAWarning(String name) throws IOException {
        List<String> warnings = new ArrayList<>();
        Samples.read("min\n x + y\nst\n 2 " + name + " >= 1\nend\n", warnings::add);
        assertThat(warnings).singleElement().asString().contains("line 4", "'" + name + "'");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x(1,2)",
                "x_(1,_'a')",
                "x[a/b]",
                "x(1)(2)",
                "flow(N/A)",
                "cost_$/MWh",
                "max(3)",
                "t_2020/01/02",
                "größe"
            })
    void namesThatToolsWriteGetNone(String name) throws IOException {
        List<String> warnings = new ArrayList<>();
        assertThat(Samples.read("min\n x + y\nst\n 2 " + name + " >= 1\nend\n", warnings::add)
                        .variable(name))
                .isPresent();
        assertThat(warnings).isEmpty();
    }
}
