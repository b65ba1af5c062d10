package dev.afp.lp.dual;

import static org.assertj.core.api.Assertions.assertThat;

import dev.afp.lp.state.ScaledLp;
import dev.afp.lp.state.Tableau;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class DualRatioTestTest {
    /** One row, whose only candidate has the given reduced cost and entry. */
    private static int choose(double reducedCost, double entry) {
        ModelBuilder builder = Model.builder();
        builder.constraint()
                .add(builder.continuous("x", 0, Double.POSITIVE_INFINITY))
                .atLeast(1);
        Tableau tableau = new Tableau(ScaledLp.of(Problem.of(builder.build()), Budget.unlimited()), Budget.unlimited());
        tableau.resetToLogicals();
        tableau.reducedCost[0] = reducedCost;
        tableau.pivotRow.count = 1;
        tableau.pivotRow.value[0] = entry;
        return new DualRatioTest(tableau).choose(1, 1, 1e-9);
    }

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aHugeReducedCostStillEnters() {
        for (int entry = 1; entry < 200; entry++) {
            assertThat(choose(0x1p40, entry)).isZero();
        }
    }

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aRuinedReducedCostGivesNoPivot() {
        assertThat(choose(Double.NaN, 1)).isEqualTo(-1);
    }
}
