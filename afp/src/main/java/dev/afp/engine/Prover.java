package dev.afp.engine;

import dev.afp.core.Search;
import dev.afp.core.Task;
import dev.afp.core.Verdict;
import dev.afp.lp.start.LpMeans;
import dev.afp.memory.Footprint;
import dev.afp.memory.Shelvable;
import dev.afp.problem.Problem;
import dev.afp.tree.Root;
import dev.afp.tree.Tree;
import org.jspecify.annotations.Nullable;

/** The exact task: the root, then the tree. */
final class Prover implements Task, Shelvable {
    private static final int CUT_ROUNDS = 60;

    /** Cuts pay in a brief sub-MIP only where it is mixed: at most this share of its columns are integer. */
    private static final double MIXED = 0.7;

    private static final int SUB_MIP_CUT_ROUNDS = 3;
    /** With more work than this for its cuts, a sub-MIP gets the whole solver: all rounds, strong branching, conflicts and orbits. */
    private static final long THOROUGH_WORK = 10_000_000;

    static final int RELIABLE = 6;

    /** The tree is judged after so much work of its own. */
    private static final long TRIAL_WORK = 1_000_000_000;

    private static final long EXPENSIVE_NODE = 2_000_000;

    /** A tree has its full claim once it has closed this share of the root's gap. With expensive nodes the least is halved. */
    private static final double GOOD_PROGRESS = 0.4;

    private static final double LEAST_CLAIM = 0.25;

    /** A crossover counts as this much progress, since the first optimum is then near. */
    private static final double CROSSING_PROGRESS = 0.07;

    /** Where the LP is the hard part, the root counts as this much progress: while it has the field to itself, and else. */
    private static final double ROOT_FIRST = 0.5;

    private static final double ROOT_BESIDE_HEURISTICS = 0.17;

    /** Threads that share a tree need no more heuristics between them than one thread does. */
    private static final double SHARED_BOOST = 3;

    private final Search search;
    private final Plan plan;
    private final ProofProgress progress;
    private final boolean top;
    private final long cuttingWork;
    private final boolean mayRestart;
    private @Nullable Sharing sharing;
    private @Nullable Root root;
    private @Nullable Tree tree;

    private boolean exhausted;
    private double rootBound;

    /** For the whole problem. A thread that is alone has no {@code sharing}. */
    Prover(Search search, Plan plan, boolean mayRestart, @Nullable Sharing sharing) {
        this(search, plan, true, mayRestart, Long.MAX_VALUE);
        this.sharing = sharing;
    }

    static Prover ofSubMip(Search search, Plan plan, long cuttingWork) {
        return new Prover(search, plan, false, false, cuttingWork);
    }

    private Prover(Search search, Plan plan, boolean top, boolean mayRestart, long cuttingWork) {
        this.top = top;
        this.cuttingWork = cuttingWork;
        this.search = search;
        this.plan = plan;
        progress = new ProofProgress(search);
        this.mayRestart = mayRestart;
    }

    /** Tells it when the last better solution came, which may be before a restart. */
    void resume(long lastGain) {
        progress.resume(lastGain);
    }

    /** The work that had been done at the last better solution. */
    long lastGain() {
        return progress.lastGain();
    }

    private boolean isThorough() {
        return cuttingWork > THOROUGH_WORK;
    }

    private Root rootNode() {
        if (root == null) {
            Problem problem = search.problem;
            int rounds = isThorough()
                    ? CUT_ROUNDS
                    : problem.integers.length <= MIXED * problem.columnCount ? SUB_MIP_CUT_ROUNDS : 0;
            root = new Root(search, plan.uses(Part.CUTS) ? rounds : 0, cuttingWork);
            root.limitCuts(plan.cutMemory(problem));
            if (top && plan.spare(problem) > 0) {
                root.shareProgress();
            }
            root.allowStarts(
                    plan.spare(problem) > 0,
                    top
                            ? new LpMeans(plan.lpMethod(), false, plan.spare(problem) + Footprint.subMip(problem), 1)
                            : LpMeans.WITHOUT_FACTOR);
            if (mayRestart) {
                root.expectRestart();
            }
        }
        return root;
    }

