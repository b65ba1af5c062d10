package dev.afp.core;

import dev.afp.core.completion.Completion;
import dev.afp.core.structure.ObjectiveGrid;
import dev.afp.core.structure.Structure;
import dev.afp.memory.Room;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.sparse.Bounds;
import dev.afp.sparse.Budget;
import dev.afp.sparse.Rng;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * One thread's search on one problem. The problem may be a reduction or a restriction of another search's problem;
 * objective values mean the same at every level.
 */
public final class Search {

    /** The most usual allowances that the LP for a first solution gets. */
    private static final int FIRST_SOLUTION_PATIENCE = 30;

    /** One that has proved as slow as the relaxation gets at most this share of the work so far. */
    private static final double SLOW_COMPLETION_SHARE = 0.02;

    /** So many completions get a compact LP of their own before a whole one is kept warm. */
    private static final int COMPACT_COMPLETIONS = 4;

    private static final long LEAST_HARD_LP = 15_000;

    /** The entries that the pool of cuts keeps, besides a quarter of the problem's. */
    private static final long CUT_POOL = 20_000;

    public final Problem problem;
    public final Budget budget;
    public final Rng random;
    public final Counters counters;

    public final Gap gap;
    public final Structure structure;
    public final Pool pool;
    public final Room room = new Room();

    /** For debugging. Reductions and forks inherit it; sub-MIPs do not. */
    public @Nullable Witness witness;

    /** Null if the problem's rows and switches say everything. Forks, reductions and sub-MIPs inherit them. */
    public @Nullable LazyConstraints lazy;

    /** Forks and reductions inherit it. */
    public Steering steering = Steering.NONE;

    private final Sink sink;
    private final ObjectiveGrid grid;
    private @Nullable PseudoCosts pseudoCosts;
    private @Nullable RowPool cuts;
    private @Nullable Search parent;
    private int[] parentColumn = new int[0];
    private double @Nullable [] inherited;
    private double @Nullable [] twin;
    private double twinOf;
    private @Nullable Completion warmCompletion;
    private boolean isSubMip;
    private int completions;
    private boolean completionIsSlow;
    private double objective = Double.POSITIVE_INFINITY;

    /** The summed sizes of the terms of the incumbent's objective. */
    private double terms;

    private double bound = Double.NEGATIVE_INFINITY;

    public Search(Problem problem, Budget budget, Rng random, Counters counters, Gap gap, Sink sink) {
        this(problem, budget, random, counters, gap, sink, new ObjectiveGrid(problem, Double.POSITIVE_INFINITY));
    }

    private Search(
            Problem problem, Budget budget, Rng random, Counters counters, Gap gap, Sink sink, ObjectiveGrid grid) {
        this.problem = problem;
        this.budget = budget;
        this.random = random;
        this.counters = counters;
        this.gap = gap;
        this.sink = sink;
        this.grid = grid;
        structure = new Structure(problem, budget);
        pool = new Pool(problem.integers);
    }

    /** A search on a problem made of some of this one's columns, whose points the expansion takes back here. */
    public Search child(Problem reduced, int[] columns, Expansion expansion, @Nullable String label) {
        Search child = new Search(
                reduced, budget, random, counters, gap, new ParentSink(this, expansion, label), gridFor(reduced));
        child.parent = this;
        child.parentColumn = columns;
        child.isSubMip = isSubMip || label != null;
        child.steering = label == null ? steering.select(columns) : Steering.NONE;
        if (lazy != null) {
            child.lazy = lazy.restrictedTo(reduced, columns, expansion.expand(new double[columns.length]));
            budget.charge(2L * problem.columnCount);
        }
        if (witness != null && label == null && witness.isWanted(this)) {
            child.witness = witness.on(reduced, reduced.select(witness.point, columns));
        }
        return child;
    }

    /** The cuts that have been found for the problem. */
    public RowPool cuts() {
        cuts = cuts == null ? new RowPool(problem.columnCount, CUT_POOL + problem.size() / 4, budget) : cuts;
        return cuts;
    }

