package dev.afp.bench.exact;

import dev.afp.Status;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The exact answer of a small model, by branching on each requirement as it is defined. It has no tolerance. */
public final class Oracle {
    private static final int MOST_NODES = 20_000;

    /**
     * The answer. An optimum has a point, and an objective in minimisation form without the constant.
     *
     * @param sensitivity how fast the optimum moves with a relative change of the rows' data
     */
    public record Truth(Status status, List<BigDecimal> point, BigDecimal objective, double sensitivity) {}

    private final DecimalModel model;
    private final List<BigDecimal> costs;
    private final List<DecimalModel.Row> active = new ArrayList<>();

    /** The cases of each requirement other than integrality; one of its cases must hold, with all its rows. */
    private final List<List<List<DecimalModel.Row>>> choices = new ArrayList<>();

    private final BitSet decided = new BitSet();
    private Truth best = new Truth(Status.INFEASIBLE, List.of(), BigDecimal.ZERO, 0);
    private int nodes;

    private Oracle(DecimalModel model) {
        this.model = model;
        costs = model.columns.stream().map(DecimalModel.Column::cost).toList();
        for (int j = 0; j < costs.size(); j++) {
            DecimalModel.Column column = model.columns.get(j);
            DecimalModel.Row bounds = DecimalModel.Row.bound(j, column.lower(), column.upper());
            if (column.orZero()) {
                choices.add(List.of(List.of(fixed(j, 0)), List.of(bounds)));
                active.add(DecimalModel.Row.bound(j, orZero(column.lower(), -1), orZero(column.upper(), 1)));
            } else {
                active.add(bounds);
            }
        }
        for (DecimalModel.Row row : model.rows) {
            if (row.indicator() < 0) {
                active.add(row);
            } else {
                int on = row.whenOne() ? 1 : 0;
                choices.add(List.of(List.of(fixed(row.indicator(), 1 - on)), List.of(fixed(row.indicator(), on), row)));
            }
        }
        model.sets.forEach(set -> choices.add(windows(set)));
    }

    /** The status is NO_SOLUTION if the model takes too many nodes. */
    public static Truth solve(DecimalModel model) {
        Oracle oracle = new Oracle(model);
        oracle.search();
        return oracle.nodes > MOST_NODES ? new Truth(Status.NO_SOLUTION, List.of(), BigDecimal.ZERO, 0) : oracle.best;
    }

    private static @Nullable BigDecimal orZero(@Nullable BigDecimal bound, int direction) {
        return bound == null || bound.signum() == direction ? bound : BigDecimal.ZERO;
    }

    private static DecimalModel.Row fixed(int column, int value) {
        return DecimalModel.Row.bound(column, BigDecimal.valueOf(value), BigDecimal.valueOf(value));
    }

    private static List<List<DecimalModel.Row>> windows(DecimalModel.Sos set) {
        int size = set.members().size();
        return IntStream.rangeClosed(0, Math.max(0, size - set.type()))
                .mapToObj(first -> IntStream.range(0, size)
                        .filter(k -> k < first || k >= first + set.type())
                        .mapToObj(k -> fixed(set.members().get(k), 0))
                        .toList())
                .toList();
    }

    private void search() {
        if (++nodes > MOST_NODES || best.status() == Status.UNBOUNDED) {
            return;
        }
        CrissCross.Answer answer = CrissCross.minimise(costs, active);
        CrissCross.Vertex vertex = answer.vertex();
        if (vertex == null) {
            return;
        }
        List<BigDecimal> point =
                IntStream.range(0, costs.size()).mapToObj(vertex::value).toList();
        BigDecimal objective = IntStream.range(0, costs.size())
                .mapToObj(j -> costs.get(j).multiply(point.get(j)))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        if (!answer.unbounded() && best.status() == Status.OPTIMAL && objective.compareTo(best.objective()) >= 0) {
            return;
        }
        for (int k = decided.nextClearBit(0); k < choices.size(); k = decided.nextClearBit(k + 1)) {
            if (answer.unbounded()
                    || choices.get(k).stream().noneMatch(rows -> rows.stream().allMatch(row -> holds(row, vertex)))) {
                decided.set(k);
                choices.get(k).forEach(this::searchWith);
                decided.clear(k);
                return;
            }
        }
        if (!branchOnInteger(vertex, point)) {
            best = new Truth(
                    answer.unbounded() ? Status.UNBOUNDED : Status.OPTIMAL, point, objective, answer.sensitivity());
        }
    }

    private boolean branchOnInteger(CrissCross.Vertex vertex, List<BigDecimal> point) {
        for (int j = 0; j < costs.size(); j++) {
            if (model.columns.get(j).integer()
                    && vertex.numerators()[j].mod(vertex.denominator()).signum() != 0) {
                BigDecimal down = point.get(j).setScale(0, RoundingMode.FLOOR);
                searchWith(List.of(DecimalModel.Row.bound(j, null, down)));
                searchWith(List.of(DecimalModel.Row.bound(j, down.add(BigDecimal.ONE), null)));
                return true;
            }
        }
        return false;
    }

    private void searchWith(List<DecimalModel.Row> rows) {
        // Unbounded integers can lead down for ever.
        nodes += active.size() > model.rows.size() + costs.size() + 150 ? MOST_NODES : 0;
        if (nodes <= MOST_NODES) {
            active.addAll(rows);
            search();
            active.subList(active.size() - rows.size(), active.size()).clear();
        }
    }

    private static boolean holds(DecimalModel.Row row, CrissCross.Vertex vertex) {
        BigDecimal denominator = new BigDecimal(vertex.denominator());
        BigDecimal sum = row.terms().entrySet().stream()
                .map(term -> term.getValue().multiply(new BigDecimal(vertex.numerators()[term.getKey()])))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        return (row.lower() == null || sum.compareTo(row.lower().multiply(denominator)) >= 0)
                && (row.upper() == null || sum.compareTo(row.upper().multiply(denominator)) <= 0);
    }
}
