package dev.afp.formulation;

import dev.afp.sparse.SparseMatrix;
import java.util.Arrays;

/** A linear sum over columns, each at most once. */
record Terms(int[] columns, double[] coefficients) {
    static Terms of(SparseMatrix rows, int row) {
        int from = rows.start[row];
        int to = rows.start[row + 1];
        return new Terms(Arrays.copyOfRange(rows.index, from, to), Arrays.copyOfRange(rows.value, from, to));
    }

    /** The columns from one up to another, exclusive, each with coefficient 1. */
    static Terms range(int from, int to) {
        Terms terms = new Terms(new int[to - from], new double[to - from]);
        for (int k = 0; k < to - from; k++) {
            terms.columns[k] = from + k;
            terms.coefficients[k] = 1;
        }
        return terms;
    }

    static Terms single(int column) {
        return range(column, column + 1);
    }

    /** This sum with one more term. */
    Terms plus(double coefficient, int column) {
        int place = 0;
        while (place < columns.length && columns[place] != column) {
            place++;
        }
        int size = Math.max(columns.length, place + 1);
        Terms longer = new Terms(Arrays.copyOf(columns, size), Arrays.copyOf(coefficients, size));
        longer.columns[place] = column;
        longer.coefficients[place] += coefficient;
        return longer;
    }

    double at(double[] point) {
        double sum = 0;
        for (int k = 0; k < columns.length; k++) {
            sum += coefficients[k] * point[columns[k]];
        }
        return sum;
    }
}
