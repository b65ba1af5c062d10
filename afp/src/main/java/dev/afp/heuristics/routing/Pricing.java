package dev.afp.heuristics.routing;

/**
 * How much of a fixed charge counts against a path. Less than all of it, since later paths will use its room too.
 *
 * @param flat the share that counts anyway
 * @param byUse the further share, if the path fills all the room that the charge buys
 */
public record Pricing(double flat, double byUse) {
    public static final Pricing USUAL = new Pricing(0.4, 0);

    /** It suits charges that many paths share. */
    public static final Pricing LIGHT = new Pricing(0.15, 0);

    /** As in the relaxation. It prefers a large site to a cheap one, but takes a big-M's charge for nothing. */
    public static final Pricing BY_USE = new Pricing(0, 1);

    static final Pricing FULL = new Pricing(1, 0);

    double share(double used) {
        return flat + byUse * used;
    }
}
