package examples;

import dev.afp.Options;
import dev.afp.Result;
import dev.afp.Solver;
import dev.afp.Suggestions;
import dev.afp.UserCuts;
import dev.afp.model.Expression;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.model.Relation;
import dev.afp.model.Solution;
import dev.afp.model.Variable;
import dev.afp.model.Variables2;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Plans routes for vehicles of one capacity. Capacity cuts reject whole points and tighten fractional ones, and a heuristic of ruin
 * and recreate hands in plans while the tree searches. Place 0 is the depot.
 *
 * <pre>java -cp afp/target/afp.jar examples/Routes.java [CUSTOMERS]</pre>
 */
public final class Routes {
    private static final int CAPACITY = 100;

    private final int[] demand;

    private final List<Integer> places;
    private final int[] x;
    private final int[] y;
    private final Random random = new Random(1);
    private final Suggestions plans = new Suggestions();
    private final ModelBuilder builder = Model.builder();
    private final Variables2<Integer, Integer> road;
    private List<List<Integer>> current = new ArrayList<>();
    private long shortest = Long.MAX_VALUE;
    private int steps;

    public Routes(int customers, long seed) {
        Random data = new Random(seed);
        places = IntStream.rangeClosed(0, customers).boxed().toList();
        x = data.ints(customers + 1, 0, 1000).toArray();
        y = data.ints(customers + 1, 0, 1000).toArray();
        demand = data.ints(customers + 1, 1, 31).toArray();
        demand[0] = 0;
        road = builder.integers("road", 0, 2).over(places, places, (a, b) -> a < b);
        for (int customer : places.subList(1, places.size())) {
            builder.constraint("visit", customer)
                    .sum(road.slice(customer))
                    .sum(road.sliceSecond(customer))
                    .equalTo(2);
            // Only a route to one customer uses a road twice.
            road.slice(customer).forEach(between -> builder.setBounds(between, 0, 1));
        }
        builder.minimize().add(road.sum(this::distance));
    }

    private long distance(int a, int b) {
        return Math.round(Math.hypot(x[a] - x[b], y[a] - y[b]));
    }

    private Variable between(int a, int b) {
        return road.get(Math.min(a, b), Math.max(a, b));
    }

    public Result solve(Options options) {
        searchPlans(20_000);
        UserCuts cuts = point -> {
            searchPlans(50);
            return capacityCuts(point);
        };
        return Solver.solve(
                builder.build(),
                options.withLazyRows(this::capacityCuts).withCuts(cuts).withSuggestions(plans));
    }

    /** Grows a set from each customer, always by the one that is most tied to it, and cuts it where that is violated most. */
    private List<Relation> capacityCuts(Solution point) {
        double[][] used = new double[places.size()][places.size()];
        for (int a : places) {
            for (int b = 1; b < a; b++) {
                used[a][b] = point.value(between(a, b));
                used[b][a] = used[a][b];
            }
        }
        Set<BitSet> violated = new LinkedHashSet<>();
        for (int seed = 1; seed < places.size(); seed++) {
            violated.add(mostViolatedSet(seed, used));
        }
        return violated.stream()
                .filter(set -> !set.isEmpty())
                .map(this::capacityCut)
                .toList();
    }

    private BitSet mostViolatedSet(int seed, double[][] used) {
        BitSet set = new BitSet();
        BitSet best = new BitSet();
        double[] ties = new double[places.size()];
        double inside = 0;
        double worst = 0.02;
        int load = 0;
        for (int next = seed; next > 0; ) {
            set.set(next);
            inside += ties[next];
            load += demand[next];
            double excess = inside - set.cardinality() + vehicles(load);
            if (excess > worst) {
                worst = excess;
                best = (BitSet) set.clone();
            }
            int added = next;
            next = 0;
            for (int other = set.nextClearBit(1); other < ties.length; other = set.nextClearBit(other + 1)) {
                ties[other] += used[added][other];
                next = next == 0 || ties[other] > ties[next] ? other : next;
            }
        }
        return best;
    }

