package dev.afp.pump;

import dev.afp.numerics.Tolerances;
import dev.afp.sparse.Inlinable;
import dev.afp.sparse.SparseMatrix;
import java.util.Arrays;

/**
 * A move on trial: changes of a few columns, each made once, with what they add to the energy. Only the values and the excesses
 * change until it is committed, so that undoing it is cheap.
 */
final class CompoundMove {
    static final int LONGEST = 32;

    /** The least step of a continuous column that is worth a lift. */
    private static final double LEAST_LIFT = 1e-5;

    /** The first {@link #length} are the columns that it has changed. */
    final int[] moved = new int[LONGEST];

    final boolean[] isMoved;
    int length;
    double change;
    /** After {@link #worstHinge}: the number of hinges that it leaves worse, and the second worst of them or -1. */
    int worsened;

    int secondWorst;
    /** The work since its reader last cleared this. */
    long work;

    private final ChainState state;
    private final Hinges hinges;
    private final SparseMatrix columns;
    private final double[] term;
    private final double[] cost;
    private final boolean[] integer;
    /** The excess of each entry's hinge before its change. */
    private double[] saved = new double[LONGEST];

    private final double[] before = new double[LONGEST];
    private int savedCount;
    /** The hinges that it has made worse, and what each had counted before. */
    private int[] worse = new int[LONGEST];

    private double[] counted = new double[LONGEST];
    /** Payers that a change may have freed. */
    private final int[] freed = new int[LONGEST];

    private int freedCount;

    CompoundMove(ChainState state) {
        this.state = state;
        hinges = state.hinges;
        columns = hinges.columns;
        term = state.term;
        cost = hinges.problem.cost;
        integer = hinges.problem.integer;
        isMoved = new boolean[cost.length];
    }

    /** Changes a column, and then lifts the fixed charges and maxima that this frees. There must be room for one more. */
    void add(int j, double step) {
        apply(j, step);
        while (freedCount > 0) {
            int payer = freed[--freedCount];
            double lift = isMoved[payer] || length == LONGEST ? 0 : lift(payer);
            if (lift != 0) {
                apply(payer, lift);
            }
        }
    }

    /** The longest step towards a column's cheap side that makes no hinge worse. The column must have a cost. */
    double lift(int j) {
        double direction = cost[j] > 0 ? -1 : 1;
        double room = state.room(j, cost[j] < 0);
        double least = integer[j] ? 1 : LEAST_LIFT;
        double margin = integer[j] ? 0 : Hinges.TOLERANCE;
        int k = columns.start[j];
        // The column's last entry is its cost.
        for (int end = columns.start[j + 1] - 1; k < end && room >= least; k++) {
            double a = direction * columns.value[k];
            double free = -term[2 * columns.index[k]] - margin;
            room = a > 0 && a * room > free ? free / a : room;
        }
        work += 10 + 2L * (k - columns.start[j]);
        return room < least || room > Tolerances.HUGE ? 0 : direction * (integer[j] ? Math.floor(room) : room);
    }

    private void apply(int j, double step) {
        int begin = columns.start[j];
        int end = columns.start[j + 1];
        if (savedCount + end - begin > saved.length) {
            grow(2 * (savedCount + end - begin));
        }
        moved[length] = j;
        before[length++] = state.x[j];
        isMoved[j] = true;
        state.x[j] += step;
        int[] index = columns.index;
        double[] value = columns.value;
        double sum = step * cost[j];
        int at = savedCount;
        for (int k = begin; k < end; k++) {
            int h = index[k];
            double from = term[2 * h];
            double to = from + step * value[k];
            saved[at++] = from;
            term[2 * h] = to;
            if (to <= from) {
                sum -= from > 0 ? term[2 * h + 1] * (to > 0 ? from - to : from + hinges.jump[h]) : 0;
                if (hinges.payer[h] >= 0 && to < 0) {
                    free(hinges.payer[h], from, to);
                }
            } else if (to > 0) {
                double had = from > 0 ? from : -hinges.jump[h];
                sum += term[2 * h + 1] * (to - had);
                worse[worsened] = h;
                counted[worsened++] = had;
            }
        }
        savedCount = at;
        change += sum;
        work += 20 + 4L * (end - begin);
    }

    /** Notes a hinge's payer if the hinge has just ceased to block it. */
    @Inlinable
    private void free(int entry, double from, double to) {
        int payer = hinges.owner[entry];
        double needed = integer[payer] ? -Math.abs(columns.value[entry]) : -LEAST_LIFT;
        if (from > needed
                && to <= needed
                && freedCount < LONGEST
                && (freedCount == 0 || freed[freedCount - 1] != payer)) {
            freed[freedCount++] = payer;
        }
    }

    private void grow(int size) {
        saved = Arrays.copyOf(saved, size);
        worse = Arrays.copyOf(worse, size);
        counted = Arrays.copyOf(counted, size);
    }

    /** The hinge to which it has added the most energy, or -1. */
    int worstHinge() {
        int worst = -1;
        secondWorst = -1;
        double most = 0;
        double next = 0;
        int kept = 0;
        for (int k = 0; k < worsened; k++) {
            int h = worse[k];
            double loss = term[2 * h + 1] * (term[2 * h] - counted[k]);
            if (term[2 * h] > 0 && loss > 0) {
                worse[kept] = h;
                counted[kept++] = counted[k];
                if (loss > next && h != worst) {
                    secondWorst = loss > most ? worst : h;
                    next = loss > most ? most : loss;
                }
                worst = loss > most ? h : worst;
                most = loss > most ? loss : most;
            }
        }
        work += 5 + 2L * worsened;
        worsened = kept;
        return worst;
    }

    void commit() {
        for (int k = 0; k < length; k++) {
            isMoved[moved[k]] = false;
            state.settle(moved[k]);
        }
        work += 10L * savedCount;
        clear();
    }

    void undo() {
        int at = savedCount;
        for (int link = length - 1; link >= 0; link--) {
            int j = moved[link];
            state.x[j] = before[link];
            isMoved[j] = false;
            for (int k = columns.start[j + 1] - 1, begin = columns.start[j]; k >= begin; k--) {
                term[2 * columns.index[k]] = saved[--at];
            }
        }
        clear();
    }

    private void clear() {
        length = 0;
        savedCount = 0;
        worsened = 0;
        change = 0;
    }
}
