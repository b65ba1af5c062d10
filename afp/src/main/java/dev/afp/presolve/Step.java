package dev.afp.presolve;

import dev.afp.numerics.Tolerances;
import java.util.Arrays;

/**
 * One reduction, as postsolve undoes it. Steps are undone last to first, on values x, row duals y and reduced costs d.
 * What a step has not restored yet is zero. After each step, (y, d) is optimal for the problem as it was before that
 * reduction.
 */
interface Step {
    default void restoreValue(double[] x) {}

    default void restoreDuals(double[] y, double[] d) {}

    /** Tells what the columns that it has removed or changed stand for. */
    default void define(RowMapping columns) {}

    /** A column was fixed. */
    record Fixed(int column, double at, double cost, Line entries) implements Step {
        @Override
        public void restoreValue(double[] x) {
            x[column] = at;
        }

        @Override
        public void define(RowMapping columns) {
            columns.define(column, at, Line.EMPTY);
        }

        @Override
        public void restoreDuals(double[] y, double[] d) {
            d[column] = cost - entries.dot(y);
        }
    }

    /** A row implied a bound. If the reduced cost presses on that bound, the row takes the pressure over. */
    record BoundFromRow(int column, boolean isUpper, int row, double coefficient, Line entries) implements Step {
        @Override
        public void restoreDuals(double[] y, double[] d) {
            if (isUpper ? d[column] < 0 : d[column] > 0) {
                double price = d[column] / coefficient;
                y[row] += price;
                entries.addTo(d, -price);
                d[column] = 0;
            }
        }
    }

    /** A row held all its columns at a bound. Its dual is the least that gives every reduced cost the right sign. */
    record Forcing(int row, boolean atUpperSide, Line entries) implements Step {
        @Override
        public void restoreDuals(double[] y, double[] d) {
            double price = 0;
            for (int k = 0; k < entries.index().length; k++) {
                double needed = d[entries.index()[k]] / entries.value()[k];
                price = atUpperSide ? Math.min(price, needed) : Math.max(price, needed);
            }
            y[row] += price;
            entries.addTo(d, -price);
        }
    }

    /** An equation gave a column's value, and was used to remove it from the other rows and from the objective. */
    record Substituted(int column, int row, double pivot, double side, double cost, Line equation, Line entries)
            implements Step {
        @Override
        public void restoreValue(double[] x) {
            x[column] = (side - equation.dot(x)) / pivot;
        }

        @Override
        public void define(RowMapping columns) {
            double[] factors =
                    Arrays.stream(equation.value()).map(a -> -a / pivot).toArray();
            columns.define(column, side / pivot, new Line(equation.index(), factors));
        }

        @Override
        public void restoreDuals(double[] y, double[] d) {
            y[row] = (cost - entries.dot(y)) / pivot;
        }
    }

    /**
     * A continuous column that appears in one row became that row's slack. Any cost that it had was moved into the other
     * columns, by subtracting {@code price} times the row.
     */
    record Slack(int column, int row, double coefficient, double price, double[] bounds, double[] sides, Line entries)
            implements Step {
        @Override
        public void restoreValue(double[] x) {
            double rest = entries.dot(x);
            double wanted = Tolerances.clamp(
                    rest + coefficient * Tolerances.clamp(0, bounds[0], bounds[1]), sides[0], sides[1]);
            x[column] = Tolerances.clamp((wanted - rest) / coefficient, bounds[0], bounds[1]);
        }

        @Override
        public void define(RowMapping columns) {
            columns.define(column, 0, null);
        }

        @Override
        public void restoreDuals(double[] y, double[] d) {
            d[column] = -coefficient * y[row];
            y[row] += price;
        }
    }

    /** A column was at one of two values, by the value of a binary. */
    record Follower(int column, int binary, double atZero, double atOne) implements Step {
        @Override
        public void restoreValue(double[] x) {
            x[column] = Math.rint(x[binary]) == 0 ? atZero : atOne;
        }

        @Override
        public void define(RowMapping columns) {
            columns.define(column, atZero, new Line(new int[] {binary}, new double[] {atOne - atZero}));
        }
    }

    /** Two integer columns became z = p·x + q·y, in the place of x. The bounds are those of x, then of y. */
    record Merged(int kept, int gone, int p, double q, double[] bounds) implements Step {
        @Override
        public void restoreValue(double[] x) {
            double z = Math.rint(x[kept]);
            double least = Math.max(bounds[2], Math.ceil((z - p * bounds[q > 0 ? 1 : 0]) / q));
            double most = Math.min(bounds[3], Math.floor((z - p * bounds[q > 0 ? 0 : 1]) / q));
            double y = Tolerances.clamp(0, least, most);
            double step = most - y >= p - 1 ? 1 : -1;
            for (int tries = 1; tries < p && (z - q * y) % p != 0; tries++) {
                y += step;
            }
            x[gone] = y;
            x[kept] = (z - q * y) / p;
        }

        @Override
        public void define(RowMapping columns) {
            columns.define(kept, 0, null);
            columns.define(gone, 0, null);
        }
    }

    /** A row was {@code factor} times the kept one, and gave it one side or both. */
    record ParallelRow(int row, int kept, double factor, boolean gaveLower, boolean gaveUpper) implements Step {
        @Override
        public void restoreDuals(double[] y, double[] d) {
            if (y[kept] > 0 ? gaveLower : gaveUpper) {
                y[row] = y[kept] / factor;
                y[kept] = 0;
            }
        }
    }
}
