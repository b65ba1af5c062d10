package dev.afp.heuristics.lns;

/**
 * Predicts the work of a sub-MIP's first LP as k·size^1.5, with k learned from the others of the same problem. So one
 * neighbourhood's failure tells all the others which sizes are out of reach.
 */
final class LpEffort {
    /** An LP that was given up is taken to need so many times the work that it had. */
    private static final double UNFINISHED = 2;

    /** LPs that are, and were predicted to be, below this share of their room say little about those that fill it. */
    private static final double TELLING = 0.1;

    /** What each refusal leaves of k, so that a wrong estimate is tested again. */
    private static final double DOUBT = 0.97;

    private double factor = 1;

    private static double scale(long size) {
        return size * Math.sqrt((double) size);
    }

    boolean admits(long size, double room) {
        boolean fits = factor * scale(size) <= room;
        factor *= fits ? 1 : DOUBT;
        return fits;
    }

    void observe(long size, long work, boolean finished, double room) {
        if (!finished) {
            factor = Math.max(factor, UNFINISHED * work / scale(size));
        } else if (work > 0 && Math.max((double) work, factor * scale(size)) > TELLING * room) {
            factor = Math.sqrt(factor * work / scale(size));
        }
    }
}
