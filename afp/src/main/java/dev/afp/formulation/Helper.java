package dev.afp.formulation;

import dev.afp.numerics.Tolerances;
import java.util.Arrays;

/** Columns that the model does not have, and how their values follow from those of the columns before them. */
interface Helper {
    /** A NaN stands for a value that is not known. */
    void fill(double[] point);

    /** A binary that is 1 if a semi-continuous column is off zero. */
    record InUse(int column, int target) implements Helper {
        @Override
        public void fill(double[] point) {
            point[column] =
                    Double.isNaN(point[target]) ? Double.NaN : Math.abs(point[target]) > Tolerances.FEASIBILITY ? 1 : 0;
        }
    }

    /** By how much a sum is beyond its sides. */
    record Excess(int column, Terms terms, double lower, double upper) implements Helper {
        @Override
        public void fill(double[] point) {
            double sum = terms.at(point);
            point[column] = sum - Tolerances.clamp(sum, lower, upper);
        }
    }

    /** A sum of other columns. */
    record Total(int column, Terms terms) implements Helper {
        @Override
        public void fill(double[] point) {
            point[column] = terms.at(point);
        }
    }

    /** Binaries from {@code first} on, one for each run of {@code width} neighbours; the run that holds the most is chosen. */
    record Windows(int first, int[] members, int width) implements Helper {
        @Override
        public void fill(double[] point) {
            int best = fullestRun(point, members, width);
            Arrays.fill(point, first, first + members.length - width + 1, best < 0 ? Double.NaN : 0);
            point[first + Math.max(0, best)]++;
        }
    }

    /** An integer that is the number of that run. */
    record Run(int column, int[] members, int width) implements Helper {
        @Override
        public void fill(double[] point) {
            int best = fullestRun(point, members, width);
            point[column] = best < 0 ? Double.NaN : best;
        }
    }

    /** The run of neighbours that holds the most; -1 if a value is not known. */
    private static int fullestRun(double[] point, int[] members, int width) {
        int best = 0;
        double most = 0;
        for (int k = 0; k + width <= members.length; k++) {
            double held = Math.abs(point[members[k]]) + Math.abs(point[members[k + width - 1]]);
            best = held > most ? k : best;
            most = Math.max(most, held);
        }
        return Double.isNaN(most) ? -1 : best;
    }
}
