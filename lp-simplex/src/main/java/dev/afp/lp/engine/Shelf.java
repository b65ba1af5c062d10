package dev.afp.lp.engine;

import dev.afp.lp.state.ScaledLp;
import dev.afp.lp.state.Tableau;
import dev.afp.problem.Problem;
import dev.afp.problem.RowsBuilder;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import org.jspecify.annotations.Nullable;

/** What a simplex needs besides its rows to go on where it was: a seventh of its memory. */
final class Shelf {
    private final ScaledLp columns;
    private final BasisSnapshot basis;

    /** The dual edge norms of the basic variables, in the order of the variables. */
    private final DoubleArrayList norms = new DoubleArrayList();

    private final double @Nullable [] workingCosts;

    /** Leaves out the marked rows. Perturbed costs can be kept only if all rows stay as they are. */
    Shelf(Driver driver, boolean[] doomed, boolean keepsCosts) {
        Tableau tableau = driver.tableau;
        ScaledLp lp = tableau.lp;
        columns = lp.withRows(new RowsBuilder().build(lp.structurals), 0);
        workingCosts = keepsCosts && tableau.costsModified ? tableau.cost : null;
        int used = lp.structurals + lp.usedRows;
        int survivors = used;
        for (boolean goes : doomed) {
            survivors -= goes ? 1 : 0;
        }
        basis = new BasisSnapshot(survivors);
        for (int j = 0, place = 0; j < used; j++) {
            if (j < lp.structurals || !doomed[j - lp.structurals]) {
                keep(driver, j, place++);
            }
        }
    }

    private void keep(Driver driver, int variable, int place) {
        Tableau tableau = driver.tableau;
        int slot = tableau.slotOf[variable];
        boolean fixedHigh =
                tableau.move[variable] == Tableau.NONE && tableau.value[variable] == tableau.lp.upper[variable];
        basis.set(place, slot >= 0, tableau.move[variable] == Tableau.DOWN || fixedHigh);
        if (slot >= 0) {
            norms.add(driver.dual.edgeNorms()[slot]);
        }
    }

    /** The rows begin with those that were kept. */
    ScaledLp under(Problem.Rows rows, int spareRows) {
        return columns.withRows(rows, spareRows);
    }

    void loadInto(Driver driver) {
        Tableau tableau = driver.tableau;
        double[] edgeNorms = driver.dual.edgeNorms();
        basis.loadInto(tableau, edgeNorms);
        for (int j = 0, k = 0; j < basis.variables(); j++) {
            if (basis.isBasic(j)) {
                double norm = norms.getDouble(k++);
                if (tableau.slotOf[j] >= 0) {
                    edgeNorms[tableau.slotOf[j]] = norm;
                }
            }
        }
        if (workingCosts != null) {
            System.arraycopy(workingCosts, 0, tableau.cost, 0, basis.variables());
            tableau.costsModified = true;
        }
    }
}
