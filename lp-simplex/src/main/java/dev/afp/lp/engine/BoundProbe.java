package dev.afp.lp.engine;

import dev.afp.lp.state.Checkpoint;
import dev.afp.lp.state.Outcome;
import dev.afp.lp.state.ScaledLp;
import dev.afp.lp.state.Tableau;

/** Strong branching's trial: a few dual pivots under narrower bounds on one column, and the way back to the optimum. */
final class BoundProbe {
    private final Driver driver;
    private final Tableau tableau;
    private final ScaledLp lp;
    private final Checkpoint checkpoint;

    Outcome outcome = Outcome.LIMIT;

    BoundProbe(Driver driver) {
        this.driver = driver;
        tableau = driver.tableau;
        lp = tableau.lp;
        checkpoint = new Checkpoint(tableau, driver.dual.edgeNorms());
    }

    /** What the bounds add to the objective; infinity if they leave nothing within the cutoff. All numbers are unscaled. */
    double gain(int column, double lower, double upper, double cutoff, int pivotLimit) {
        checkpoint.save();
        double before = tableau.objective(tableau.cost);
        double oldLower = lp.lower[column];
        double oldUpper = lp.upper[column];
        lp.setBounds(column, lower, upper);
        tableau.setBounds(column, lp.lower[column], lp.upper[column]);
        outcome = driver.dual.probe(cutoff * lp.costScale, tableau.budget.pivots() + pivotLimit);
        lp.lower[column] = oldLower;
        lp.upper[column] = oldUpper;
        tableau.lower[column] = oldLower;
        tableau.upper[column] = oldUpper;
        checkpoint.restore();
        boolean excluded = outcome == Outcome.INFEASIBLE || outcome == Outcome.CUTOFF;
        return excluded ? Double.POSITIVE_INFINITY : (driver.dual.objective() - before) / lp.costScale;
    }
}
