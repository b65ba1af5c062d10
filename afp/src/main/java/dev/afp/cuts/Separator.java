package dev.afp.cuts;

import dev.afp.core.Cut;
import dev.afp.core.propagation.Domain;
import dev.afp.lp.engine.Simplex;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import dev.afp.sparse.Rng;
import java.util.Arrays;
import java.util.List;

/** Runs all separators on an LP whose first rows and columns are the problem's. New cuts take the place of those that stay slack. */
public final class Separator {
    /** Rounds for which a cut may stay slack in the LP. */
    private static final int SLACK_ROUNDS = 2;

    /** A source gets twice its yield as its share of the allowance, and at least this. */
    private static final double LEAST_SHARE = 0.1;

    /** For each source, the decaying mean of its share of the chosen cuts. */
    private final double[] yields = new double[Source.values().length];

    private final Problem problem;
    private final Domain domain;
    private final Simplex lp;
    private final Budget budget;
    private final Rng random;
    private final CutPool pool;
    private final ImpliedBounds impliedBounds;

    /** The work that each source of cuts gets in a round. */
    private final long allowance;

    private final LpCuts cuts;

    /** Cuts are valid within the domain as it is when they are separated. */
    public Separator(Problem problem, Domain domain, LpCuts cuts, Budget budget, Rng random) {
        this.problem = problem;
        this.domain = domain;
        this.cuts = cuts;
        lp = cuts.lp;
        this.budget = budget;
        this.random = random;
        Arrays.fill(yields, 1);
        pool = new CutPool(problem, budget);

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
        List<Cut> chosen = find(allowance, 100 + problem.rowCount / 4, 1000 + problem.size() / 4, bytes);
        if (!chosen.isEmpty()) {
            cuts.age();
            cuts.replace(SLACK_ROUNDS, chosen);
        }
        return chosen.size();
    }

    /** The best cuts against that optimum, within limits on the work of each source, and on their number, nonzeros and bytes. */
    public List<Cut> find(long work, int most, long mostNonzeros, long bytes) {
        Point point = new Point(problem, domain, lp, budget);
        VariableBounds variableBounds = new VariableBounds(point, problem.rowCount);
        CutGenerator generator = new CutGenerator(point, variableBounds, pool, budget);
        for (Source source : Source.values()) {
            pool.source = source;
            double share = Tolerances.clamp(2 * yields[source.ordinal()], LEAST_SHARE, 1);
            long previous = budget.narrow((long) (share * work));
            switch (source) {
                case IMPLICATIONS ->
                    new Implications(point, domain, pool, variableBounds, budget).separate(impliedBounds);
                case AGGREGATION ->
                    new Aggregation(problem, point, variableBounds, generator, random, budget).separate();
                case CUT_SETS -> new CutSets(problem, point, variableBounds, generator, pool, budget).separate(random);
                case TABLEAU_ROWS -> TableauRows.separate(point, lp, generator, budget, random);
            }
            budget.restore(previous);
        }
        List<Cut> chosen = pool.select(point, most, mostNonzeros, bytes);
        for (int k = 0; k < yields.length; k++) {
            yields[k] = (yields[k] + (chosen.isEmpty() ? 1 : (double) pool.picks[k] / chosen.size())) / 2;
        }
        return chosen;
    }
}
