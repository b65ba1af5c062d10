package dev.afp.symmetry;

import static org.assertj.core.api.Assertions.assertThat;

import dev.afp.SmallMips;
import dev.afp.StructuredMips;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.model.Variable;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;

class OrbitsTest {
    /** A symmetry takes solutions to equally good ones, so the columns of an orbit are 1 in equally many, of equal sum. */
    @Property(seed = "1", tries = 200)
    void columnsOfAnOrbitAreAlikeAmongTheSolutionsThatKeepTheDecisions(@ForAll Random random) {
        Model model = StructuredMips.symmetric(random);
        Problem problem = Problem.of(model);
        IntArrayList ones = IntArrayList.wrap(
                random.ints(random.nextInt(4) / 3, 0, problem.columnCount).toArray());
        List<double[]> points = SmallMips.feasiblePoints(model).stream()
                .filter(point -> ones.intStream().allMatch(j -> point[j] == 1))
                .toList();
        int column = random.nextInt(problem.columnCount);
        int[] orbit = new Orbits(problem, Budget.unlimited()).of(column, ones, new IntArrayList());
        Statistics.label("moves")
                .collect(orbit.length > 0)
                .coverage(seen -> seen.check(true).percentage(share -> share > 50));
        for (int other : orbit) {
            assertThat(points.stream()
                            .filter(point -> point[other] == 1)
                            .mapToDouble(problem::objective)
                            .sorted()
                            .toArray())
                    .isEqualTo(points.stream()
                            .filter(point -> point[column] == 1)
                            .mapToDouble(problem::objective)
                            .sorted()
                            .toArray());
        }
    }

    /** Refinement alone cannot tell a vertex of a triangle from one of a hexagon. */
    @Test
    void alikeNeighboursAreNotEnough() {
        ModelBuilder builder = Model.builder();
        List<Variable> x =
                IntStream.range(0, 9).mapToObj(j -> builder.binary("x" + j)).toList();
        IntStream.range(0, 9)
                .forEach(j ->
                        builder.constraint().atMostOne(List.of(x.get(j), x.get(j == 2 ? 0 : j == 8 ? 3 : j + 1))));
        assertThat(new Orbits(Problem.of(builder.build()), Budget.unlimited())
                        .of(0, new IntArrayList(), new IntArrayList()))
                .containsExactlyInAnyOrder(1, 2);
    }
}
