package dev.afp.core;

/**
 * When a search has done enough.
 *
 * @param relative the share of the objective by which an incumbent may exceed the bound
 * @param constant the part of the objective that the search leaves out
 * @param absolute the amount by which it may do so in any case
 * @param cutoff solutions with a larger objective are not wanted, though they may guide the heuristics
 */
public record Gap(double relative, double constant, double absolute, double cutoff) {
    public static final Gap NONE = new Gap(0, 0);

    public Gap(double relative, double constant) {
        this(relative, constant, 0, Double.POSITIVE_INFINITY);
    }

    /** The gap of an incumbent that is not wanted says nothing about those that are. */
    public double allowedAt(double objective) {
        return objective > cutoff
                ? Double.NEGATIVE_INFINITY
                : Math.max(absolute, relative == 0 ? 0 : relative * Math.abs(objective + constant));
    }
}
