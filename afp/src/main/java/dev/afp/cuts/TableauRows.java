package dev.afp.cuts;

import dev.afp.core.structure.Ranking;
import dev.afp.lp.engine.Simplex;
import dev.afp.numerics.Tolerances;
import dev.afp.sparse.Budget;
import dev.afp.sparse.Rng;
import dev.afp.sparse.SparseVector;

/** Gomory's source of cuts: the row of the simplex tableau of a fractional basic variable. */
final class TableauRows {
    private TableauRows() {}

    static void separate(Point point, Simplex lp, CutGenerator generator, Budget budget, Rng random) {
        int[] order = new int[point.columns];
        double[] key = new double[point.columns];
        int count = 0;
        for (int j = 0; j < point.columns; j++) {
            if (point.integer[j] && Tolerances.fractionality(point.value[j]) > 0.01 && lp.isBasic(j)) {
                key[j] = -Tolerances.fractionality(point.value[j]) * (1 + random.nextDouble());
                order[count++] = j;
            }
        }
        Ranking.sort(order, count, key);
        SparseVector multipliers = new SparseVector(point.rowCount);
        SparseVector combination = new SparseVector(point.value.length);
        for (int k = 0; k < Math.min(count, 200) && !budget.exhausted(); k++) {
            if (lp.inverseRow(order[k], multipliers)) {
                combination.clear();
                for (int t = 0; t < multipliers.count; t++) {
                    int row = multipliers.index[t];
                    if (point.usable[row] && Math.abs(multipliers.value[row]) > 1e-11) {
                        generator.addRow(combination, row, multipliers.value[row]);
                    }
                }
                generator.separate(combination, 1);
                generator.separate(combination, -1);
            }
        }
    }
}
