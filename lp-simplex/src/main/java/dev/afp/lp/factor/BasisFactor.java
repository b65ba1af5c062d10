package dev.afp.lp.factor;

import dev.afp.sparse.Budget;
import dev.afp.sparse.LinePool;
import dev.afp.sparse.SparseVector;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The factors of a basis B, whose columns are structural or unit vectors, with the update of Forrest and Tomlin (1972).
 *
 * <p>L and U are held by row and by column, indexed by pivot position. An update retires the leaving column's position
 * and appends a new one, with the partly solved entering column (the spike) as its column of U and a row eta that moves
 * the retired row there. A retired position gets a zero inverse pivot, which silences the entries that still point to
 * it. Nothing is ever removed, so updates are cheap and can be {@linkplain #rollBack undone}.
 */
public final class BasisFactor {
    /** The usual compromise between sparsity and stability. */
    private static final double INITIAL_THRESHOLD = 0.1;

    private static final double STRICTEST_THRESHOLD = 0.9;

    /** From so much fill on, the elimination's arrays and the factors are not held side by side. */
    private static final int BULKY_FILL = 1_500_000;

    /** The entries of L and U, for each row, that are not counted as fill. */
    private static final int USUAL_ENTRIES = 4;

    private final LinePool columns;
    private final Budget budget;
    private final int size;
    private final int maxUpdates;
    private final Pivots pivots;
    private final Singletons singletons;
    private @Nullable Markowitz markowitz;
    private final Sweep sweep;
    private final LinePool lowerByColumn;
    private final LinePool lowerByRow;
    private final LinePool upperByColumn;
    private final LinePool upperByRow;
    private final RowEtas etas;
    private final LinePool spike = new LinePool(1);
    private final LinePool partialRow = new LinePool(1);
    private final double[] ones;
    private final double[] retiredInverse;
    private double threshold = INITIAL_THRESHOLD;
    private int rank;
    private int updates;
    private long generation;
    private long spikeNonzeros;
    private double factorWork;

    /** The work that the solves since the last factorisation owe to the updates. */
    private double updateOverhead;

    /** Variables from {@code columns.lines()} on are the logicals, one for each of {@code size} rows. */
    public BasisFactor(LinePool columns, int size, Budget budget) {
        this.columns = columns;
        this.budget = budget;
        this.size = size;
        maxUpdates = Math.min(Math.max(2000, size / 32), 100 + size / 8);
        int capacity = size + maxUpdates;
        pivots = new Pivots(size, capacity);
        singletons = new Singletons(columns, pivots);

        sweep = new Sweep(capacity);
        lowerByColumn = new LinePool(size);
        lowerByRow = new LinePool(size);
        upperByColumn = new LinePool(capacity);
        upperByRow = new LinePool(capacity);
        etas = new RowEtas(size, maxUpdates, sweep);
        ones = new double[size];
        Arrays.fill(ones, 1);
        retiredInverse = new double[maxUpdates];
    }

    /**
     * Factorises the basis whose slot {@code s} holds variable {@code head[s]}. If it is singular, the factors are those
     * of a repaired basis: see {@link #replacement}.
     *
     * @return false if the budget stopped it, which leaves no usable factors
     */
    public boolean factorise(int[] head) {
        long before = budget.work();
        generation++;
        if (isBulky()) {
            releaseFactors();
        }
        pivots.clear();
        budget.charge(5L * singletons.eliminate(head) + 20L * size);
        if (pivots.count < size) {
            markowitz = markowitz == null ? new Markowitz(size, pivots, budget) : markowitz;
            markowitz.eliminate(columns, head, threshold);
            if (pivots.count < size && budget.stopped()) {
                return false;
            }
        }
        rank = pivots.count;
        completeWithLogicals();
        markowitz = isBulky() ? null : markowitz;
        store(pivots.lower, lowerByColumn, lowerByRow, 0);
        // Room for spikes in every row is wasted where the updates can reach only a few.
        store(pivots.upper, upperByColumn, upperByRow, size > 30 * maxUpdates ? 0 : 3);
        etas.keep(0);
        updates = 0;
        spikeNonzeros = 0;
        updateOverhead = 0;
        factorWork = (double) (budget.work() - before);
        return true;
    }

    /** The entries that the last factorisation gave beyond those of a sparse basis. */
    public long fill() {
        return Math.max(0, (long) pivots.lower.count + pivots.upper.count - (long) USUAL_ENTRIES * size);
    }

    private boolean isBulky() {
        return fill() > BULKY_FILL;
    }

    private void releaseFactors() {
        lowerByColumn.release();
        lowerByRow.release();
        upperByColumn.release();
        upperByRow.release();
    }

    private void completeWithLogicals() {
        int row = 0;
        for (int slot = 0; pivots.count < size; slot++) {
            if (pivots.positionOfSlot[slot] < 0) {
                while (pivots.positionOfRow[row] >= 0) {
                    row++;
                }
                pivots.add(row, slot, 1);
            }
        }
    }

    private void store(Entries entries, LinePool byColumn, LinePool byRow, int spare) {
        entries.rename(pivots.positionOfRow, pivots.positionOfSlot, rank);
        byColumn.fill(size, entries.column, entries.row, entries.value, entries.count, 0);
        byRow.fill(size, entries.row, entries.column, entries.value, entries.count, spare);
        budget.charge(6L * entries.count);
        if (isBulky()) {
            entries.release();
        }
    }

    public boolean wasSingular() {
        return rank < size;
    }

    /** Right after a factorisation: the logical that took the slot of a dependent column, or -1. */
    public int replacement(int slot) {
        int position = pivots.positionOfSlot[slot];
        return position < rank ? -1 : columns.lines() + pivots.rowAt[position];
    }

    /** Favours stability over sparsity from now on. Returns false if it already does so fully. */
    public boolean tighten() {
        boolean possible = threshold < STRICTEST_THRESHOLD;
        threshold = Math.min(STRICTEST_THRESHOLD, 3 * threshold);
        return possible;
    }

    /** Solves B·result = rhs. The right side is indexed by row and the result by slot; they may be one vector. */
    public void solve(SparseVector rhs, SparseVector result) {
        forward(rhs);
        backward(result);
    }

    /** Solves in place for the column that is about to enter, and keeps its spike for {@link #update}. */
    public void solveEntering(SparseVector column) {
        forward(column);
        sweep.save(spike);
        backward(column);
    }

    private void forward(SparseVector rhs) {
        sweep.work = 0;
        sweep.ascend(rhs, pivots.positionOfRow, lowerByColumn, ones, size);
        long etaWork = etas.forward(pivots.inverse);
        updateOverhead += (double) etaWork;
        budget.charge(sweep.work + etaWork);
    }

    private void backward(SparseVector result) {
        result.clear();
        sweep.work = 0;
        sweep.descend(upperByColumn, pivots.inverse, size + updates, pivots.slotAt, result, sweep.count <= size >> 3);
        chargeUpper();
    }

    private void chargeUpper() {
        updateOverhead += (double) sweep.work * spikeNonzeros / (spikeNonzeros + pivots.upper.count + size + 1);
        budget.charge(sweep.work + 20);
    }

    /** Solves Bᵀ·y = rhs in place. The right side is indexed by slot and the result by row. */
    public void solveTransposed(SparseVector vector) {
        forwardTransposed(vector);
        backwardTransposed(vector);
    }

    /** Computes the row of B⁻¹ for the slot that is about to leave, and keeps what {@link #update} needs of it. */
    public void solveLeaving(int slot, SparseVector result) {
        result.clear();
        result.add(slot, 1);
        forwardTransposed(result);
        sweep.save(partialRow);
        backwardTransposed(result);
    }

    private void forwardTransposed(SparseVector rhs) {
        sweep.work = 0;
        sweep.ascend(rhs, pivots.positionOfSlot, upperByRow, pivots.inverse, size + updates);
        chargeUpper();
    }

    private void backwardTransposed(SparseVector result) {
        boolean sparse = sweep.count <= size >> 3;
        long etaWork = etas.backward(sparse);
        sweep.forgetFrom(size);
        result.clear();
        sweep.work = 0;
        sweep.descend(lowerByRow, ones, size, pivots.rowAt, result, sparse);
        updateOverhead += (double) etaWork;
        budget.charge(sweep.work + etaWork);
    }

    /**
     * Replaces the column in a slot. {@link #solveEntering} and {@link #solveLeaving} must have run on the current
     * factors, and {@code pivot} is the solved column's entry in that slot.
     */
    public void update(int slot, double pivot) {
        int old = pivots.positionOfSlot[slot];
        int fresh = size + updates;
        etas.append(old, partialRow, 1 / pivots.inverse[old]);
        appendSpike(old, fresh);
        retiredInverse[updates++] = pivots.inverse[old];
        pivots.inverse[fresh] = pivots.inverse[old] / pivot;
        pivots.inverse[old] = 0;
        pivots.slotAt[fresh] = slot;
        pivots.positionOfSlot[slot] = fresh;
        budget.charge(4L * spike.end[0] + 2L * partialRow.end[0]);
    }

    private void appendSpike(int old, int fresh) {
        upperByColumn.open(fresh, spike.end[0]);
        upperByRow.open(fresh, 4);
        for (int k = 0, end = spike.end[0]; k < end; k++) {
            int position = spike.index[k];
            if (position != old) {
                upperByColumn.append(fresh, position, spike.value[k]);
                upperByRow.append(position, fresh, spike.value[k]);
            }
        }
        spikeNonzeros += upperByColumn.length(fresh);
    }

    /**
     * Gives the column in a slot an entry in a row that was empty when it was factorised. Such a row's logical is pivoted
     * before all structural columns, and no eta touches it, so the entry goes into U as it is.
     */
    public void addEntry(int row, int slot, double value) {
        upperByColumn.append(pivots.positionOfSlot[slot], pivots.positionOfRow[row], value);
        upperByRow.append(pivots.positionOfRow[row], pivots.positionOfSlot[slot], value);
    }

    public int updates() {
        return updates;
    }

    /** Identifies the last factorisation. */
    public long generation() {
        return generation;
    }

    /** Undoes the latest updates until {@code kept} remain. */
    public void rollBack(int kept) {
        while (updates > kept) {
            int fresh = size + --updates;
            for (int k = upperByColumn.start[fresh]; k < upperByColumn.end[fresh]; k++) {
                upperByRow.end[upperByColumn.index[k]]--;
            }
            spikeNonzeros -= upperByColumn.length(fresh);
            pivots.inverse[etas.retired(updates)] = retiredInverse[updates];
            pivots.positionOfSlot[pivots.slotAt[fresh]] = etas.retired(updates);
        }
        etas.keep(updates);
    }

    /** Whether no further update fits. */
    public boolean isFull() {
        return updates == maxUpdates;
    }

    /**
     * Whether a new factorisation pays. The overhead of a solve grows about linearly with the updates, so the mean cost
     * of a pivot is least when the overhead so far equals the cost of starting afresh.
     */
    public boolean isDue(long furtherRestartWork) {
        return isFull() || (updates > 0 && updateOverhead > factorWork + (double) furtherRestartWork);
    }
}
