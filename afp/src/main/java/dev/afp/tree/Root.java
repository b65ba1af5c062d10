package dev.afp.tree;

import dev.afp.core.Cut;
import dev.afp.core.RootSolution;
import dev.afp.core.Search;
import dev.afp.core.Verdict;
import dev.afp.core.Witness;
import dev.afp.core.propagation.Domain;
import dev.afp.lp.engine.Simplex;
import dev.afp.lp.start.LpMeans;
import dev.afp.lp.state.Outcome;
import dev.afp.memory.Footprint;
import dev.afp.presolve.Reduction;
import dev.afp.problem.Problem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The root of the tree: solves the relaxation, then tightens it by rounds of cuts while they raise the bound. */
public final class Root {
    /** Rounds that may add less than {@link #PROGRESS} of the gain so far, or of twice the gap, before cutting stops. */
    private static final int STALLS = 4;

    private static final double PROGRESS = 0.005;

    /** The work that cutting may take beyond that of three first solves: while it raises the bound, and once it stalls. */
    private static final long CUTTING_WORK = 1_000_000_000;

    private static final long STALLED_WORK = 300_000_000;

    /** The other tasks get the cuts so far once those have closed this share of the gap that they know. */
    private static final double NEWS = 0.1;

    /** But only after cutting has taken so many times the work as before, since each of them builds a new LP. */
    private static final double NEWS_INTERVAL = 2.5;

    /** The work before the first such news, for each nonzero. */
    private static final long FIRST_NEWS = 1000;

    /** With this share of the integer variables fixed, a restart need not wait for more cuts. */
    private static final double MOST_FIXED = 0.5;

    private static final long EXPENSIVE_SOLVE = 500_000_000;

    private static final int HANDLER_STALLS = 10;

    final Search search;
    final Simplex lp;
    final Domain domain;
    final Separation separation;
    private final ReducedCostBounds costBounds;
    private final TailingOff handlerRounds = new TailingOff(HANDLER_STALLS);

    private final FirstSolve firstSolve;
    private final int mostRounds;
    private final long mostWork;
    private @Nullable RootSolution first;
    private @Nullable RootSolution latest;
    private Verdict verdict = Verdict.OPEN;
    private boolean finished;

    private boolean sharesProgress;
    private double mostFixed = Double.POSITIVE_INFINITY;

    private long mostFill;
    private int rounds;
    private int stalls;
    private double assumedAt = Double.NaN;
    private double lastBound;
    private long startWork;
    private long firstWork;
    private long nextNews;

    /** Without cuts. */
    public Root(Search search) {
        this(search, 0, 0);
    }

    /** No round of cuts starts once it has made so many, or has used so much work in all. */
    public Root(Search search, int mostRounds, long mostWork) {
        this.search = search;
        this.mostRounds = mostRounds;
        this.mostWork = mostWork;
        costBounds = new ReducedCostBounds(search.problem);
        lp = new Simplex(search.problem, search.budget);
        separation = new Separation(search, lp);
        firstSolve = new FirstSolve(search, lp);
        domain = new Domain(search.structure.inequalities(), search.budget);
        if (search.pool.startBasis != null) {
            lp.setBasis(search.pool.startBasis);
        }
    }

    /** Another thread's finished root. */
    Root(Search search, SharedTree.Base base) {
        this(search);
        search.pool.addRoot(base.first());
        search.pool.addRoot(base.root());
        search.pool.rootCuts = base.cuts();
        first = base.first();
        latest = base.root();
        costBounds.learn(first);
        firstWork = base.first().work();
        finished = true;
        for (int j : search.problem.integers) {
            domain.tighten(Domain.side(j, false), base.fixed().lower[j]);
            domain.tighten(Domain.side(j, true), base.fixed().upper[j]);
        }
    }

    /** Null without an optimum. The tree must be at its root. */
    SharedTree.@Nullable Base base(List<Reduction> restarts) {
        return first == null || latest == null
                ? null
                : new SharedTree.Base(restarts, first, latest, search.pool.rootCuts, domain.restrict(search.problem));
    }

    /** From now on it gives the pool its cuts while it is still at work. That takes room for another copy of the problem. */
    public void shareProgress() {
        sharesProgress = true;
    }

