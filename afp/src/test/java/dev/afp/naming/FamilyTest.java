package dev.afp.naming;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FamilyTest {
    @Test
    void namesThatDifferOnlyInTheirSeparatorsShareNoCell() {
        assertThat(Family.of(List.of("z1", "z_1", "z2", "z_2", "z__1"), name -> name))
                .extracting(family -> family.name + family.members)
                .containsExactly("z[0, 2]", "z_*[1, 3]", "z__1[4]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            x[3,mon] x[4,mon]                          | x[*,mon]
            x_3_mon x_3_tue                            | x[3,*]
            x(3_mon) x(4_tue)                          | x[*,*]
            x_(3,_'mon') x_(4,_'mon')                  | x[*,mon]
            x[3][mon] x[4][mon]                        | x[*,mon]
            x#3#mon x#4#mon                            | x[*,mon]
            x1 x2 total                                | x[*] total
            max_hours_1 max_days_1 max_hours_2 _ [ ()  | max_hours[*] max_days_1 _ [ ()
            """)
    void namesFallIntoFamilies(String names, String patterns) {
        assertThat(Family.of(List.of(names.split(" ")), name -> name))
                .extracting(Family::pattern)
                .containsExactly(patterns.split(" "));
    }
}
