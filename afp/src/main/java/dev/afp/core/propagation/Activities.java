package dev.afp.core.propagation;

import dev.afp.core.structure.Inequalities;
import dev.afp.numerics.Tolerances;
import dev.afp.sparse.Budget;
import dev.afp.sparse.Inlinable;
import dev.afp.sparse.SparseMatrix;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * The slack of each inequality over the current bounds, and the bounds that follow from it (Savelsbergh, 1994). Updates
 * let rounding errors build up, so an inequality that is not exact is recomputed before anything is concluded from it.
 */
final class Activities {
    /** A continuous bound must cut off this share of the range, or propagation could creep on for ever. */
    private static final double WORTHWHILE = 0.1;

    /** Chains of continuous bounds could fill the heap, so none is derived once the trail is this much longer than the bounds. */
    private static final int LONG_TRAIL = 200_000;

    /** A shorter row is cheaper to read again than to keep its reach up to date. */
    private static final int SHORT_ROW = 8;

    private static final int LONG_ROW = 40;
    private static final double WIDE_RANGE = 1 / WORTHWHILE;

    final double[] slack;
    final int[] unbounded;

    /** An inequality is read only while its slack is less than this: its widest term when it was last read. */
    final double[] reach;

    double objectiveLimit = Double.POSITIVE_INFINITY;

    private final Inequalities table;
    private final Domain domain;
    private final double[] bound;
    private final Budget budget;

    /** A ring of the inequalities that are due to be read. */
    private final int[] queue;

    private final boolean[] queued;
    private int first;
    private int due;

    /** Pairs of an inequality and the trail's length when its reach was lowered; and the reach before. */
    private final IntArrayList lowered = new IntArrayList();

    private final DoubleArrayList formerReach = new DoubleArrayList();

    Activities(Inequalities table, Domain domain, Budget budget) {
        this.table = table;
        this.domain = domain;
        this.budget = budget;
        bound = domain.trail.bound;
        slack = table.slack.clone();
        unbounded = table.unbounded.clone();
        reach = table.widest.clone();
        queue = new int[slack.length];
        queued = new boolean[slack.length];
        for (int inequality = 0; inequality < slack.length; inequality++) {
            if (slack[inequality] < reach[inequality]) {
                enqueue(inequality);
            }
        }
    }

    double limit(int inequality) {
        return inequality == table.objective ? objectiveLimit : table.limit[inequality];
    }

    void limitObjective(double limit) {
        if (limit != objectiveLimit) {
            objectiveLimit = limit;
            recompute(table.objective);
        }
        if (slack[table.objective] < reach[table.objective]) {
            enqueue(table.objective);
        }
    }

    /** A signed bound moves, up or back down. */
    void shift(int side, double from, double to) {
        SparseMatrix lists = table.byAnchor;
        double step = to - from;
        if (Math.abs(step) == Double.POSITIVE_INFINITY) {
            countUnbounded(side, step > 0 ? -1 : 1);
            step = step > 0 ? to : -from;
        }
        boolean tightens = to > from;
        int begin = lists.start[side];
        int end = lists.start[side + 1];
        for (int k = begin; k < end; k++) {
            int inequality = lists.index[k];
            double left = slack[inequality] - lists.value[k] * step;
            slack[inequality] = left;
            if (tightens && left < reach[inequality]) {
                enqueue(inequality);
            }
        }
        budget.charge(8 + 2L * (end - begin));
    }

    private void countUnbounded(int side, int change) {
        for (int k = table.byAnchor.start[side]; k < table.byAnchor.start[side + 1]; k++) {
            unbounded[table.byAnchor.index[k]] += change;
        }
    }

    @Inlinable
    private void enqueue(int inequality) {
        if (!queued[inequality] && unbounded[inequality] <= 1) {
            queued[inequality] = true;
            int at = first + due++;
            queue[at < queue.length ? at : at - queue.length] = inequality;
        }
    }

    boolean isAnyDue() {
        return due > 0;
    }

    private int dequeue() {
        int inequality = queue[first];
        first = first + 1 == queue.length ? 0 : first + 1;
        due--;
        queued[inequality] = false;
        return inequality;
    }

    /** Forgets what was due, and what was learned of the reaches beyond this length of the trail. */
    void undo(int mark) {
        while (due > 0) {
            dequeue();
        }
        while (!lowered.isEmpty() && lowered.topInt() > mark) {
            lowered.popInt();
            reach[lowered.popInt()] = formerReach.popDouble();
        }
    }

