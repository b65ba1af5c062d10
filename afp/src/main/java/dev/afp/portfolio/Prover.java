package dev.afp.portfolio;

import dev.afp.lns.Guide;
import dev.afp.problem.Problem;
import dev.afp.search.Heuristic;
import dev.afp.search.Search;
import dev.afp.search.Verdict;
import dev.afp.tree.PseudoCosts;
import dev.afp.tree.Root;
import dev.afp.tree.RootSolution;
import dev.afp.tree.Tree;
import org.jspecify.annotations.Nullable;

/** The exact part of a portfolio: the root, then the tree. The heuristics take their guidance from it. */
final class Prover implements Heuristic, Guide {
    private static final int CUT_ROUNDS = 60;
    private static final int SUB_MIP_CUT_ROUNDS = 5;
    private static final int RELIABLE = 6;
    private static final int SUB_MIP_RELIABLE = 1;

    /** The tree is judged after so much work of its own. */
    private static final long TRIAL_WORK = 2_000_000_000;

    private static final long DEAR_NODE = 2_000_000;
    private static final double SLIGHT_PROGRESS = 0.05;
    private static final double HOPELESS_CLAIM = 0.05;

    final PseudoCosts costs;
    private final Search search;
    private final Plan plan;
    private final boolean mayRestart;
    private @Nullable Root root;
    private @Nullable Tree tree;
    private double rootBound;

    Prover(Search search, Plan plan, boolean mayRestart) {
        this.search = search;
        this.plan = plan;
        this.mayRestart = mayRestart;
        costs = new PseudoCosts(search.problem.columnCount);
    }

    /** The root, built at the first call. */
    Root rootNode() {
        if (root == null) {
            // Adding rows builds the next LP beside the last.
            boolean cuts = plan.uses(Part.CUTS) && plan.affords(1, search.problem);
            root = new Root(search, !cuts ? 0 : plan.depth() == 0 ? CUT_ROUNDS : SUB_MIP_CUT_ROUNDS);
        }
        return root;
    }

    @Override
    public boolean isReady() {
        return tree == null ? root == null || !root.isFinished() || plan.uses(Part.TREE) : !tree.isExhausted();
    }

    @Override
    public void run(long allowance) {
        Root node = rootNode();
        long previous = search.budget.narrow(node.first() == null ? 4 * allowance : allowance);
        if (!node.isFinished()) {
            node.advance();
        } else {
            if (tree == null) {
                tree = new Tree(
                        node, costs, plan.depth() == 0 ? RELIABLE : SUB_MIP_RELIABLE, plan.memory(), mayRestart);
                rootBound = search.bound();
            }
            tree.advance(Long.MAX_VALUE);
        }
        search.budget.restore(previous);
    }

    /** The share of its weight that the tree deserves. With dear nodes and a bound that hardly moves, a proof is out of reach. */
    double claim() {
        boolean hopeless = plan.depth() == 0
                && tree != null
                && search.hasIncumbent()
                && tree.work() > TRIAL_WORK
                && tree.work() > DEAR_NODE * tree.nodes()
                && search.bound() - rootBound < SLIGHT_PROGRESS * (search.objective() - rootBound);
        return hopeless ? HOPELESS_CLAIM : 1;
    }

    boolean isExhausted() {
        return tree != null && tree.isExhausted();
    }

    boolean isUnbounded() {
        return (root != null && root.verdict() == Verdict.UNBOUNDED_RELAXATION) || (tree != null && tree.isUnbounded());
    }

    @Nullable
    Problem restart() {
        return tree == null ? null : tree.restart();
    }

    @Override
    public @Nullable RootSolution root() {
        return root == null ? null : root.latest();
    }

    @Override
    public double @Nullable [] point() {
        RootSolution solution = root();
        if (tree != null && tree.nodes() > 1 && search.random.nextInt(3) > 0) {
            return tree.latestPoint();
        }
        return solution == null ? null : solution.values();
    }
}