    /** Lets its first solve use other methods; and if it {@code sifts}, solve a wide relaxation on a part of the columns first. */
    public void allowStarts(boolean sifts, LpMeans means) {
        firstSolve.allow(sifts, means);
    }

    /** From now on it stops cutting once so much is fixed that a restart is due, since that begins without the cuts. */
    public void expectRestart() {
        mostFixed = MOST_FIXED;
    }

    /** From now on its cuts stay within so many bytes. */
    public void limitCuts(long bytes) {
        separation.room = bytes;
    }

    /** The bytes that cuts and the most fill so far add to the LP. Neither can be told from the problem's size. */
    public long growth() {
        mostFill = Math.max(mostFill, lp.fill());
        return separation.bytes() + Footprint.fill(mostFill);
    }

    /** Frees most of the LP, until {@link #resume}. */
    public void shelve() {
        firstSolve.release();
        lp.shelve();
    }

    public void resume() {
        lp.resume();
    }

    /** Whether cuts are on, here or at the root that another thread has solved. */
    boolean mayCut() {
        return mostRounds > 0 || !search.pool.rootCuts.isEmpty();
    }

    public Verdict verdict() {
        return verdict;
    }

    public boolean isFinished() {
        return finished;
    }

    /** Whether it is adding cuts, and the last round has raised the bound. */
    public boolean isCuttingWell() {
        return !finished && stalls == 0;
    }

    /** The work since the first optimum. */
    private long cuttingWork() {
        return startWork - firstWork;
    }

    /** The work that the first solve took. */
    long firstWork() {
        return firstWork;
    }

    /** Goes on until the next optimum, or until the budget ends. */
    public void advance() {
        long before = search.budget.work();
        Outcome outcome = !restrictToCutoff() ? Outcome.CUTOFF : first == null ? solveFirst() : solve(false);
        if (outcome == Outcome.OPTIMAL) {
            firstWork += first == null ? search.budget.work() - before : 0;
            optimumReached();
        } else if (outcome == Outcome.INFEASIBLE || outcome == Outcome.CUTOFF) {
            search.raiseBound(Double.POSITIVE_INFINITY);
            verdict = Verdict.CLOSED;
        } else if (outcome == Outcome.UNBOUNDED && first == null && search.problem.switches.count() == 0) {
            verdict = Verdict.UNBOUNDED_RELAXATION;
        } else if (outcome != Outcome.LIMIT) {
            finished = true;
        } else if (first == null) {
            firstWork += search.budget.work() - before;
        }
        startWork += search.budget.work() - before;
        search.pool.noteRootWork(firstWork);
    }

    private Outcome solveFirst() {
        if (!firstSolve.prepare()) {
            return Outcome.LIMIT;
        }
        long pivots = search.budget.pivots();
        long work = search.budget.work();
        Outcome outcome = solve(false);
        if (outcome == Outcome.LIMIT) {
            firstSolve.record(search.budget.work() - work, search.budget.pivots() - pivots);
        } else {
            firstSolve.release();
        }
        return outcome;
    }

    /** Whether it is on its way from another method's point to the first optimum, which is then near. */
    public boolean isCrossingOver() {
        return firstSolve.hasStart() && first == null;
    }

    /** Applies the incumbent's cutoff to the global bounds. Returns false if nothing better is left. */
    boolean restrictToCutoff() {
        if (search.cutoff() < Double.POSITIVE_INFINITY) {
            domain.setCutoff(search.cutoff());
            if (first != null && latest != null) {
                costBounds.apply(domain, search.cutoff());
                search.budget.charge(2L * search.problem.integers.length);
                domain.limitByReducedCosts(latest, search.cutoff());
            }
        }
        boolean open = domain.propagate();
        if (open && first != null && assumedAt != search.cutoff()) {
            assumedAt = search.cutoff();
            lp.assume(domain.lower.clone(), domain.upper.clone());
        }
        return open;
    }

    Outcome solve(boolean careful) {
        domain.flushTo(lp);
        lp.setCutoff(search.cutoff() - search.problem.offset);
        return lp.solveAndProve(careful);
    }

