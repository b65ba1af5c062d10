package dev.afp.lp.engine;

/**
 * Chooses how to re-solve after a change of costs, by the work that each method has needed lately. A method runs for a
 * block of solves, because its edge norms are good only while it keeps the basis. A slower one is tried again when that
 * would cost a small share of the work done since its last turn.
 */
final class WarmStartChoice {
    private static final int BLOCK = 12;

    /** Trials of each slower method may waste about this share of the work. */
    private static final double TRIAL_SHARE = 0.015;

    /** The weight of older solves in a method's mean, for each new one. */
    private static final double MEMORY = 0.98;

    private final Driver.Start[] methods = {
        Driver.Start.NEW_COSTS_STEEPEST, Driver.Start.NEW_COSTS_DEVEX, Driver.Start.NEW_COSTS_DUAL
    };
    private final double[] work = new double[methods.length];
    private final double[] solves = new double[methods.length];
    private final double[] workSinceTurn = new double[methods.length];
    private int current;
    private int fastest;
    private int solvesInBlock;
    private double workInBlock;

    Driver.Start method() {
        return methods[current];
    }

    void record(long spent) {
        work[current] = MEMORY * work[current] + (double) spent;
        solves[current] = MEMORY * solves[current] + 1;
        workInBlock += (double) spent;
        boolean hopeless = current != fastest && workInBlock > 1.5 * BLOCK * mean(fastest);
        if (++solvesInBlock >= BLOCK || hopeless) {
            nextBlock();
        }
    }

    private void nextBlock() {
        for (int m = 0; m < methods.length; m++) {
            workSinceTurn[m] = m == current ? 0 : workSinceTurn[m] + workInBlock;
            fastest = solves[m] > 0 && mean(m) < mean(fastest) ? m : fastest;
        }
        current = fastest;
        for (int m = methods.length - 1; m >= 0; m--) {
            if (m != fastest && (solves[m] == 0 || TRIAL_SHARE * workSinceTurn[m] > wasteOfTrial(m))) {
                current = m;
            }
        }
        solvesInBlock = 0;
        workInBlock = 0;
    }

    /** Even an equal method wastes some work, since a change of method resets the edge norms. */
    private double wasteOfTrial(int method) {
        return BLOCK * (mean(method) - 0.6 * mean(fastest));
    }

    private double mean(int method) {
        return work[method] / solves[method];
    }
}
