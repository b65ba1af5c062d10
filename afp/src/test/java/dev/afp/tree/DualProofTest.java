package dev.afp.tree;

import static org.assertj.core.api.Assertions.assertThat;

import dev.afp.SmallMips;
import dev.afp.StructuredMips;
import dev.afp.core.propagation.Domain;
import dev.afp.lp.engine.Simplex;
import dev.afp.lp.state.Outcome;
import dev.afp.model.Model;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

class DualProofTest {
    @Property(seed = "1", tries = 1500)
    void itExcludesItsNodeAndKeepsEverySolutionUpToTheCutoff(@ForAll Random random) {
        Model model = random.nextBoolean() ? SmallMips.generate(random, 3) : StructuredMips.network(random);
        Problem problem = Problem.of(model);
        List<double[]> points = SmallMips.feasiblePoints(model);
        if (points.isEmpty()) {
            return;
        }
        double cutoff = problem.objective(points.get(random.nextInt(points.size())));
        Domain node = new Domain(problem, Budget.unlimited());
        for (int j : problem.integers) {
            if (random.nextBoolean()) {
                fix(node, j, Tolerances.clamp(random.nextInt(-1, 3), problem.lower[j], problem.upper[j]));
            }
        }
        Simplex lp = new Simplex(problem, Budget.unlimited());
        node.flushTo(lp);
        Outcome outcome = lp.solveAndProve(false);
        boolean expensive = outcome == Outcome.OPTIMAL && lp.bound() + problem.offset > cutoff + 1e-3;
        DualProof proof = expensive || outcome == Outcome.INFEASIBLE
                ? new ProofDerivation(problem, lp, node, Budget.unlimited()).derive(expensive, 0)
                : null;
        Statistics.label("proof").collect(proof == null ? "none" : outcome).coverage(seen -> {
            seen.check(Outcome.OPTIMAL).percentage(share -> share > 10);
            seen.check(Outcome.INFEASIBLE).percentage(share -> share > 10);
        });
        if (proof != null) {
            assertThat(proof.room(node, cutoff)).isNegative();
            points.stream()
                    .filter(point -> problem.objective(point) <= cutoff)
                    .forEach(point -> assertKeeps(proof, problem, point, cutoff, random));
        }
    }

    private static void assertKeeps(DualProof proof, Problem problem, double[] point, double cutoff, Random random) {
        Domain domain = new Domain(problem, Budget.unlimited());
        for (int j : problem.integers) {
            if (random.nextInt(4) > 0) {
                fix(domain, j, point[j]);
            }
        }
        double room = proof.room(domain, cutoff);
        assertThat(room).isNotNegative();
        proof.apply(domain, cutoff);
        assertThat(domain.hasConflict()).isFalse();
        for (int j : problem.integers) {
            assertThat(point[j]).isBetween(domain.lower[j], domain.upper[j]);
        }
    }

    private static void fix(Domain domain, int column, double value) {
        domain.tighten(Domain.side(column, false), value);
        domain.tighten(Domain.side(column, true), value);
    }
}
