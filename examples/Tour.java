package examples;

import dev.afp.LazyRows;
import dev.afp.Options;
import dev.afp.Result;
import dev.afp.Solver;
import dev.afp.model.Expression;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.model.Variables2;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/**
 * Finds the shortest tour through random cities. The rows against subtours are too many to write down, so they are lazy.
 *
 * <pre>java -cp afp/target/afp.jar examples/Tour.java [CITIES]</pre>
 */
public final class Tour {
    public final List<Integer> cities;

    private final int[] x;
    private final int[] y;

    public Tour(int count, long seed) {
        Random random = new Random(seed);
        cities = IntStream.range(0, count).boxed().toList();
        x = random.ints(count, 0, 1000).toArray();
        y = random.ints(count, 0, 1000).toArray();
    }

    public long distance(int a, int b) {
        return Math.round(Math.hypot(x[a] - x[b], y[a] - y[b]));
    }

    public Result solve(Options options) {
        // The model begins.
        ModelBuilder builder = Model.builder();
        Variables2<Integer, Integer> road = builder.binaries("road").over(cities, cities, (a, b) -> a < b);
        for (int city : cities) {
            builder.constraint("visit", city)
                    .sum(road.slice(city))
                    .sum(road.sliceSecond(city))
                    .equalTo(2);
        }
        builder.minimize().add(road.sum(this::distance));
        LazyRows noSubtours = candidate -> subtours((a, b) -> candidate.isTrue(road.get(a, b))).stream()
                .map(part -> Expression.sum(part, a -> road.slice(a).sum(b -> part.contains(b) ? 1 : 0))
                        .atMost(part.size() - 1))
                .toList();
        return Solver.solve(builder.build(), options.withLazyRows(noSubtours));
        // The model ends.
    }

    /** The cycles with at most half of the cities, which a whole tour has none of. A road goes from the lower number. */
    public List<List<Integer>> subtours(BiPredicate<Integer, Integer> isUsed) {
        List<List<Integer>> cycles = new ArrayList<>();
        List<Integer> left = new ArrayList<>(cities);
        while (!left.isEmpty()) {
            List<Integer> cycle = new ArrayList<>(List.of(left.remove(0)));
            for (int k = 0; k < cycle.size(); k++) {
                int from = cycle.get(k);
                left.stream()
                        .filter(to -> isUsed.test(Math.min(from, to), Math.max(from, to)))
                        .forEach(cycle::add);
                left.removeAll(cycle);
            }
            cycles.add(cycle);
        }
        return cycles.stream()
                .filter(cycle -> 2 * cycle.size() <= cities.size())
                .toList();
    }

    public static void main(String[] args) {
        int count = args.length > 0 ? Integer.parseInt(args[0]) : 100;
        Result result = new Tour(count, 1).solve(Options.defaults());
        System.out.println(result + ", after " + result.statistics());
    }
}
