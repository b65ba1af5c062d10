package dev.afp.memory;

import dev.afp.problem.Dimensions;

/**
 * The bytes that a piece of work asks for, beside its model.
 *
 * @param floor with less it cannot even start
 * @param least it works with this much, if poorly
 * @param proving it needs this much for a verdict
 * @param ample with this much nothing is left out, and nothing takes turns
 */
public record Demand(long floor, long least, long proving, long ample) {
    /** For the arrays whose size does not depend on the problem, and a few rounds of cuts on a small one. */
    private static final long FIXED = 1 << 20;

    /** A plan uses only a share of its heap, since the errors of its estimates add up. */
    private static final double MARGIN = 1.2;

    public static Demand ofLinear(Dimensions size) {
        long least = Footprint.problem(size) + Footprint.simplex(size);
        return new Demand(least / 2, least, least, FIXED + 2 * least + Footprint.firstOrder(size));
    }

    /** If it {@code needsLp}, it has no part that works without one. */
    public static Demand ofMixed(Dimensions size, int threads, boolean needsLp) {
        long floor = Footprint.problem(size) + Footprint.dive(size);
        long shared = Footprint.problem(size) + Footprint.tables(size);
        long tree = Footprint.shelvedTree(size) + Footprint.simplex(size) + Footprint.cutsOrTree(size);
        long proving = (long) (MARGIN * (shared + Footprint.problem(size) + tree));
        long thread = FIXED + proving + (long) (MARGIN * 1.5 * Footprint.subMip(size));
        return new Demand(floor, needsLp ? proving : shared + Footprint.dive(size), proving, threads * thread);
    }
}
