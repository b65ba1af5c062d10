package dev.afp.lp.engine;

/**
 * Chooses between the primal and the dual simplex after a change of costs, by the work that each has needed lately. A
 * method runs for a block of solves, because its edge norms are good only while it keeps the basis. The slower one is
 * tried again when that would cost a small share of the work done since its last turn.
 */
final class WarmStartChoice {
    private static final int BLOCK = 12;

    /** Trials of the slower method may waste about this share of the work. */
    private static final double TRIAL_SHARE = 0.03;

    /** The weight of older solves in a method's mean, for each new one. */
    private static final double MEMORY = 0.98;

    private static final int PRIMAL = 0;
    private static final int DUAL = 1;

    private final double[] work = new double[2];
    private final double[] solves = new double[2];
    private int method = PRIMAL;
    private int solvesInBlock;
    private double workInBlock;
    private double workSinceTrial;
    static final int FORCE = Integer.getInteger("force", -1);

    boolean prefersPrimal() {
        return FORCE >= 0 ? FORCE == 0 : method == PRIMAL;
    }

    void record(long spent) {
        work[method] = MEMORY * work[method] + (double) spent;
        solves[method] = MEMORY * solves[method] + 1;
        workInBlock += (double) spent;
        int other = 1 - method;
        boolean hopeless = solves[other] > 0 && workInBlock > 2 * BLOCK * mean(other);
        if (++solvesInBlock >= BLOCK || hopeless) {
            nextBlock();
        }
    }

    private void nextBlock() {
        int faster = mean(PRIMAL) <= mean(DUAL) ? PRIMAL : DUAL;
        workSinceTrial = method == faster ? workSinceTrial + workInBlock : 0;
        double waste = BLOCK * Math.max(mean(1 - faster) - mean(faster), 0.25 * mean(faster));
        method = TRIAL_SHARE * workSinceTrial > waste ? 1 - faster : faster;
        solvesInBlock = 0;
        workInBlock = 0;
    }

    private double mean(int which) {
        return solves[which] == 0 ? 0 : work[which] / solves[which];
    }
}
