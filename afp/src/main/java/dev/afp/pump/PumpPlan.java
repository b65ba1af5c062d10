package dev.afp.pump;

/**
 * How the annealed pump is to work.
 *
 * @param anneals whether its chains have a temperature
 * @param iterations the most iterations on a thread
 * @param chains the chains on a thread
 * @param longestRun the most projections in a run
 * @param patience the most projections in a row that come no nearer to a whole point
 * @param observer hears each iteration
 */
public record PumpPlan(
        boolean anneals, long iterations, int chains, int longestRun, int patience, PumpObserver observer) {
    public static final PumpPlan USUAL =
            new PumpPlan(true, Long.MAX_VALUE, 1, Integer.MAX_VALUE, Integer.MAX_VALUE, PumpObserver.NONE);

    /** The share of each of so many threads. */
    public PumpPlan forThread(int threads) {
        return new PumpPlan(
                anneals, iterations / threads, Math.max(1, chains / threads), longestRun, patience, observer);
    }
}