    private void optimumReached() {
        RootSolution solution = RootSolution.of(search.problem, lp, lp.bound(), firstWork, growth());
        Witness witness = search.witness;
        if (witness != null && witness.isWanted(search)) {
            witness.expectRows(lp.rows(), "the cuts");
            witness.expectWithin(domain.lower, domain.upper, "the root's bounds");
            witness.expectBound(solution.bound(), "the root's bound");
        }
        search.raiseBound(solution.bound());
        costBounds.learn(solution);
        if (first == null) {
            first = solution;
            latest = solution;
            search.pool.addRoot(solution);
            lastBound = solution.bound();
            nextNews = FIRST_NEWS * search.problem.size();
            return;
        }
        if (separation.enforce(solution.values()) || separatesByHandlers(solution)) {
            search.pool.addRecent(solution.values());
            return;
        }
        boolean progressed = solution.bound() - lastBound
                > PROGRESS * Math.min(solution.bound() - first.bound(), 2 * (search.objective() - lastBound))
                        + 1e-6 * Math.abs(lastBound);
        stalls = progressed || rounds == 0 ? 0 : stalls + 1;
        lastBound = solution.bound();
        domain.limitByReducedCosts(solution, search.cutoff());
        boolean affordable =
                startWork < Math.min(mostWork, 3 * firstWork + (stalls == 0 ? CUTTING_WORK : STALLED_WORK));
        if (sharesProgress && rounds > 0 && latest != null) {
            share(solution, latest);
        }
        if (!domain.propagate()
                || (rounds++ < mostRounds
                        && stalls < patience(solution.bound(), first.bound())
                        && affordable
                        && fixedShare() < mostFixed
                        && separation.atRoot(domain))
                || regainsBound(solution)) {
            return;
        }
        search.pool.rootCuts = separation.leaveRoot();
        Problem strengthened =
                lp.rowCount() > search.problem.rowCount ? search.problem.withAllRows(lp.rows()) : search.problem;
        latest = RootSolution.of(strengthened, lp, lp.provenBound(), firstWork, growth());
        search.pool.addRoot(latest);
        finished = true;
    }

    /** Cuts that have closed most of the gap may well close the rest, though the optimum has to move about first. */
    private double patience(double bound, double firstBound) {
        double closed = (bound - firstBound) / (search.objective() - firstBound);
        return STALLS * (1 + (closed > 0 ? closed * closed : 0));
    }

    /** Cutting may last for most of a search, and heuristics do far better under its first cuts than under none. */
    private void share(RootSolution solution, RootSolution known) {
        double gap = Math.min(search.objective() - known.bound(), Math.abs(solution.bound()));
        search.pool.addRecent(solution.values());
        if (cuttingWork() >= nextNews && solution.bound() - known.bound() > NEWS * gap) {
            nextNews = (long) (NEWS_INTERVAL * cuttingWork());
            latest = solution.withRowsOf(search.problem.withAllRows(lp.rows()));
            search.budget.charge(4 * latest.problem().size());
            search.pool.addRoot(latest);
        }
    }

    /** The cuts from before a restart come last, and only if the bound needs them: new ones are mostly sparser and stronger. */
    private boolean regainsBound(RootSolution solution) {
        List<Cut> inherited = search.pool.rootCuts;
        search.pool.rootCuts = List.of();
        search.cuts().addAll(inherited);
        return solution.bound() < search.bound() && separation.add(inherited);
    }

    /** The handlers get rounds of their own for as long as those raise the bound. */
    private boolean separatesByHandlers(RootSolution solution) {
        return search.lazy != null
                && handlerRounds.isWorthwhile(solution.bound(), search.cutoff())
                && separation.askHandlers(solution.values());
    }

    /**
     * The share of the integer variables that are fixed for good. After an expensive first solve it is that of all variables, since
     * a restart repeats that solve. Valid only while the tree is at its root.
     */
    double fixedShare() {
        int counted = 0;
        int fixed = 0;
        for (int j = 0; j < search.problem.columnCount; j++) {
            if (search.problem.integer[j] || firstSolve.hasStart() || firstWork > EXPENSIVE_SOLVE) {
                counted++;
                fixed += domain.isFixed(j) ? 1 : 0;
            }
        }
        return fixed / Math.max(1.0, counted);
    }
}
