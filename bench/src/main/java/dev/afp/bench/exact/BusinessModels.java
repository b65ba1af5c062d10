package dev.afp.bench.exact;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes the models of the {@link BusinessFamily families}. */
final class BusinessModels {
    private static final BigDecimal ZERO = BigDecimal.ZERO;
    private static final BigDecimal ONE = BigDecimal.ONE;
    private static final BigDecimal MINUS_ONE = ONE.negate();

    private final DecimalModel model;
    private final Styles styles;
    private final Random random;

    BusinessModels(DecimalModel model, Styles styles) {
        this.model = model;
        this.styles = styles;
        random = styles.random;
    }

    private int quantity(BigDecimal cost) {
        return model.add(new DecimalModel.Column(ZERO, styles.noBound(), false, false, cost));
    }

    private int binary(BigDecimal cost) {
        return model.add(new DecimalModel.Column(ZERO, ONE, true, false, cost));
    }

    /** A quantity that, in a model with logic, may have a minimum order or a fixed charge. */
    private int order(BigDecimal cost, BigDecimal minimum, boolean integer) {
        boolean orZero = styles.logic && styles.oneIn(3);
        int column =
                model.add(new DecimalModel.Column(orZero ? minimum : ZERO, styles.noBound(), integer, orZero, cost));
        if (styles.logic && !orZero && styles.oneIn(3)) {
            BigDecimal charge =
                    styles.cost().scaleByPowerOfTen(random.nextInt(minimum.precision() - minimum.scale() + 2));
            model.rows.add(new DecimalModel.Row(
                    Map.of(column, ONE), null, ZERO, binary(charge.min(new BigDecimal("1e16"))), false));
        }
        return column;
    }

    private List<Integer> some(int least, int most, Supplier<Integer> column) {
        return Stream.generate(column).limit(random.nextInt(least, most + 1)).toList();
    }

    private static Map<Integer, BigDecimal> sum(List<Integer> columns, Supplier<BigDecimal> coefficient) {
        Map<Integer, BigDecimal> terms = new TreeMap<>();
        columns.forEach(column -> terms.put(column, coefficient.get()));
        terms.values().removeIf(value -> value.signum() == 0);
        return terms;
    }

    private void maybeSet(List<Integer> columns) {
        if (styles.logic && styles.oneIn(2)) {
            List<Integer> members = new ArrayList<>(columns);
            Collections.shuffle(members, random);
            model.sets.add(new DecimalModel.Sos(
                    random.nextInt(1, 3), members.subList(0, Math.min(members.size(), random.nextInt(2, 5)))));
        }
    }

    void diet() {
        boolean whole = styles.oneIn(3);
        List<Integer> foods =
                some(3, 5, () -> order(styles.cost(), styles.decimal(2, 9, 0), whole && random.nextBoolean()));
        BigDecimal penalty = styles.penalty();
        int places = random.nextInt(2);
        for (int need = random.nextInt(2, 5); need > 0; need--) {
            Map<Integer, BigDecimal> terms =
                    sum(foods, () -> styles.oneIn(4) ? ZERO : styles.decimal(1, places == 0 ? 9 : 99, places));
            terms.put(quantity(penalty), ONE);
            model.add(terms, styles.decimal(20, 99, 0), null);
        }
        if (random.nextBoolean()) {
            model.add(sum(foods, () -> ONE), null, styles.decimal(5, 40, 0));
        }
        maybeSet(foods);
    }

    void transport() {
        int sources = random.nextInt(2, 4);
        int sinks = sources == 3 ? 2 : random.nextInt(2, 4);
        BigDecimal[] flows = Stream.generate(() -> styles.oneIn(6)
                        ? styles.decimal(0, 9999, 2)
                        : styles.amount().movePointLeft(1).setScale(2, RoundingMode.DOWN))
                .limit((long) sources * sinks)
                .toArray(BigDecimal[]::new);
        List<Integer> arcs = Arrays.stream(flows)
                .map(flow -> order(styles.cost(), flow.max(ONE), false))
                .toList();
        BigDecimal penalty = styles.oneIn(3) ? styles.penalty() : null;
        BigDecimal missing = styles.oneIn(6) ? styles.decimal(1, 99, styles.amountDigits > 12 ? 0 : 2) : ZERO;
        boolean equations = random.nextBoolean();
        for (int node = 0; node < sources + sinks; node++) {
            int at = node;
            int[] own = IntStream.range(0, flows.length)
                    .filter(arc -> at < sources ? arc / sinks == at : arc % sinks == at - sources)
                    .toArray();
            BigDecimal total = Arrays.stream(own)
                    .mapToObj(arc -> flows[arc])
                    .reduce(node == sources ? missing : ZERO, BigDecimal::add);
            Map<Integer, BigDecimal> terms =
                    sum(Arrays.stream(own).mapToObj(arcs::get).toList(), () -> ONE);
            if (node >= sources && penalty != null) {
                terms.put(quantity(penalty), ONE);
            }
            model.add(terms, equations || node >= sources ? total : null, equations || node < sources ? total : null);
        }
        if (!styles.logic && styles.oneIn(3)) {
            BigDecimal bigM = ONE.scaleByPowerOfTen(styles.amountDigits + random.nextInt(3));
            arcs.stream()
                    .limit(3)
                    .forEach(arc -> model.add(Map.of(arc, ONE, binary(styles.cost()), bigM.negate()), null, ZERO));
        }
    }

