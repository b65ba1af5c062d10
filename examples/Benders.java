package examples;

import dev.afp.LazyRows;
import dev.afp.Options;
import dev.afp.Result;
import dev.afp.Solver;
import dev.afp.Suggestions;
import dev.afp.UserCuts;
import dev.afp.lp.LinearProgram;
import dev.afp.model.Expression;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.model.Relation;
import dev.afp.model.Variable;
import dev.afp.model.Variables1;
import dev.afp.model.Variables2;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Chooses sites by Benders' decomposition. The master knows only which sites are open, and an estimate of the cost of shipping. A
 * linear program prices each candidate. Its duals give a cut, and its cost makes the candidate a solution, which is handed in.
 *
 * <pre>java -cp afp/target/afp.jar examples/Benders.java</pre>
 */
public final class Benders {
    private static final double CAPACITY = 300;
    private static final double LOST_SALE = 200;

    private final List<Integer> sites = IntStream.range(0, 20).boxed().toList();
    private final List<Integer> customers = IntStream.range(0, 60).boxed().toList();
    private final Random random = new Random(1);
    private final double[] rent = random.doubles(sites.size(), 2000, 4000).toArray();
    private final double[] demand = random.doubles(customers.size(), 10, 40).toArray();
    private final double[] x =
            random.doubles(sites.size() + customers.size(), 0, 100).toArray();
    private final double[] y = random.doubles(x.length, 0, 100).toArray();
    private final Suggestions priced = new Suggestions();

    private Benders() {}

    /** The whole model. With {@code open} fixed and no rent, it is the subproblem. */
    private Variables1<Integer> addNetwork(ModelBuilder builder) {
        Variables1<Integer> open = builder.binaries("open").over(sites);
        Variables2<Integer, Integer> ships =
                builder.reals("ships", 0, Double.POSITIVE_INFINITY).over(sites, customers);
        for (int site : sites) {
            builder.constraint("capacity", site)
                    .sum(ships.slice(site))
                    .add(-CAPACITY, open.get(site))
                    .atMost(0);
        }
        for (int customer : customers) {
            builder.constraint("demand", customer)
                    .sum(ships.sliceSecond(customer))
                    .soft(LOST_SALE)
                    .atLeast(demand[customer]);
        }
        builder.minimize()
                .add(ships.sum((site, customer) ->
                        Math.hypot(x[site] - x[sites.size() + customer], y[site] - y[sites.size() + customer])));
        return open;
    }

    private Result solveAsOne(Options options) {
        ModelBuilder builder = Model.builder();
        Variables1<Integer> open = addNetwork(builder);
        builder.minimize().add(open.sum(site -> rent[site]));
        return Solver.solve(builder.build(), options);
    }

    private Result decompose(Options options) {
        ModelBuilder network = Model.builder();
        Variables1<Integer> given = addNetwork(network);
        LinearProgram shipping = LinearProgram.of(network.build());

        ModelBuilder master = Model.builder();
        Variables1<Integer> open = master.binaries("open").over(sites);
        Variable estimate = master.continuous("estimate", 0, Double.POSITIVE_INFINITY);
        master.minimize().add(open.sum(site -> rent[site])).add(estimate);

        UserCuts cut = point -> {
            sites.forEach(site ->
                    shipping.setBounds(given.get(site), point.value(open.get(site)), point.value(open.get(site))));
            shipping.solve();
            Relation tangent = estimate.atLeast(Expression.sum(
                            sites,
                            site -> shipping.reducedCost(given.get(site)),
                            site -> open.get(site).minus(point.value(open.get(site))))
                    .plus(shipping.objective()));
            return shipping.objective() > (1 + 1e-6) * point.value(estimate) ? List.of(tangent) : List.of();
        };
        LazyRows judge = candidate -> {
            List<Relation> rows = cut.separate(candidate);
            if (!rows.isEmpty()) {
                double[] corrected = candidate.values();
                corrected[estimate.index()] = shipping.objective();
                priced.offer(candidate.model().solution(corrected));
            }
            return rows;
        };
        return Solver.solve(
                master.build(), options.withLazyRows(judge).withCuts(cut).withSuggestions(priced));
    }

    public static void main(String[] args) {
        Benders benders = new Benders();
        Options options = Options.defaults().withGap(0.002).withWorkLimit(2);
        double decomposed = benders.decompose(options).objective().orElseThrow();
        double whole = benders.solveAsOne(options).objective().orElseThrow();
        System.out.printf(
                Locale.ROOT,
                "Decomposed %.0f, as one model %.0f: %+.2f%%%n",
                decomposed,
                whole,
                100 * (decomposed / whole - 1));
    }
}
