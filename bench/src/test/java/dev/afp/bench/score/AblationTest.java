package dev.afp.bench.score;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class AblationTest {
    /** With the shift, the ratios are 4 and 1: their logarithms are ln 2 from their mean. */
    @Test
    void aRatioIsTheGeometricMeanOverModelsWhichTakeTheSeedsInTurn() {
        Ablation ablation = new Ablation(List.of("pump"), 2);
        ablation.add(new double[] {0.099, 0.399});
        assertThat(ablation.nextSeed()).isEqualTo(1);
        ablation.add(new double[] {0, 0});
        assertThat(ablation.nextSeed()).isZero();
        assertThat(ablation.table().toString()).endsWith("| pump | 2 | 0.693 | 4 | 1 |\n");
    }
}
