package dev.afp.lp;

import static dev.afp.lp.Certificates.assertSame;
import static dev.afp.lp.Certificates.optimum;
import static dev.afp.lp.DenseLp.NONE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.model.Variable;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CrashTest {
    /** Each flow has a column that pays for it, written with either sign of the row and of that column. */
    @Property(seed = "1")
    void columnsThatPayForARowLeaveTheVerdictExact(@ForAll Random random) {
        int flows = random.nextInt(1, 4);
        DenseLp lp = new DenseLp(2 * flows);
        double[] demand = new double[2 * flows];
        for (int flow = 0; flow < flows; flow++) {
            int payer = flows + flow;
            double direction = random.nextBoolean() ? 1 : -1;
            double reach = random.nextBoolean() ? NONE : random.nextInt(1, 4);
            lp.cost[flow] = random.nextInt(-4, 5);
            lp.upper[flow] = random.nextBoolean() ? NONE : random.nextInt(1, 6);
            lp.cost[payer] = direction * random.nextInt(1, 9);
            lp.lower[payer] = direction > 0 ? 0 : -reach;
            lp.upper[payer] = direction > 0 ? reach : 0;
            double sign = random.nextBoolean() ? 1 : -1;
            double far = random.nextBoolean() ? NONE : random.nextInt(3);
            double[] a = new double[2 * flows];
            a[flow] = sign;
            a[random.nextInt(flows)] += sign * random.nextInt(2);
            a[payer] = -sign * direction * random.nextInt(1, 5);
            lp.rows.add(sign > 0 ? new DenseLp.Row(a, -far, 0) : new DenseLp.Row(a, 0, far));
            demand[flow] = 1;
        }
        lp.rows.add(new DenseLp.Row(demand, random.nextInt(8), NONE));
        assertSame(optimum(lp), ExactSimplex.optimum(lp));
    }

    /** The arcs that are cheapest to use are the costliest to open. */
    @Test
    void aFlowGoesStraightToTheArcThatIsCheapestWithItsFixedCharge() {
        ModelBuilder builder = Model.builder();
        Variable[] flows = IntStream.range(0, 30)
                .mapToObj(arc -> builder.continuous("flow" + arc, 0, 10))
                .toArray(Variable[]::new);
        var demand = builder.constraint();
        for (Variable flow : flows) {
            Variable open = builder.continuous("open" + flow.index(), 0, 1);
            builder.constraint().add(flow).add(-10, open).atMost(0);
            builder.minimize().add(1 + flow.index(), flow).add(1000 - 20 * flow.index(), open);
            demand.add(flow);
        }
        demand.equalTo(5);
        LinearProgram lp = LinearProgram.of(builder.build());
        assertThat(lp.solve()).isEqualTo(LpStatus.OPTIMAL);
        assertSame(lp.objective(), 5 * 30 + 0.5 * 420);
        assertThat(lp.iterations()).isEqualTo(1);
    }
}
