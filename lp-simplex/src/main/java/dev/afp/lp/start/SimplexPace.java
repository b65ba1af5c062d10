package dev.afp.lp.start;

import dev.afp.lp.engine.Simplex;

/** Estimates from the turns of a cold simplex how much work it has left. */
public final class SimplexPace {
    private static final double PIVOTS_PER_VIOLATION = 10;

    private final Simplex lp;
    private long spent;
    private long pivots;
    private double workPerPivot;

    public SimplexPace(Simplex lp) {
        this.lp = lp;
    }

    /** Takes what a turn has used. */
    public void record(long work, long newPivots) {
        spent += work;
        pivots += newPivots;
        workPerPivot = (double) work / (newPivots + 1);
    }

    long spent() {
        return spent;
    }

    /** Past as many pivots as there are rows, the violations say little. */
    double remainingWork() {
        double byViolations = PIVOTS_PER_VIOLATION * lp.violatedCount() * workPerPivot;
        return pivots < lp.rowCount() ? byViolations : Math.max(byViolations, (double) spent);
    }

    boolean hasPassedItsRows() {
        return pivots >= lp.rowCount();
    }
}
