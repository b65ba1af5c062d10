package dev.afp.learning;

import static org.assertj.core.api.Assertions.assertThat;

import dev.afp.SmallMips;
import dev.afp.core.Search;
import dev.afp.heuristics.dive.Rounding;
import dev.afp.model.ConstraintBuilder;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.model.Variable;
import dev.afp.problem.Problem;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LearningSearchTest {
    /** One more pigeon than holes, with a row for each pair that cannot share a hole. */
    private static Search pigeons(int holes) {
        ModelBuilder builder = Model.builder();
        List<Variable> sits = IntStream.range(0, (holes + 1) * holes)
                .mapToObj(k -> builder.binary("sits" + k))
                .toList();
        for (int first = 0; first < sits.size(); first += holes) {
            builder.constraint()
                    .sum(sits.subList(first, first + holes), each -> 1, each -> each)
                    .atLeast(1);
        }
        for (int k = 0; k < sits.size(); k++) {
            for (int other = k + holes; other < sits.size(); other += holes) {
                builder.constraint().add(sits.get(k)).add(sits.get(other)).atMost(1);
            }
        }
        return SmallMips.search(Problem.of(builder.build()), 0);
    }

    private static boolean seemsNearAfterATurn(Search search, boolean proves) {
        LearningSearch learning = new LearningSearch(search, new Rounding(search), proves);
        assertThat(learning.isOpening()).isFalse();
        learning.run(3_000_000);
        return learning.isOpening();
    }

    @Test
    void onlyShallowConflictsEarnMoreWork() {
        assertThat(seemsNearAfterATurn(pigeons(6), true)).isTrue();
        assertThat(seemsNearAfterATurn(pigeons(25), true)).isFalse();
        assertThat(seemsNearAfterATurn(pigeons(6), false)).isFalse();
    }

    private static Search searchToTheEnd(Model model, long seed) {
        Search search = SmallMips.search(Problem.of(model), seed);
        LearningSearch learning = new LearningSearch(search, new Rounding(search), true);
        for (int turn = 0; turn < 2000 && learning.isReady(); turn++) {
            learning.run(100_000);
        }
        return search;
    }

    @Property(seed = "1")
    void provesTheOptimumOfAnIntegerModel(@ForAll Random random) {
        Model model = SmallMips.generate(random, 0);
        Search search = searchToTheEnd(model, random.nextLong());
        assertThat(search.isClosed()).isTrue();
        assertThat(search.objective()).isEqualTo(SmallMips.optimum(model));
    }

    @Property(seed = "2", tries = 200)
    void withContinuousColumnsItClaimsOnlyWhatIsTrue(@ForAll Random random) {
        Model model = SmallMips.generate(random, 3);
        Search search = SmallMips.search(Problem.of(model), random.nextLong());
        new LearningSearch(search, new Rounding(search), true).run(300_000);
        assertThat(search.bound()).isLessThanOrEqualTo(SmallMips.optimum(model) + 1e-6);
    }

    /** Clauses, cliques and knapsacks on enough binaries for long chains of reasons, against a plain enumeration. */
    @Property(seed = "3", tries = 150)
    void provesTheOptimumThroughManyConflicts(@ForAll Random random) {
        int n = 16;
        ModelBuilder builder = Model.builder();
        List<Variable> x =
                IntStream.range(0, n).mapToObj(j -> builder.binary("x" + j)).toList();
        for (int row = 0; row < 26; row++) {
            int[] members = random.ints(0, n)
                    .distinct()
                    .limit(row < 3 ? 10 : 3 + random.nextInt(2))
                    .toArray();
            ConstraintBuilder sum = builder.constraint();
            int least = 0;
            for (int j : members) {
                int a = (random.nextBoolean() ? 1 : -1) * (row < 3 ? 1 + random.nextInt(9) : 1);
                least += Math.min(a, 0);
                sum.add(a, x.get(j));
            }
            sum.atMost(least + (row < 3 ? 28 : row < 6 ? 1 : members.length - 1));
        }
        builder.minimize().sum(x, each -> random.nextInt(-9, 10), each -> each);
        Model model = builder.build();
        Search search = searchToTheEnd(model, 0);
        assertThat(search.isClosed()).isTrue();
        assertThat(search.objective()).isEqualTo(enumerate(Problem.of(model)));
    }

    /** Jobs on one machine, with whole start times and an order for each pair. The times come first in the model. */
    private static Model machine(int[] durations) {
        int horizon = IntStream.of(durations).sum();
        ModelBuilder builder = Model.builder();
        List<Variable> start = IntStream.range(0, durations.length)
                .mapToObj(job -> builder.integer("start" + job, 0, horizon - durations[job]))
                .toList();
        for (int a = 0; a < durations.length; a++) {
            for (int b = a + 1; b < durations.length; b++) {
                Variable first = builder.binary("before" + a + "_" + b);
                builder.constraint()
                        .add(start.get(a))
                        .add(-1, start.get(b))
                        .add(horizon, first)
                        .atMost(horizon - durations[a]);
                builder.constraint()
                        .add(start.get(b))
                        .add(-1, start.get(a))
                        .add(-horizon, first)
                        .atMost(-durations[b]);
            }
        }
        builder.minimize().sum(start, each -> 1, each -> each);
        return builder.build();
    }

    /** The shortest job goes first (Smith, 1956). */
    @Property(seed = "4", tries = 30)
    void provesTheBestOrderOfJobsWithWideStartTimes(@ForAll Random random) {
        int[] durations = random.ints(5, 10, 60).toArray();
        int[] sorted = IntStream.of(durations).sorted().toArray();
        int waiting = IntStream.range(0, sorted.length)
                .map(k -> sorted[k] * (sorted.length - 1 - k))
                .sum();
        Search search = searchToTheEnd(machine(durations), random.nextLong());
        assertThat(search.isClosed()).isTrue();
        assertThat(search.objective()).isEqualTo(waiting);
    }

    private static double enumerate(Problem problem) {
        double best = Double.POSITIVE_INFINITY;
        double[] point = new double[problem.columnCount];
        for (int bits = 0; bits < 1 << point.length; bits++) {
            for (int j = 0; j < point.length; j++) {
                point[j] = bits >> j & 1;
            }
            best = problem.objective(point) < best && problem.satisfies(point) ? problem.objective(point) : best;
        }
        return best;
    }
}
