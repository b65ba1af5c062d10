package dev.afp.quadratic;

import dev.afp.core.Cut;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;

/**
 * The term weight·(x − centre)² of one column x. If a binary z must be on for x to be nonzero, its tangents are taken of the
 * perspective x²/z (Frangioni and Gentile, 2006). For an integer x they are the secants between neighbouring values.
 *
 * @param onLiteral 2z for a binary that is on at 1, 2z + 1 for one that is on at 0, or -1
 * @param lower a bound on x, as {@code upper} is
 */
record Square(
        int column,
        int base,
        double weight,
        double centre,
        boolean isInteger,
        int onLiteral,
        double lower,
        double upper)
        implements Epigraph {
    /** Below this, the ratio x/z is rounding. */
    private static final double OFF = 1e-6;

    /** The same with what a problem says of its column. */
    Square in(Problem problem) {
        return new Square(
                column,
                base,
                weight,
                centre,
                problem.integer[base],
                OnOff.literalOf(problem, base),
                problem.lower[base],
                problem.upper[base]);
    }

    @Override
    public double valueAt(double[] point) {
        return weight * (point[base] - centre) * (point[base] - centre);
    }

    private double onShare(double[] point) {
        return onLiteral < 0 ? 1 : onLiteral % 2 == 0 ? point[onLiteral / 2] : 1 - point[onLiteral / 2];
    }

    /** One of the two values of x at which the cut meets the parabola: 0 for the lower, 1 for the upper. */
    private double touch(double[] point, int which) {
        double on = onShare(point);
        double ratio = Tolerances.clamp(on < OFF ? centre : point[base] / on, lower, upper);
        return isInteger ? Math.min(Math.floor(ratio), upper - 1) + which : ratio;
    }

    /** The cut is x² ≥ (a + b)·x − a·b·z. It is written about the centre, where its terms are small. */
    @Override
    public double requiredAt(double[] point) {
        double a = touch(point, 0) - centre;
        double b = touch(point, 1) - centre;
        return weight * ((a + b) * (point[base] - centre) - a * b + (a + centre) * (b + centre) * (1 - onShare(point)));
    }

    @Override
    public Cut tangentAt(double[] point) {
        double a = touch(point, 0) - centre;
        double b = touch(point, 1) - centre;
        double slope = weight * (a + b);
        double side = slope * centre + weight * a * b;
        double whenOff = weight * (a + centre) * (b + centre);
        if (onLiteral < 0) {
            return cut(new int[] {base}, new double[] {slope}, side);
        }
        boolean onAtOne = onLiteral % 2 == 0;
        return cut(
                new int[] {base, onLiteral / 2},
                new double[] {slope, onAtOne ? -whenOff : whenOff},
                onAtOne ? side - whenOff : side);
    }
}
