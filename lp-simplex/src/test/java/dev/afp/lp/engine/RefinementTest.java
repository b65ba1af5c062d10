package dev.afp.lp.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.afp.lp.state.Outcome;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.model.Variable;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import org.junit.jupiter.api.Test;

class RefinementTest {
    /** The basis misses a bound and a sign, both within the tolerances. Each takes one pivot, unless mending one spoils the other. */
    @Test
    void aSlightGainDoesNotMisleadTheDualRatioTest() {
        ModelBuilder builder = Model.builder();
        Variable basic = builder.continuous("basic", 0, Double.POSITIVE_INFINITY);
        Variable cheap = builder.continuous("cheap", 0, Double.POSITIVE_INFINITY);
        Variable dear = builder.continuous("dear", 0, Double.POSITIVE_INFINITY);
        Variable slight = builder.continuous("slight", 0, Double.POSITIVE_INFINITY);
        builder.constraint("balance")
                .add(basic)
                .add(-0.75, cheap)
                .add(-1.25, dear)
                .equalTo(-5e-8);
        builder.constraint("limit").add(slight).add(cheap).add(dear).atMost(1);
        builder.minimize().add(basic).add(cheap).add(4, dear).add(-1e-10, slight);
        Budget budget = Budget.unlimited();
        Simplex lp = new Simplex(Problem.of(builder.build()), budget);
        BasisSnapshot basis = new BasisSnapshot(6);
        basis.set(basic.index(), true, false);
        basis.set(5, true, false);
        lp.setBasis(basis);
        assertThat(lp.solveCarefully()).isEqualTo(Outcome.OPTIMAL);
        assertThat(lp.value(cheap.index())).isBetween(6.6e-8, 6.7e-8);
        assertThat(lp.value(slight.index())).isBetween(0.999, 1.0);
        assertThat(budget.pivots()).isEqualTo(2);
    }
}