    /** What branching has taught so far, beginning with what the parent knows. */
    public PseudoCosts pseudoCosts() {
        if (pseudoCosts == null) {
            pseudoCosts = parent == null || parent.pseudoCosts == null
                    ? new PseudoCosts(problem.columnCount)
                    : parent.pseudoCosts.select(parentColumn, 1);
        }
        return pseudoCosts;
    }

    /**
     * A search on the same problem for another thread, which may do all the remaining work. It shares
     * only the sink, which must be thread-safe, and the final stop, to which {@code alsoStop} is added.
     */
    public Search fork(BooleanSupplier alsoStop, Rng ownRandom) {
        Search fork = new Search(problem, budget.fork(alsoStop), ownRandom, counters.fork(), gap, sink, grid);
        fork.witness = witness;
        fork.steering = steering;
        fork.lazy = lazy == null ? null : lazy.fork(problem, fork.budget);
        fork.adopt(this);
        return fork;
    }

    /** Takes over what a fork has found and counted. */
    public void join(Search fork) {
        adopt(fork);
        bound = Math.max(bound, fork.bound);
        counters.add(fork.counters);

        budget.adopt(fork.budget);
    }

    /** Takes over another search's incumbent, if it is better. Both are on the same problem. */
    public void adopt(Search other) {
        double[] point = other.incumbent();
        if (point != null) {
            adopt(point, other.objective());
        }
    }

    /** Takes a point that has been checked elsewhere as the incumbent, if it is better. */
    public void adopt(double[] point, double value) {
        if (value < objective) {
            objective = value;
            terms = problem.objectiveTerms(point);
            // A point that had to be repaired says nothing about the terms of the repaired one.
            terms = Math.abs(problem.objective(point) - value) <= Tolerances.FEASIBILITY * terms
                    ? terms
                    : Math.abs(value);
            pool.addSolution(point);
        }
    }

    /** A unit for limits on work: about that of a short attempt by a heuristic. */
    public long usualTurn() {
        return 100_000 + 20 * problem.size();
    }

    /** Whether the problem is a large plan over many periods, and mostly continuous. Its relaxation is then the hard part, and the best guide. */
    public boolean isMostlyLp() {
        return !isSubMip
                && problem.size() >= LEAST_HARD_LP
                && 2 * problem.integers.length <= problem.columnCount
                && structure.periods().order.length > 0;
    }

    /** Whether every whole point that meets the problem's rows and bounds is a solution. */
    public boolean isAllRows() {
        return lazy == null && problem.switches.count() == 0;
    }

    /** Whether its problem is a restriction, whose bounds say nothing about the whole. */
    public boolean isSubMip() {
        return isSubMip;
    }

    /** Counts a node of the main tree, unless the limit on those has been reached, which stops the search. */
    public boolean admitsNode() {
        return sink.admitsNode();
    }

    /** The incumbent's objective; infinity without one. */
    public double objective() {
        return parent == null ? objective : Math.min(objective, parent.objective());
    }

    public boolean hasIncumbent() {
        return objective() < Double.POSITIVE_INFINITY;
    }

    /**
     * The incumbent's values on this problem's columns. If it was found at a higher level, reductions may have made it
     * infeasible here; it is still a good guide.
     */
    public double @Nullable [] incumbent() {
        double[] above = parent != null && parent.objective() < objective ? parent.incumbent() : null;
        if (above != null && above != inherited) {
            inherited = above;
            pool.addSolution(problem.select(above, parentColumn));
        }
        return pool.solutions().isEmpty() ? null : pool.solutions().get(0);
    }

    /** Takes a point that meets the rows but does not beat the incumbent. It only guides, so it is not checked. */
    public void noteAlternative(double[] point, double value) {
        pool.addAlternative(point);
        if (value <= objective() + Tolerances.EPSILON * Math.abs(value)) {
            twin = point;
            twinOf = objective();
        }
    }

    /** The latest solution that is as good as the incumbent. Neighbourhoods around it cross plateaus. */
    public double @Nullable [] centre() {
        return twin != null && twinOf == objective() ? twin : incumbent();
    }

    /** The largest objective that a better solution can have, and that is wanted. */
    public double cutoff() {
        double best = objective();
        return Math.min(gap.cutoff(), best == Double.POSITIVE_INFINITY ? best : grid.cutoff(best, terms()));
    }

