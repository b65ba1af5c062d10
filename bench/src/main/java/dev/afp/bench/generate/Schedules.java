package dev.afp.bench.generate;

import dev.afp.model.ConstraintBuilder;
import dev.afp.model.ModelBuilder;
import dev.afp.model.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Plans over time. */
final class Schedules {
    private static final double NONE = Double.POSITIVE_INFINITY;
    private static final List<String> SHIFTS = List.of("early", "late", "night");

    private Schedules() {}

    /** Capacitated lot sizing with set-up times and costly overtime, after Trigeiro, Thomas and McClain (1989). */
    static void lotSizing(ModelBuilder builder, int nonzeros, Random random) {
        int periods = Math.max(3, (int) (1.2 * Math.cbrt(nonzeros)));
        int items = Math.max(2, nonzeros / (7 * periods));
        List<ConstraintBuilder> machine = Family.rows(builder, "machine", periods);
        for (int i = 0; i < items; i++) {
            int[] demand = random.ints(periods, 0, 181).toArray();
            int setUpTime = 10 + random.nextInt(41);
            int setUpCost = 200 + random.nextInt(801);
            int holdingCost = 1 + random.nextInt(5);
            Variable before = null;
            for (int t = 0; t < periods; t++) {
                Variable make = builder.continuous(Family.name("make", i, t), 0, NONE);
                Variable stock = builder.continuous(Family.name("stock", i, t), 0, NONE);
                Variable setUp = builder.binary(Family.name("set_up", i, t));
                builder.minimize().add(setUpCost, setUp).add(holdingCost, stock);
                ConstraintBuilder balance = builder.constraint(Family.name("demand", i, t))
                        .add(make)
                        .add(-1, stock);
                (before == null ? balance : balance.add(before)).equalTo(demand[t]);
                builder.constraint(Family.name("only_if_set_up", i, t))
                        .add(make)
                        .add(-Arrays.stream(demand, t, periods).sum(), setUp)
                        .atMost(0);
                machine.get(t).add(make).add(setUpTime, setUp);
                before = stock;
            }
        }
        for (int t = 0; t < periods; t++) {
            Variable overtime = builder.continuous(Family.name("overtime", t), 0, NONE);
            builder.minimize().add(100, overtime);
            machine.get(t).add(-1, overtime).atMost(110.0 * items);
        }
    }

    /** Three shifts a day, with wishes, rest rules, a band of workload, and agency staff for what is left uncovered. */
    static void rostering(ModelBuilder builder, int nonzeros, Random random) {
        int days = 7 * Math.max(1, (int) (Math.cbrt(nonzeros) / 7));
        int nurses = Math.max(2, nonzeros / (27 * days));
        List<ConstraintBuilder> cover = Family.rows(builder, "cover", 3 * days);
        for (int n = 0; n < nurses; n++) {
            List<List<Variable>> works = new ArrayList<>();
            for (int d = 0; d < days; d++) {
                List<Variable> day = new ArrayList<>();
                for (int s = 0; s < 3; s++) {
                    day.add(builder.binary(Family.name(SHIFTS.get(s), n, d)));
                    builder.minimize().add(1 + random.nextInt(9), day.get(s));
                    cover.get(3 * d + s).add(day.get(s));
                }
                works.add(day);
            }
            addRules(builder, n, works);
        }
        for (int k = 0; k < cover.size(); k++) {
            Variable agency = builder.integer(Family.name("agency", k), 0, nurses);
            builder.minimize().add(40, agency);
            cover.get(k)
                    .add(agency)
                    .atLeast(Math.rint(nurses * (k % 3 == 2 ? 0.16 : 0.26) * (0.8 + 0.4 * random.nextDouble())));
        }
    }

    private static void addRules(ModelBuilder builder, int nurse, List<List<Variable>> works) {
        int days = works.size();
        ConstraintBuilder workload = builder.constraint(Family.name("workload", nurse));
        for (int d = 0; d < days; d++) {
            workload.sum(works.get(d));
            builder.constraint(Family.name("one_shift", nurse, d))
                    .sum(works.get(d))
                    .atMost(1);
            if (d > 0) {
                builder.constraint(Family.name("rest_after_night", nurse, d))
                        .add(works.get(d - 1).get(2))
                        .sum(works.get(d).subList(0, 2))
                        .atMost(1);
            }
            if (d >= 4) {
                ConstraintBuilder stretch = builder.constraint(Family.name("day_off", nurse, d));
                works.subList(d - 4, d + 1).forEach(stretch::sum);
                stretch.atMost(4);
            }
        }
        workload.between(Math.floor(0.55 * days), Math.floor(0.72 * days));
    }

    /** The least makespan, in Manne's model: a binary and two big-M rows for each pair of operations on a machine. */
    static void jobShop(ModelBuilder builder, int nonzeros, Random random) {
        int machines = Math.max(2, (int) (Math.cbrt(nonzeros) / 2.5));
        int jobs = Math.max(2, (int) Math.sqrt(nonzeros / (3.0 * machines)));
        int[] duration = random.ints((long) jobs * machines, 1, 100).toArray();
        int horizon = Arrays.stream(duration).sum();
        Variable makespan = builder.continuous("makespan", 0, horizon);
        builder.minimize().add(makespan);
        List<Variable> start = IntStream.range(0, duration.length)
                .mapToObj(op -> builder.continuous(Family.name("start", op / machines, op % machines), 0, horizon))
                .toList();
        for (int j = 0; j < jobs; j++) {
            List<Integer> route = new ArrayList<>(
                    IntStream.range(j * machines, (j + 1) * machines).boxed().toList());
            Collections.shuffle(route, random);
            for (int k = 0; k < machines; k++) {
                Variable next = k + 1 < machines ? start.get(route.get(k + 1)) : makespan;
                builder.constraint(Family.name("route", j, k))
                        .add(next)
                        .add(-1, start.get(route.get(k)))
                        .atLeast(duration[route.get(k)]);
            }
        }
        for (int a = 0; a < duration.length; a++) {
            for (int b = a + machines; b < duration.length; b += machines) {
                Variable first = builder.binary(Family.name("before", a, b));
                builder.constraint()
                        .add(start.get(b))
                        .add(-1, start.get(a))
                        .add(-horizon, first)
                        .atLeast(duration[a] - horizon);
                builder.constraint()
                        .add(start.get(a))
                        .add(-1, start.get(b))
                        .add(horizon, first)
                        .atLeast(duration[b]);
            }
        }
    }
}