    private static int vehicles(int load) {
        return (load + CAPACITY - 1) / CAPACITY;
    }

    /** Each vehicle that a set needs takes one road from inside it. A large set says the same in fewer terms about the other places. */
    private Relation capacityCut(BitSet set) {
        List<Integer> members = set.stream().boxed().toList();
        int needed =
                vehicles(members.stream().mapToInt(member -> demand[member]).sum());
        if (2 * members.size() <= places.size()) {
            return inside(members).atMost(members.size() - needed);
        }
        List<Integer> others = places.stream().filter(place -> !set.get(place)).toList();
        return inside(others).plus(-0.5, Expression.sum(road.slice(0))).atMost(others.size() - 1 - needed);
    }

    private Expression inside(List<Integer> set) {
        return Expression.sum(
                set, a -> Expression.sum(set.stream().filter(b -> a < b).toList(), b -> road.get(a, b)));
    }

    /** Takes out the customers near one, puts each back where it costs least, and accepts by annealing. */
    private void searchPlans(int count) {
        for (int end = steps + count; steps < end; steps++) {
            int centre = 1 + random.nextInt(places.size() - 1);
            List<Integer> taken = new ArrayList<>(places.subList(1, places.size()));
            taken.sort(Comparator.comparingLong(customer -> distance(centre, customer)));
            List<Integer> ruined =
                    current.isEmpty() ? taken : taken.subList(0, Math.min(taken.size(), 3 + random.nextInt(12)));
            Collections.shuffle(ruined, random);
            List<List<Integer>> trial = new ArrayList<>();
            current.forEach(route -> trial.add(new ArrayList<>(route)));
            trial.forEach(route -> route.removeAll(ruined));
            ruined.forEach(customer -> insert(customer, trial));
            trial.removeIf(route -> route.size() == 2);
            double temperature = 60 * (1 - steps % 10_000 / 10_000.0);
            if (current.isEmpty() || length(trial) < length(current) - temperature * Math.log(random.nextDouble())) {
                current = trial;
            }
            if (length(current) < shortest && steps >= 9000) {
                shortest = length(current);
                handIn(current);
            }
        }
    }

    /** A route begins and ends at the depot. */
    private void insert(int customer, List<List<Integer>> routes) {
        routes.add(new ArrayList<>(List.of(0, 0)));
        List<Integer> bestRoute = routes.get(0);
        int bestPlace = 1;
        long least = Long.MAX_VALUE;
        for (List<Integer> route : routes) {
            boolean fits = route.stream().mapToInt(stop -> demand[stop]).sum() + demand[customer] <= CAPACITY;
            for (int k = 1; fits && k < route.size(); k++) {
                long detour = distance(route.get(k - 1), customer)
                        + distance(customer, route.get(k))
                        - distance(route.get(k - 1), route.get(k));
                if (detour < least) {
                    least = detour;
                    bestRoute = route;
                    bestPlace = k;
                }
            }
        }
        bestRoute.add(bestPlace, customer);
    }

    private long length(List<List<Integer>> routes) {
        return routes.stream()
                .flatMapToLong(route ->
                        IntStream.range(1, route.size()).mapToLong(k -> distance(route.get(k - 1), route.get(k))))
                .sum();
    }

    private void handIn(List<List<Integer>> routes) {
        Map<Variable, Double> values = new HashMap<>();
        road.forEach(each -> values.put(each, 0.0));
        for (List<Integer> route : routes) {
            for (int k = 1; k < route.size(); k++) {
                values.merge(between(route.get(k - 1), route.get(k)), 1.0, Double::sum);
            }
        }
        plans.offer(values);
    }

    public static void main(String[] args) {
        int customers = args.length > 0 ? Integer.parseInt(args[0]) : 30;
        Result result = new Routes(customers, 1).solve(Options.defaults().withTimeLimit(Duration.ofSeconds(45)));
        System.out.println(result + ", bound " + result.bound().orElse(Double.NaN) + ", after " + result.statistics());
    }
}