    @Override
    public boolean isReady() {
        return tree == null
                ? root == null || !root.isFinished() || plan.uses(Part.TREE) || search.problem.integers.length == 0
                : !exhausted && !tree.isExhausted();
    }

    @Override
    public void run(long allowance) {
        Root node = rootNode();
        node.resume();
        long previous = search.budget.narrow(search.pool.root() == null ? 2 * allowance : allowance);
        if (!node.isFinished()) {
            node.advance();
        } else {
            if (tree == null) {
                tree = new Tree(
                        node, top ? RELIABLE : isThorough() ? 1 : 0, plan.nodeMemory(search.problem), mayRestart);
                rootBound = search.bound();
            }
            tree.advance();
        }
        search.budget.restore(previous);
        if (!isShared()) {
            trade();
        }
        if (top) {
            plan.fit(search, node.growth());
        }
    }

    /** Passes its tree's bound on, and trades nodes with the threads that share it. Once they do, this is to be called after each turn of any task. */
    void trade() {
        Tree own = tree;
        if (own == null) {
            return;
        }
        search.raiseBound(sharing == null ? own.bound() : sharing.trade(own, progress()));
        exhausted = (sharing != null && sharing.hasBegun()) ? sharing.isExhausted() : own.isExhausted();
    }

    /** Helpers relieve the leader of heuristics, and wait for its root. While the tree hardly moves the bound, a proof is out of reach. */
    @Override
    public double claim() {
        double usual = sharing == null ? 1 : sharing.threads() / 2.0;
        if (!top || tree == null || !search.hasIncumbent() || tree.effort().work() < TRIAL_WORK) {
            return usual;
        }
        double closed = (search.bound() - rootBound) / (search.objective() - rootBound);
        double least = tree.effort().work() > EXPENSIVE_NODE * tree.nodes() ? LEAST_CLAIM / 2 : LEAST_CLAIM;
        return usual * (closed > least * GOOD_PROGRESS ? Math.min(1, closed / GOOD_PROGRESS) : least);
    }

    /** The first optimum, and cuts while they raise the bound, also give the heuristics their guide. */
    @Override
    public boolean isOpening() {
        return top && (root == null || root.isCuttingWell());
    }

    @Override
    public double progress() {
        if (top && search.isMostlyLp() && (root == null || root.isCuttingWell())) {
            boolean endsSoon = search.hasIncumbent() || search.pool.rootHasStart;
            return search.pool.root() == null && endsSoon ? ROOT_FIRST : ROOT_BESIDE_HEURISTICS;
        }
        if (root != null && root.isCrossingOver()) {
            return CROSSING_PROGRESS;
        }
        if (sharing != null && sharing.hasBegun()) {
            return SHARED_BOOST * progress.of(sharing.effort(), sharing.threads());
        }
        return top ? progress.of(tree == null ? null : tree.effort(), 1) : 0;
    }

    /** Whether it has nothing left to do on this problem, with a verdict or for a restart. */
    boolean isOver() {
        return isUnbounded() || exhausted || restart() != null;
    }

    boolean isShared() {
        return sharing != null && sharing.hasBegun();
    }

    boolean isUnbounded() {
        return (root != null && root.verdict() == Verdict.UNBOUNDED_RELAXATION) || (tree != null && tree.isUnbounded());
    }

    @Nullable
    Problem restart() {
        return tree == null ? null : tree.restart();
    }

    @Override
    public long bytes() {
        return Footprint.simplex(search.problem)
                + (root == null ? 0 : root.growth())
                + (search.pool.root() == null ? 0 : Footprint.cutsOrTree(search.problem));
    }

    @Override
    public void shelve() {
        if (tree != null) {
            tree.shelve();
        }
        if (root != null) {
            root.shelve();
        }
    }
}
