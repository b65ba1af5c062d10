package dev.afp.bench.modelling;

import dev.afp.LazyRows;
import dev.afp.Options;
import dev.afp.Result;
import dev.afp.Solver;
import dev.afp.model.Expression;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.model.ObjectiveBuilder;
import dev.afp.model.Solution;
import dev.afp.model.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Routes from one depot for vehicles of one capacity, on edge variables. The rounded capacity rows are lazy. */
public final class Routes {
    private static final int CAPACITY = 100;
    private static final int REBUILDS = 200_000;

    /** Place 0 is the depot. */
    private final List<Integer> places;

    private final int[] demand;
    private final long[][] distance;

    public Routes(int customers, long seed) {
        Random random = new Random(seed);
        places = IntStream.rangeClosed(0, customers).boxed().toList();
        int[] x = random.ints(customers + 1, 0, 1000).toArray();
        int[] y = random.ints(customers + 1, 0, 1000).toArray();
        demand = random.ints(customers + 1, 1, 31).toArray();
        distance = new long[customers + 1][customers + 1];
        for (int a : places) {
            Arrays.setAll(distance[a], b -> Math.round(Math.hypot(x[a] - x[b], y[a] - y[b])));
        }
    }

    public Result solve(Options options) {
        ModelBuilder builder = Model.builder();
        Variable[][] edge = new Variable[places.size()][places.size()];
        ObjectiveBuilder length = builder.minimize();
        for (int b : places) {
            for (int a = 0; a < b; a++) {
                edge[a][b] = builder.integer("edge" + a + "_" + b, 0, a == 0 ? 2 : 1);
                edge[b][a] = edge[a][b];
                length.add((double) distance[a][b], edge[a][b]);
            }
        }
        for (int customer : customers()) {
            builder.constraint()
                    .sum(places.stream().filter(b -> b != customer).toList(), b -> edge[customer][b])
                    .equalTo(2);
        }
        LazyRows capacity = candidate -> components(edge, candidate).stream()
                .map(part -> Expression.sum(
                                part,
                                a -> Expression.sum(
                                        part.stream().filter(b -> b > a).toList(), b -> edge[a][b]))
                        .atMost(part.size() - Math.ceil((double) load(part) / CAPACITY)))
                .filter(row -> !row.holdsAt(candidate))
                .toList();
        return Solver.solve(builder.build(), options.withLazyRows(capacity));
    }

    private List<Integer> customers() {
        return places.subList(1, places.size());
    }

    private int load(List<Integer> route) {
        int load = 0;
        for (int customer : route) {
            load += demand[customer];
        }
        return load;
    }

    /** The customers that are connected without the depot. */
    private List<List<Integer>> components(Variable[][] edge, Solution candidate) {
        List<List<Integer>> parts = new ArrayList<>();
        List<Integer> left = new ArrayList<>(customers());
        while (!left.isEmpty()) {
            List<Integer> part = new ArrayList<>(List.of(left.remove(0)));
            for (int k = 0; k < part.size(); k++) {
                int from = part.get(k);
                left.stream().filter(to -> candidate.value(edge[from][to]) > 0).forEach(part::add);
                left.removeAll(part);
            }
            parts.add(part);
        }
        return parts;
    }

    /** The shortest plan that annealing on ruin and rebuild finds. It shares no code with the solver. */
    public long bestKnown() {
        Random random = new Random(0);
        List<List<Integer>> plan = rebuilt(List.of(), new ArrayList<>(customers()));
        long best = length(plan);
        for (int step = 0; step < REBUILDS; step++) {
            int centre = 1 + random.nextInt(customers().size());
            List<Integer> removed = new ArrayList<>(customers());
            removed.sort(Comparator.comparingLong(customer -> distance[centre][customer]));
            removed = new ArrayList<>(removed.subList(0, 1 + random.nextInt(removed.size() / 2)));
            Collections.shuffle(removed, random);
            List<List<Integer>> next = rebuilt(plan, removed);
            double temperature = 200 * Math.pow(0.01, (double) step / REBUILDS);
            plan = length(next) < length(plan) - temperature * Math.log(random.nextDouble()) ? next : plan;
            best = Math.min(best, length(plan));
        }
        return best;
    }

    /** The plan with some customers taken out, and put back one by one where they cost least. */
    private List<List<Integer>> rebuilt(List<List<Integer>> plan, List<Integer> removed) {
        List<List<Integer>> next = new ArrayList<>();
        plan.forEach(route -> next.add(new ArrayList<>(route)));
        next.forEach(route -> route.removeAll(removed));
        for (int customer : removed) {
            next.removeIf(List::isEmpty);
            next.add(new ArrayList<>());
            long least = Long.MAX_VALUE;
            List<Integer> chosen = List.of();
            int place = 0;
            for (List<Integer> route : next) {
                for (int k = load(route) + demand[customer] > CAPACITY ? -1 : route.size(); k >= 0; k--) {
                    long detour = distance[stop(route, k - 1)][customer]
                            + distance[customer][stop(route, k)]
                            - distance[stop(route, k - 1)][stop(route, k)];
                    if (detour < least) {
                        least = detour;
                        chosen = route;
                        place = k;
                    }
                }
            }
            chosen.add(place, customer);
        }
        return next;
    }

    private static int stop(List<Integer> route, int k) {
        return k < 0 || k == route.size() ? 0 : route.get(k);
    }

    private long length(List<List<Integer>> plan) {
        long sum = 0;
        for (List<Integer> route : plan) {
            for (int k = 0; k <= route.size(); k++) {
                sum += distance[stop(route, k - 1)][stop(route, k)];
            }
        }
        return sum;
    }
}
