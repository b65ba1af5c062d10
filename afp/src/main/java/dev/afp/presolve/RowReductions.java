package dev.afp.presolve;

import dev.afp.core.structure.Divisors;
import dev.afp.numerics.Tolerances;
import dev.afp.sparse.Bounds;

/** Reductions that look at one row: empty, singleton, redundant and forcing rows; bound and coefficient tightening. */
final class RowReductions {
    private final Workspace work;
    private final RowRanges ranges;

    RowReductions(Workspace work, RowRanges ranges) {
        this.work = work;
        this.ranges = ranges;
    }

    void reduce(int row) {
        ranges.refresh(row);
        double least = ranges.least(row);
        double greatest = ranges.greatest(row);
        double lower = work.rowLower[row];
        double upper = work.rowUpper[row];
        double leastError = ranges.error(row, false);
        double greatestError = ranges.error(row, true);
        boolean lowerRedundant = least >= lower - Tolerances.EPSILON + leastError;
        boolean upperRedundant = greatest <= upper + Tolerances.EPSILON - greatestError;
        if (exceeds(least, upper, leastError)
                || exceeds(lower, greatest, greatestError)
                || exceeds(lower, upper, 2 * work.sideError[row])) {
            work.infeasible = true;
        } else if (work.rows.size[row] == 0 || (lowerRedundant && upperRedundant)) {
            work.removeRow(row);
        } else if (work.rows.size[row] == 1) {
            reduceSingleton(row);
        } else if (forces(row, upper - least, leastError) || forces(row, greatest - lower, greatestError)) {
            force(row, upper - least < greatest - lower);
        } else if (!work.linear) {
            dropRedundantSide(row, lowerRedundant, upperRedundant);
            roundSides(row);
            tightenCoefficients(row);
            tightenBounds(row);
        }
    }

    /** Whether one number is above another by more than the final check and the error allow. */
    private static boolean exceeds(double value, double limit, double error) {
        return value - limit
                > Tolerances.FEASIBILITY
                        + error
                        + Tolerances.TERM_ROUNDING * Math.min(Math.abs(value), Math.abs(limit));
    }

    private void reduceSingleton(int row) {
        int entry = work.rows.entries[row][0];
        double a = work.value[entry];
        double fromLower = work.rowLower[row] / a;
        double fromUpper = work.rowUpper[row] / a;
        double side = Math.max(Bounds.finiteSize(work.rowLower[row]), Bounds.finiteSize(work.rowUpper[row]));
        double error = (work.sideError[row] + Tolerances.productError(side, 1)) / Math.abs(a);
        int j = work.columnOf(entry);
        boolean representable = Math.abs(fromLower) < Bounds.INFINITE || Math.abs(fromUpper) < Bounds.INFINITE;
        if (representable
                && (work.integer[j] || work.absorbs(j, error, Math.min(Math.abs(fromLower), Math.abs(fromUpper))))) {
            work.tighten(entry, a < 0, fromLower, error);
            work.tighten(entry, a > 0, fromUpper, error);
            // Beside a huge coefficient, a bound that rounds to the value it had can still miss the row by much.
            boolean settled = !exceeds(work.rowLower[row], ranges.term(entry, false), 0)
                    && !exceeds(ranges.term(entry, true), work.rowUpper[row], 0);
            if (settled || !work.integer[j]) {
                work.removeRow(row);
            }
        }
    }

    /** Whether the slack leaves no column room to move by more than a rounding error. */
    private boolean forces(int row, double slack, double error) {
        if (slack > error || error > Tolerances.EPSILON) {
            return false;
        }
        for (int k = 0; k < work.rows.size[row]; k++) {
            double a = Math.abs(work.value[work.rows.entries[row][k]]);
            if (slack + error > Tolerances.EPSILON * a || a < 10 * Tolerances.FEASIBILITY) {
                return false;
            }
        }
        return true;
    }

    private void force(int row, boolean atUpperSide) {
        Line entries = work.copyRow(row);
        work.postsolve.push(new Step.Forcing(row, atUpperSide, entries));
        work.removeRow(row);
        for (int k = 0; k < entries.index().length; k++) {
            int j = entries.index()[k];
            work.fix(j, (entries.value()[k] > 0) == atUpperSide ? work.lower[j] : work.upper[j]);
        }
    }

