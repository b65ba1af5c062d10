package dev.afp.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.afp.model.Model;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuadraticReadingTest {
    private static final String ROWS = "NAME q;ROWS; N obj; G c;COLUMNS; a obj 1 c 1; b obj 1 c 1;RHS; rhs c 10;";

    private static Model read(String lines) throws IOException {
        return ModelFiles.read(
                new ByteArrayInputStream(lines.replace(';', '\n').getBytes(StandardCharsets.UTF_8)),
                "q",
                warning -> {});
    }

    /** Each states a + b + (a² + 4ab + 7b²)/2. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                ROWS + "QUADOBJ; a a 1; a b 2; b b 7;ENDATA",
                ROWS + "QUADOBJ; a a 1; b a 2 b 7;ENDATA",
                ROWS + "QMATRIX; a a 1; a b 2; b a 2; b b 7;ENDATA",
                ROWS + "QSECTION obj; a a 1; b a 2; b b 7;ENDATA",
                ROWS + "QSECTION obj; a a 1; a b 2; b a 2; b b 7;ENDATA",
                ROWS + "ENDATA;NAME q;QMATRIX; a a 1; a b 2; b a 2; b b 7;ENDATA",
                "Minimize; obj: a + b + [ a ^ 2 + 4 a * b + 7 b ^ 2 ] / 2;Subject To; c: a + b >= 10;End",
                "min; a+b+[a^2+2a*b+2 b*a+7b*b]/2;st; a + b >= 10;End",
                "min;obj:;+1 a;+1 b;- [;-1 a ^ 2;-4 a * b;-7 b ^ 2;];/ 2;s.t.;c: a + b >= 10;end",
                "min; [ a ^ 2 + 4 a * b + 7 b ^ 2 ] / 2 + a + b;st; a + b >= 10;End"
            })
    void everySpellingGivesTheSameObjective(String text) throws IOException {
        assertThat(read(text).solution(new double[] {3, 5}).objective()).isEqualTo(8 + (9 + 60 + 175) / 2.0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                ROWS + "QUADOBJ; a b 2; b a 2;ENDATA | 12 | one triangle",
                ROWS + "QMATRIX; a a 1; a b 2;ENDATA | 12 | symmetric",
                ROWS + "QUADOBJ; a a 1; a a 1;ENDATA | 12 | already",
                ROWS + "QUADOBJ; a z 1;ENDATA | 11 | z",
                ROWS + "QSECTION c; a a 1;ENDATA | 10 | row with quadratic terms",
                ROWS + "QCMATRIX c; a a 1;ENDATA | 10 | row with quadratic terms",
                "min; [ a ^ 2 ];st; a >= 1;End | 2 | / 2",
                "min; a ^ 2;st; a >= 1;End | 2 | [ ... ] / 2",
                "min; [ a ^ 3 ] / 2;st; a >= 1;End | 2 | square",
                "min; [ a ] / 2;st; a >= 1;End | 2 | square",
                "min; a;st; [ a ^ 2 ] <= 1;End | 4 | row with quadratic terms"
            })
    void whatIsAmbiguousOrUnsupportedIsRefusedAtItsLine(String text, long line, String cause) {
        assertThatExceptionOfType(FormatException.class)
                .isThrownBy(() -> read(text))
                .withMessageContaining(cause)
                .extracting(FormatException::line)
                .isEqualTo(line);
    }
}
