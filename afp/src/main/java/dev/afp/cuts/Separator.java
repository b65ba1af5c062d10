package dev.afp.cuts;

import dev.afp.lp.engine.Simplex;
import dev.afp.problem.Problem;
import dev.afp.problem.RowsBuilder;
import dev.afp.propagation.Domain;
import dev.afp.sparse.Budget;
import dev.afp.sparse.Rng;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Runs all separators on an LP whose first rows and columns are the problem's, and keeps that LP's cuts: new ones are
 * appended, and those that stay slack are removed.
 */
public final class Separator {
    /** Rounds for which a cut may stay slack in the LP. */
    private static final int SLACK_ROUNDS = 2;

    private final Problem problem;
    private final Domain domain;
    private final Simplex lp;
    private final Budget budget;
    private final Rng random;
    private final CutPool pool;
    private final ImpliedBounds impliedBounds;

    /** The work that each source of cuts gets in a round. */
    private final long allowance;

    private final int permanentRows;
    private final IntArrayList slackFor = new IntArrayList();

    /** Cuts are valid within the domain as it is when they are separated. The LP's present rows are never removed. */
    public Separator(Problem problem, Domain domain, Simplex lp, Budget budget, Rng random) {
        this.problem = problem;
        this.domain = domain;
        this.lp = lp;
        this.budget = budget;
        this.random = random;
        pool = new CutPool(problem, budget);
        permanentRows = lp.rowCount();
        allowance = 600_000 + Math.min(200 * problem.size(), 6_000_000 + 40 * problem.size());
        long previous = budget.narrow(allowance);
        impliedBounds = new ImpliedBounds(problem, domain, budget);
        budget.restore(previous);
    }

    /** Adds cuts against the LP's current optimum, and returns how many. */
    public int separate() {
        return separate(Long.MAX_VALUE);
    }

    /** The same with about so many bytes for the new cuts. */
    public int separate(long bytes) {
        Point point = new Point(problem, domain, lp, budget);
        VariableBounds variableBounds = new VariableBounds(point, problem.rowCount);
        CutGenerator generator = new CutGenerator(point, variableBounds, pool, budget);
        long previous = budget.narrow(allowance);
        new Implications(point, domain, pool, variableBounds, budget).separate(impliedBounds);
        budget.restore(previous);
        budget.narrow(allowance);
        new Aggregation(problem, point, variableBounds, generator, random, budget).separate();
        budget.restore(previous);
        budget.narrow(allowance);
        new CutSets(problem, point, variableBounds, generator, pool, budget).separate(random);
        budget.restore(previous);
        budget.narrow(allowance);
        TableauRows.separate(point, lp, generator, budget, random);
        budget.restore(previous);
        RowsBuilder cuts = pool.select(point, 100 + problem.rowCount / 4, 1000 + problem.size() / 4, bytes);
        if (cuts.size() > 0) {
            replace(SLACK_ROUNDS, cuts);
        }
        return cuts.size();
    }

    /** Removes every cut that is slack now. */
    public void dropSlackCuts() {
        replace(0, new RowsBuilder());
    }

    private void replace(int allowedRounds, RowsBuilder cuts) {
        boolean[] doomed = new boolean[lp.rowCount()];
        int kept = 0;
        for (int k = 0; k < slackFor.size(); k++) {
            int rounds = lp.isBasic(lp.columnCount() + permanentRows + k) ? slackFor.getInt(k) + 1 : 0;
            doomed[permanentRows + k] = rounds > allowedRounds;
            if (rounds <= allowedRounds) {
                slackFor.set(kept++, rounds);
            }
        }
        if (kept < slackFor.size() || cuts.size() > 0) {
            slackFor.size(kept);
            slackFor.size(kept + cuts.size());
            lp.replaceRows(doomed, cuts.build(lp.columnCount()));
        }
    }
}