    private void dropRedundantSide(int row, boolean lowerRedundant, boolean upperRedundant) {
        if (work.isEquation(row)) {
            return;
        }
        if (lowerRedundant && Double.isFinite(work.rowLower[row])) {
            work.setSides(row, Double.NEGATIVE_INFINITY, work.rowUpper[row]);
        } else if (upperRedundant && Double.isFinite(work.rowUpper[row])) {
            work.setSides(row, work.rowLower[row], Double.POSITIVE_INFINITY);
        }
    }

    /** The activity of whole coefficients on integer columns is a multiple of their greatest common divisor. */
    private void roundSides(int row) {
        long divisor = 0;
        for (int k = 0; k < work.rows.size[row]; k++) {
            int entry = work.rows.entries[row][k];
            double a = Math.abs(work.value[entry]);
            if (!work.integer[work.columnOf(entry)] || a != Math.rint(a) || a > Tolerances.HUGE) {
                return;
            }
            divisor = divisor == 1 ? 1 : Divisors.gcd(divisor, (long) a);
        }
        double lower = divisor * Math.ceil((work.rowLower[row] - allowance(row, work.rowLower[row])) / divisor);
        double upper = divisor * Math.floor((work.rowUpper[row] + allowance(row, work.rowUpper[row])) / divisor);
        work.infeasible |= lower > upper;
        if (allowance(row, lower) + allowance(row, upper) < 0.5) {
            work.sideError[row] = 0;
            if (lower != work.rowLower[row] || upper != work.rowUpper[row]) {
                work.setSides(row, lower, upper);
            }
        }
    }

    private double allowance(int row, double side) {
        return Tolerances.FEASIBILITY + work.sideError[row] + Tolerances.TERM_ROUNDING * Bounds.finiteSize(side);
    }

    /**
     * In Σ a·x ≤ b with greatest activity g, an integer column with |a| > g − b makes the row redundant as soon as it
     * leaves its worst bound. Its coefficient can shrink to g − b, which cuts off fractional points only.
     */
    private void tightenCoefficients(int row) {
        boolean hasUpper = Double.isFinite(work.rowUpper[row]);
        double excess = hasUpper ? ranges.greatest(row) - work.rowUpper[row] : work.rowLower[row] - ranges.least(row);
        double error = ranges.error(row, hasUpper)
                + Workspace.shiftError(
                        hasUpper ? work.rowUpper[row] : work.rowLower[row],
                        hasUpper ? ranges.greatest(row) : ranges.least(row));
        if (hasUpper == Double.isFinite(work.rowLower[row])
                || !(excess > 1000 * Tolerances.FEASIBILITY)
                || error > Tolerances.EPSILON) {
            return;
        }
        for (int k = 0; k < work.rows.size[row]; k++) {
            int entry = work.rows.entries[row][k];
            double a = work.value[entry];
            int j = work.columnOf(entry);
            if (work.integer[j] && Math.abs(a) > excess * (1 + 1e-6) + Tolerances.EPSILON) {
                work.value[entry] = Math.copySign(excess, a);
                double worst = (a > 0) == hasUpper ? work.upper[j] : work.lower[j];
                work.moveToSides(row, a, worst);
                work.moveToSides(row, -work.value[entry], worst);
                work.sideError[row] += error;
                error = 0;
                work.touchRow(row);
                work.changes++;
            }
        }
    }

    private void tightenBounds(int row) {
        ranges.refresh(row);
        int size = work.rows.size[row];
        work.budget.charge(6L * size);
        // Each column's bounds are read before they change, and the range as computed stays valid for the others.
        for (int k = 0; k < size; k++) {
            int entry = work.rows.entries[row][k];
            double upper = ranges.implied(entry, true);
            double lower = ranges.implied(entry, false);
            propose(entry, true, upper);
            propose(entry, false, lower);
        }
    }

    /** A continuous column takes a bound only if it had none, if that fixes it, or if it shrinks a great deal. */
    private void propose(int entry, boolean isUpper, double bound) {
        int j = work.columnOf(entry);
        double gain = isUpper ? work.upper[j] - bound : bound - work.lower[j];
        if (!(gain > 0) || Math.abs(bound) > 0.1 * Tolerances.HUGE) {
            return;
        }
        double range = work.upper[j] - work.lower[j];
        boolean large = Double.isInfinite(gain) || (gain > 0.05 * range && gain > 1e-2) || gain >= range;
        if (work.integer[j] || (large && Math.abs(work.value[entry]) > 1e-3)) {
            double error = ranges.impliedError(entry, isUpper);
            double outward = isUpper ? error : -error;
            work.tighten(entry, isUpper, work.integer[j] ? bound : bound + outward, work.integer[j] ? error : 0);
        }
    }
}