    void knapsack() {
        List<Integer> items = some(4, 8, () -> binary(styles.cost().negate()));
        boolean money = random.nextBoolean();
        for (int limit = random.nextInt(1, 3); limit > 0; limit--) {
            Map<Integer, BigDecimal> weights = sum(
                    items,
                    () -> money
                            ? styles.amount().movePointLeft(1).setScale(2, RoundingMode.DOWN)
                            : styles.decimal(10, 99, 0));
            // The capacity is just what some of the items need, or a cent less.
            BigDecimal capacity = weights.values().stream()
                    .filter(weight -> random.nextBoolean())
                    .reduce(ZERO, BigDecimal::add);
            model.add(
                    weights,
                    styles.oneIn(6) ? capacity : null,
                    styles.oneIn(4) && styles.amountDigits < 13 ? capacity.subtract(new BigDecimal("0.01")) : capacity);
        }
        if (random.nextBoolean()) {
            binary(styles.penalty().negate());
        }
        maybeSet(items);
    }

    void accounts() {
        Map<Integer, BigDecimal> hidden = new TreeMap<>();
        for (int k = random.nextInt(3, 6); k > 0; k--) {
            boolean count = random.nextBoolean();
            BigDecimal value = count
                    ? styles.decimal(0, 40, 0)
                    : styles.amount()
                            .movePointLeft(Math.max(0, styles.amountDigits - 9))
                            .setScale(2, RoundingMode.DOWN);
            boolean known = !count && styles.oneIn(3);
            BigDecimal upper = known ? value : count ? BigDecimal.valueOf(40) : styles.noBound();
            hidden.put(
                    model.add(new DecimalModel.Column(
                            known ? value : ZERO, upper, count && random.nextBoolean(), false, styles.cost())),
                    value);
        }
        List<String> factors = List.of("0.003", "1.19", "250", "1", "-1", "0.07", "-0.81", "12", "1000", "0.025");
        for (int k = random.nextInt(2, 5); k > 0; k--) {
            Map<Integer, BigDecimal> terms = sum(
                    List.copyOf(hidden.keySet()),
                    () -> styles.oneIn(2) ? ZERO : new BigDecimal(factors.get(random.nextInt(factors.size()))));
            addAround(terms, hidden, styles.oneIn(4) ? 1 : 0);
        }
    }

    /** Adds a row that the point meets: an equation for kind 0, else one side with some room. It may have an indicator. */
    private void addAround(Map<Integer, BigDecimal> terms, Map<Integer, BigDecimal> point, int kind) {
        BigDecimal side = terms.entrySet().stream()
                .map(term -> term.getValue().multiply(point.getOrDefault(term.getKey(), ZERO)))
                .reduce(ZERO, BigDecimal::add);
        BigDecimal room = kind == 0 || random.nextBoolean() ? ZERO : styles.decimal(1, 999, 2);
        int indicator = styles.logic && styles.oneIn(3)
                ? binary(random.nextBoolean() ? styles.cost() : styles.cost().negate())
                : -1;
        model.rows.add(new DecimalModel.Row(
                terms,
                kind == 2 ? null : side.subtract(room),
                kind == 1 ? null : side.add(room),
                indicator,
                random.nextBoolean()));
    }

    void productMix() {
        List<Integer> products = some(
                3,
                5,
                () -> order(
                        styles.cost().negate(), styles.amount().movePointLeft(2).setScale(2, RoundingMode.UP), false));
        for (int budget = random.nextInt(2, 4); budget > 0; budget--) {
            model.add(sum(products, () -> styles.decimal(10, 99, 1)), null, styles.amount());
        }
        maybeSet(products);
    }

