package dev.afp.core;

/**
 * When an incumbent counts as optimal.
 *
 * @param relative the share of the objective by which it may exceed the bound
 * @param constant the part of the objective that the search leaves out
 */
public record Gap(double relative, double constant) {
    public static final Gap NONE = new Gap(0, 0);

    public double allowedAt(double objective) {
        return relative == 0 ? 0 : relative * Math.abs(objective + constant);
    }
}
