package dev.afp;

import org.jspecify.annotations.Nullable;

/**
 * What a solve has to show beside its solutions. The arrays begin with the model's variables or rows, and are null where they
 * do not apply. Prices are in minimisation form.
 *
 * @param nearest without a solution, the whole point that violates the fewest rows
 * @param doubt why there is no verdict, if rounding is the cause
 * @param cutOff whether it is proved that no solution beats the cutoff
 */
record Evidence(
        double @Nullable [] nearest,
        double @Nullable [] duals,
        double @Nullable [] reducedCosts,
        double @Nullable [] ray,
        @Nullable String doubt,
        boolean leansOnTolerance,
        boolean cutOff) {
    static final Evidence NONE = new Evidence(null, null, null, null, null, false, false);

    Evidence withPrices(double @Nullable [] newDuals, double @Nullable [] newReducedCosts) {
        return new Evidence(nearest, newDuals, newReducedCosts, ray, doubt, leansOnTolerance, cutOff);
    }

    /** For a sequence of solves that ends without a verdict, and so without prices or a ray. */
    Evidence undecided(@Nullable String cause) {
        return new Evidence(nearest, null, null, null, cause, leansOnTolerance, cutOff);
    }
}