    void sequence() {
        List<Integer> starts = some(2, 3, () -> quantity(styles.cost()));
        List<BigDecimal> lengths = starts.stream()
                .map(job -> styles.amountDigits > 9 ? styles.decimal(1, 99, 0) : styles.amount())
                .toList();
        BigDecimal total = lengths.stream().reduce(ZERO, BigDecimal::add);
        BigDecimal bigM = ONE.scaleByPowerOfTen(Math.max(total.precision() - total.scale(), random.nextInt(3, 11)));
        for (int a = 0; a < starts.size(); a++) {
            for (int b = a + 1; b < starts.size(); b++) {
                int first = binary(ZERO);
                Map<Integer, BigDecimal> delay = new TreeMap<>(Map.of(starts.get(b), ONE, starts.get(a), MINUS_ONE));
                if (styles.logic) {
                    model.rows.add(new DecimalModel.Row(delay, lengths.get(a), null, first, true));
                    model.rows.add(
                            new DecimalModel.Row(delay, null, lengths.get(b).negate(), first, false));
                } else {
                    delay.put(first, bigM.negate());
                    model.add(delay, lengths.get(a).subtract(bigM), null);
                    model.add(delay, null, lengths.get(b).negate());
                }
            }
        }
        if (random.nextBoolean()) {
            BigDecimal deadline = total.subtract(styles.oneIn(3) ? ONE : ZERO);
            IntStream.range(0, starts.size())
                    .forEach(job -> model.add(Map.of(starts.get(job), ONE), null, deadline.subtract(lengths.get(job))));
        }
    }

    void piecewise() {
        Map<Integer, BigDecimal> bought = new TreeMap<>();
        BigDecimal most = ZERO;
        for (int curve = random.nextInt(1, 3); curve > 0; curve--) {
            List<Integer> weights = some(3, 5, () -> quantity(styles.cost()));
            BigDecimal breakpoint = ZERO;
            for (int weight : weights) {
                bought.put(weight, breakpoint);
                breakpoint = breakpoint.add(styles.amount().movePointLeft(1).setScale(2, RoundingMode.UP));
            }
            most = most.add(bought.getOrDefault(weights.get(weights.size() - 1), ZERO));
            model.add(sum(weights, () -> ONE), ONE, ONE);
            if (styles.logic) {
                model.sets.add(new DecimalModel.Sos(styles.oneIn(4) ? 1 : 2, weights));
            }
        }
        BigDecimal demand = most.multiply(styles.decimal(1, 11, 1)).setScale(2, RoundingMode.DOWN);
        model.add(bought, demand, random.nextBoolean() ? demand : null);
    }

    void mixed() {
        Map<Integer, BigDecimal> hidden = new TreeMap<>();
        for (int k = random.nextInt(3, 7); k > 0; k--) {
            boolean integer = styles.oneIn(3);
            BigDecimal value = styles.oneIn(4)
                    ? ZERO
                    : integer
                            ? styles.decimal(-3, 6, 0)
                            : styles.oneIn(3)
                                    ? styles.decimal(-999, 999, 2)
                                    : styles.amount().movePointLeft(1).setScale(2, RoundingMode.DOWN);
            BigDecimal width = integer
                    ? styles.decimal(0, 3, 0)
                    : styles.oneIn(3) ? null : styles.amount().movePointLeft(1).setScale(2, RoundingMode.DOWN);
            BigDecimal lower = width != null ? value.subtract(width) : styles.oneIn(3) ? null : value.min(ZERO);
            BigDecimal cost = styles.oneIn(5)
                    ? ZERO
                    : width != null && random.nextBoolean() ? styles.cost().negate() : styles.cost();
            hidden.put(
                    model.add(new DecimalModel.Column(
                            lower,
                            width == null ? styles.noBound() : value.add(width),
                            integer,
                            styles.logic && styles.oneIn(4),
                            cost)),
                    value);
        }
        List<Integer> columns = List.copyOf(hidden.keySet());
        for (int k = random.nextInt(1, 6); k > 0; k--) {
            addAround(sum(columns, () -> styles.oneIn(2) ? ZERO : styles.decimal(-9, 9, 0)), hidden, random.nextInt(3));
        }
        maybeSet(columns);
    }
}
