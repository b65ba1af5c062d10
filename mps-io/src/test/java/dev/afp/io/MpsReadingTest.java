package dev.afp.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.afp.model.Constraint;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MpsReadingTest {
    private static final String PLAN = "ROWS\n N cost\n G need\nCOLUMNS\n x cost 1 need 2\nRHS\n rhs need 4\nENDATA\n";

    /** The plan with a piece of text put before another; a semicolon stands for a line end. */
    private static String plan(String before, String added) {
        return PLAN.replace(before, added.replace(';', '\n') + "\n" + before);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ROWS    | OBJSENSE MAXIMIZE                      | max 1 x            |
            ROWS    | *SENSE:Maximize                        | max 1 x            | PuLP
            ROWS    | NAME a b c;* remark                    | min 1 x            |
            COLUMNS | " N other"                             | min 1 x            | dropped
            COLUMNS | " N other;OBJNAME; other"              | min 0 x            | dropped
            COLUMNS | LAZYCONS; L lazy                       | lazy: -inf <= <= 0 |
            ENDATA  | " cost 5"                              | + -5               |
            ENDATA  | " second need 9"                       | need: 4 <=         | several sets
            ENDATA  | RANGES; need -3                        | 4 <= 2 x <= 7      |
            RHS     | " x need 1D1"                          | 12 x               | summed
            RHS     | " y need .5 $ remark; x cost 1."       | min 2 x 0 y        |
            RHS     | " m 'MARKER' 'INTORG'; k need 1"       | integer k [0, 1]   | binary
            ENDATA  | BOUNDS; UP b x -2                      | x [-inf, -2]       | negative
            ENDATA  | BOUNDS; UP x -2; LO x -5               | x [-5, -2]         |
            ENDATA  | BOUNDS; UP b x 3; MI b x 0             | x [-inf, 3]        |
            ENDATA  | BOUNDS; LO b x -1e20; UP b x Infinity  | x [-inf, inf]      |
            ENDATA  | BOUNDS; BV b x 1                       | integer x [0, 1]   |
            ENDATA  | BOUNDS; LI b x -4; UI b x 4            | integer x [-4, 4]  |
            ENDATA  | BOUNDS; FX b x 2.5                     | x [2.5, 2.5]       |
            ENDATA  | BOUNDS; LO b x 3; UP b x 1             | x [3, 1]           |
            ENDATA  | BOUNDS; LO b x 3; SC b x 8             | x [3, 8] or 0      |
            ENDATA  | BOUNDS; LO b x 3; UP b x 8; SC b x     | x [3, 8] or 0      |
            ENDATA  | BOUNDS; LO b x 3; SC b x 1e30          | x [3, inf] or 0    |
            ENDATA  | BOUNDS; UP b z 1                       | z [0, 1]           | 'z' in BOUNDS
            ENDATA  | BOUNDS; BV z 1                         | integer z [0, 1]   | 'z' in BOUNDS
            ENDATA  | BOUNDS; BV b x;INDICATORS; IF need x 0 | need: x = 0 -> 4   |
            ENDATA  | SOS; S2 SOS curve 1.0; SOS x 5         | curve: S2 [x]      |
            COLUMNS | LAZYCONS 2; L lazy                     | lazy: -inf <= <= 0 |
            """)
    void eachFormHasItsReading(String before, String added, String reading, String warning) throws IOException {
        List<String> warnings = new ArrayList<>();
        assertThat(Samples.content(Samples.read(plan(before, added), warnings::add)))
                .contains(reading);
        if (warning != null) {
            assertThat(warnings).singleElement().asString().contains(warning).contains("line");
        }
    }

    @ParameterizedTest
    @CsvSource({"L, 3, 1, 4", "L, -3, 1, 4", "G, 3, 4, 7", "E, 3, 4, 7", "E, -3, 1, 4"})
    void aRangeDependsOnTheRowsType(String type, int range, double lower, double upper) throws IOException {
        Constraint row = Samples.read(plan("ENDATA", "RANGES; r need " + range).replace(" G ", " " + type + " "))
                .constraints()
                .get(0);
        assertThat(List.of(row.lower(), row.upper())).containsExactly(lower, upper);
    }

    @ParameterizedTest
    @CsvSource({
        "L, 1e20, 1e20, 0, Infinity",
        "G, -1e30, 1e30, -Infinity, 0",
        "E, 1e20, -1e20, 0, Infinity",
        "L, 4, 1e30, -Infinity, 4"
    })
    void aRangeComesOffASideThatStandsForInfinity(String type, String side, String range, double lower, double upper)
            throws IOException {
        Constraint row = Samples.read(plan("ENDATA", "RANGES; r need " + range)
                        .replace(" G ", " " + type + " ")
                        .replace("need 4", "need " + side))
                .constraints()
                .get(0);
        assertThat(List.of(row.lower(), row.upper())).containsExactly(lower, upper);
    }

    @Test
    void fixedNamesMayHoldBlanks() throws IOException {
        String fixed = Samples.MPS.replace("rolls ", "ro lls").replace("bound     rolls", "bound     ro lls");
        assertThat(Samples.content(Samples.read(fixed))).isEqualTo(Samples.CONTENT.replace("rolls", "ro lls"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            RHS     | " y NEED 1"                    | 6 | unknown row 'NEED'; did you mean 'need'?
            RHS     | " y need 1,5"                  | 6 | comma
            RHS     | " y\u00a0need 1"               | 6 | no-break spaces
            RHS     | " y need NaN"                  | 6 | NaN
            COLUMNS | " L need"                      | 4 | need
            ENDATA  | BOUNDS; UP b z                 | 9 | unknown column
            ENDATA  | BOUNDS; XX b x 1               | 9 | bound type
            ENDATA  | BOUND                          | 8 | did you mean 'BOUNDS'?
            ENDATA  | CSECTION; x                    | 8 | CSECTION
            ENDATA  | ENDATA;BOUNDS; UP b x 1        | 9 | follows ENDATA
            ENDATA  | INDICATORS; IF need x 1        | 9 | not binary
            """)
    void aFaultNamesTheFileTheLineAndTheCause(String before, String added, int line, String cause) {
        assertThatThrownBy(() -> Samples.read(plan(before, added)))
                .isInstanceOf(FormatException.class)
                .hasMessageStartingWith("plan, line " + line + ": ")
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource({"MIN, 100", "MAX, -100"})
    void lpSolveWritesTheConstantOfTheMinimisation(String sense, double constant) throws IOException {
        String text = "*<meta creator='lp_solve v5.5'>\nOBJSENSE " + sense + "\n" + plan("ENDATA", " rhs cost 100");
        assertThat(Samples.read(text).objectiveConstant()).isEqualTo(constant);
    }

    @Test
    void theNameOfTheModelIsHeldToTheLimit() {
        assertThatThrownBy(() -> Samples.read("NAME " + "n".repeat(4097) + "\n" + PLAN))
                .hasMessageContaining("line 1")
                .hasMessageContaining("4096");
    }
}