    private double terms() {
        return parent != null && parent.objective() < objective
                ? Math.max(parent.terms(), Math.abs(problem.offset))
                : terms;
    }

    /** The least difference in the objective that counts, near the point. */
    public double resolutionAt(double[] point) {
        return grid.resolution(problem.objectiveTerms(point));
    }

    /** The distance between the values that the objective can take; zero if it can take any. */
    public double objectiveStep() {
        return grid.step;
    }

    /** The best objective that a solution can have, given a lower bound on it. */
    public double sharpen(double lowerBound) {
        return Double.isFinite(lowerBound) ? grid.sharpen(lowerBound) : lowerBound;
    }

    /** Whether a part of the search space with this lower bound can be left unexplored. */
    public boolean isWithinGap(double lowerBound) {
        double best = objective();
        return lowerBound > cutoff() || (hasIncumbent() && best - sharpen(lowerBound) <= gap.allowedAt(best));
    }

    /** A proved lower bound on the objective, or the incumbent's if that is less. */
    public double bound() {
        return bound > cutoff() ? objective() : Math.min(sharpen(bound), objective());
    }

    /** Whether the bound leaves nothing to search: the incumbent is optimal, or there is no solution. */
    public boolean isClosed() {
        return bound == Double.POSITIVE_INFINITY || isWithinGap(bound);
    }

    /** Whether there is something left to search, and budget for it. */
    public boolean isOpen() {
        return !isClosed() && !budget.exhausted();
    }

    public void raiseBound(double proved) {
        bound = Math.max(bound, proved);
        sink.proved(bound(), counters.nodes);
    }

    /** Keeps a rounded copy of a point that came close, as long as there is no solution. */
    public void noteInfeasible(double[] point) {
        if (hasIncumbent()) {
            return;
        }
        double[] copy = new double[problem.columnCount];
        for (int j = 0; j < copy.length; j++) {
            copy[j] = Tolerances.clamp(
                    problem.integer[j] ? Math.rint(point[j]) : point[j], problem.lower[j], problem.upper[j]);
        }
        int violated = 0;
        for (int row = 0; row < problem.rowCount; row++) {
            violated += Bounds.excess(problem.rows.dot(row, copy), problem.rowLower[row], problem.rowUpper[row])
                            <= Tolerances.FEASIBILITY
                    ? 0
                    : 1;
        }
        budget.charge(2 * problem.size());
        if (pool.addMiss(new InfeasiblePoint(copy, violated)) || violated == 0) {
            sink.infeasiblePoint(copy, budget);
        }
    }

    /** Rounds a copy of the point, and makes it the incumbent if it is feasible and better. */
    public boolean offer(double[] point, String source) {
        double before = objective();
        submit(point, source);
        return objective() < before;
    }

    /** Offers a point, and tells whether the incumbent is then as good as it, but for rounding on the way to the model.
     * The rounding of the data is worth {@code uncertainty} at this point.
     */
    public boolean matches(double[] point, String source, double uncertainty) {
        double accepted = submit(point, source);
        double value = problem.accurateObjective(point);
        return objective() <= value + resolutionAt(point)
                || accepted
                        <= value
                                + uncertainty
                                + 10 * resolutionAt(point)
                                + Tolerances.SOLVE_NOISE * problem.objectiveTerms(point);
    }

    /** Passes on a feasible point from which the objective falls without end, with its switches kept as they are. */
    public void reportUnbounded(double[] point) {
        sink.unboundedFrom(point);
    }

    double submit(double[] point, String source) {
        double[] copy = new double[problem.columnCount];
        for (int j = 0; j < copy.length; j++) {
            copy[j] = problem.integer[j] ? Math.rint(point[j]) + 0.0 : point[j];
        }
        budget.charge(3L * copy.length);
        if (!(problem.accurateObjective(copy) < objective() - (hasIncumbent() ? 0.01 * grid.resolution(terms()) : 0))) {
            return Double.NaN;
        }
        double accepted = problem.switches.holdAt(copy, Tolerances.FEASIBILITY) && !isRejected(copy, source)
                ? sink.accept(copy, objective(), source, budget)
                : Double.NaN;
        adopt(copy, accepted);
        return accepted;
    }