    void propagateNext() {
        int inequality = dequeue();
        double error = table.exact[inequality] ? 0 : recompute(inequality);
        double room = slack[inequality] + error;
        if (unbounded[inequality] == 0 && room < -Tolerances.FEASIBILITY) {
            domain.fail(Trail.reason(Trail.INEQUALITY, inequality));
        } else if (unbounded[inequality] <= 1 && room < reach[inequality]) {
            tightenTerms(inequality, room, unbounded[inequality] == 1);
        }
    }

    /** Returns a bound on the error of the new slack. */
    private double recompute(int inequality) {
        SparseMatrix matrix = table.matrix(inequality);
        int line = table.line(inequality);
        double least = 0;
        double terms = 0;
        for (int k = matrix.start[line], end = matrix.start[line + 1]; k < end; k++) {
            double near = bound[Inequalities.anchor(inequality, matrix.index[k], matrix.value[k])];
            double term = near == Double.NEGATIVE_INFINITY ? 0 : Math.abs(matrix.value[k]) * near;
            least += term;
            terms += Math.abs(term);
        }
        budget.charge(10 + 2L * matrix.length(line));
        slack[inequality] = limit(inequality) - least;
        return table.error(inequality, terms, limit(inequality));
    }

    /** With one infinite anchor, only that term can be bounded. */
    private void tightenTerms(int inequality, double room, boolean oneUnbounded) {
        SparseMatrix matrix = table.matrix(inequality);
        int line = table.line(inequality);
        double allowed = oneUnbounded || room > 0 ? room : 0;
        boolean isLongEquation = matrix.length(line) > LONG_ROW
                && inequality != table.objective
                && table.problem.rowLower[line] == table.problem.rowUpper[line];
        double widest = 0;
        for (int k = matrix.start[line], end = matrix.start[line + 1]; k < end; k++) {
            int anchor = Inequalities.anchor(inequality, matrix.index[k], matrix.value[k]);
            double size = Math.abs(matrix.value[k]);
            double width = size * tellingRange(anchor, isLongEquation);
            if (oneUnbounded ? bound[anchor] == Double.NEGATIVE_INFINITY : width > allowed) {
                derive(inequality, anchor, size, allowed);
                width = size * tellingRange(anchor, isLongEquation);
            }
            widest = width > widest ? width : widest;
        }
        budget.charge(10 + 2L * matrix.length(line));
        if (widest < reach[inequality] && matrix.length(line) > SHORT_ROW) {
            lowerReach(inequality, widest);
        }
    }

    /**
     * The room below which a column's bound is derived. A long equation waits until that cuts off a worthwhile share of a
     * wide range; else a column that stands for the sum of the others would have it read again whenever one of them moves.
     * Once those are fixed, one side or the other cuts off at least half, so the sum still gets its exact value.
     */
    @Inlinable
    private double tellingRange(int anchor, boolean inLongEquation) {
        double range = -bound[anchor ^ 1] - bound[anchor];
        return inLongEquation && range > WIDE_RANGE ? (1 - WORTHWHILE) * range : range;
    }

    private void lowerReach(int inequality, double widest) {
        lowered.add(inequality);
        lowered.add(domain.mark());
        formerReach.add(reach[inequality]);
        reach[inequality] = widest;
    }

    private void derive(int inequality, int anchor, double size, double room) {
        double near = bound[anchor] == Double.NEGATIVE_INFINITY ? 0 : bound[anchor];
        double far = -bound[anchor ^ 1];
        double value;
        boolean worthwhile = true;
        if (table.problem.integer[anchor >> 1]) {
            value = Math.floor(near + (room + Tolerances.FEASIBILITY) / size + Tolerances.EPSILON);
        } else {
            value = near + room / size;
            double scale = far - bound[anchor] < Double.POSITIVE_INFINITY ? far - near : Math.abs(value) + 1;
            worthwhile = far - value > WORTHWHILE * scale
                    && far - value > 1000 * Tolerances.FEASIBILITY
                    && domain.mark() < LONG_TRAIL + bound.length;
        }
        if (worthwhile && Math.abs(value) < Tolerances.HUGE) {
            domain.imply(anchor ^ 1, -value, Trail.reason(Trail.INEQUALITY, inequality));
        }
    }
}