    /** Only the search on the unreduced problem asks the handlers. What they make of the point is offered in its place. */
    private boolean isRejected(double[] point, String source) {
        if (lazy == null || parent != null) {
            return lazy != null && lazy.rulesOut(point);
        }
        List<double[]> corrected = new ArrayList<>();
        boolean rejected = lazy.rulesOut(point) || lazy.rejects(point, corrected::add);
        for (double[] solution : corrected) {
            offer(solution, source);
        }
        return rejected;
    }

    /**
     * Rounds a point's integer values in place, and offers it. If its continuous values do not hold, or the problem is small, they
     * are {@linkplain #complete solved for}. An LP that takes much more than the allowance is given up, though ever later
     * while there is no incumbent; unless it is as slow as the relaxation, whose optimum serves every task.
     */
    public void polish(double[] point, String source, long allowance) {
        boolean mixed = problem.integers.length < problem.columnCount;
        for (int j : problem.integers) {
            point[j] = Math.rint(point[j]);
        }
        budget.charge(mixed ? problem.size() : 0);
        boolean holds = !mixed || problem.satisfies(point);
        if (holds) {
            offer(point, source);
        }
        if (mixed && (!holds || problem.size() <= Completion.LARGE)) {
            long usual =
                    (completionIsSlow ? Math.min(allowance, (long) (SLOW_COMPLETION_SHARE * budget.work())) : allowance)
                            + Math.min(100 * problem.size(), 20_000_000 + 20 * problem.size());
            long previous = budget.narrow(
                    hasIncumbent() || completionIsSlow || (problem.size() > Completion.LARGE && isMostlyLp())
                            ? usual
                            : Math.min(FIRST_SOLUTION_PATIENCE * usual, 2 * usual + budget.work()));
            complete(point, source);
            budget.restore(previous);
        }
    }

    /** Whether a first solution can come only from the relaxation, since no other LP for the continuous values would be quicker. */
    public boolean awaitsRelaxation() {
        return completionIsSlow && !hasIncumbent();
    }

    /** Fixes the integer variables at the point's values, solves for the best continuous ones, and offers that. */
    public boolean complete(double[] point, String source) {
        if (problem.integers.length == problem.columnCount) {
            return offer(point, source);
        }
        Completion completion = warmCompletion == null
                ? new Completion(problem, budget, room, completions++ < COMPACT_COMPLETIONS)
                : warmCompletion;
        warmCompletion = completion.startsWarm() ? completion : null;
        double[] completed = completion.solve(point, cutoff());
        completionIsSlow |= completion.isAsSlowAsRelaxation();
        if (completed == null) {
            return false;
        }
        if (offer(completed, source)) {
            return true;
        }
        completed = problem.objective(completed) <= cutoff() ? completion.refine() : null;
        return completed != null && offer(completed, source);
    }

    /** Saves the memory of older solutions, here and above. */
    public void keepFewSolutions() {
        pool.keepFewest();
        if (parent != null) {
            parent.keepFewSolutions();
        }
    }

    /** Takes over the parent's solutions, as guides. */
    public void inheritSolutions() {
        if (parent != null) {
            inherited = parent.incumbent();
            List<double[]> solutions = parent.pool.solutions();
            for (int k = solutions.size() - 1; k >= 0; k--) {
                pool.addSolution(problem.select(solutions.get(k), parentColumn));
            }
        }
    }

    /** Takes over the parent's nearest miss. */
    public void inheritInfeasible() {
        InfeasiblePoint miss = parent == null ? null : parent.pool.nearest();
        if (miss != null) {
            noteInfeasible(problem.select(miss.point(), parentColumn));
        }
    }

    /** A search on a reduction of this problem that takes this one's place: it goes straight to the sink. */
    public Search reducedTo(Problem reduced, Expansion expansion) {
        return new Search(reduced, budget, random, counters, gap, new ExpandingSink(expansion, sink), gridFor(reduced));
    }

    private ObjectiveGrid gridFor(Problem reduced) {
        boolean same =
                reduced.cost == problem.cost && reduced.integer == problem.integer && reduced.offset == problem.offset;
        return same ? grid : new ObjectiveGrid(reduced, grid.smallestCost);
    }
}
