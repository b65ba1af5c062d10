package dev.afp.tree;

import dev.afp.lp.state.Outcome;
import dev.afp.problem.Problem;
import dev.afp.propagation.Domain;
import dev.afp.search.Search;
import dev.afp.search.Tolerances;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Solves one node: its LP, reduced-cost fixing, and the choice of a variable to branch on. */
final class NodeSolver {
    /** How a node ends. */
    enum Ending {
        /** It holds no better solution. */
        EXCLUDED,
        /** It is not explored further, and its bound stays in the global one. */
        SETTLED,
        BRANCHED,
        INTERRUPTED
    }

    /** The last optimum. */
    final double[] x;

    /** After {@link Ending#BRANCHED}: the column, and the highest value of its lower branch. */
    int column;

    double split;
    private final Root root;
    private final Search search;
    private final Problem problem;
    private final Domain domain;
    private final PseudoCosts costs;
    private final Branching branching;
    private final int[] fractional;
    private final IntArrayList found = new IntArrayList();
    private int fractionalCount;

    NodeSolver(Root root, PseudoCosts costs, int reliable) {
        this.root = root;
        this.costs = costs;
        search = root.search;
        problem = search.problem;
        domain = root.domain;
        branching = new Branching(root, costs, reliable);
        x = new double[problem.columnCount];
        fractional = new int[problem.integers.length];
    }

    /** The domain must be at the node. */
    Ending solve(Node node, long treeWork) {
        found.clear();
        for (boolean first = true; ; first = false) {
            Outcome outcome = root.solve();
            if (outcome != Outcome.OPTIMAL) {
                return outcome == Outcome.LIMIT
                        ? Ending.INTERRUPTED
                        : outcome == Outcome.INFEASIBLE || outcome == Outcome.CUTOFF
                                ? Ending.EXCLUDED
                                : branchBlindly(node);
            }
            double bound = root.lp.provenBound() + problem.offset;
            if (first && node.parent != null) {
                costs.recordGain(node.side, bound - node.parent.bound, node.distance);
            }
            node.bound = Math.max(node.bound, bound);
            if (search.isWithinGap(node.bound)) {
                return Ending.SETTLED;
            }
            if (!collectFractional()) {
                return takeSolution(node);
            }
            if (!fixByReducedCosts(bound)) {
                return Ending.EXCLUDED;
            }
            if (isInDomain()) {
                column = branching.choose(fractional, fractionalCount, x, treeWork);
                if (column != Branching.TIGHTENED) {
                    split = Math.floor(x[column]);
                    return branched(node);
                }
                found.add(branching.tightenedSide());
                if (!domain.propagate()) {
                    return Ending.EXCLUDED;
                }
            }
        }
    }

    private boolean collectFractional() {
        root.lp.values(x);
        fractionalCount = 0;
        for (int j : problem.integers) {
            x[j] = Tolerances.clamp(x[j], domain.lower[j], domain.upper[j]);
            if (!Tolerances.isIntegral(x[j])) {
                fractional[fractionalCount++] = j;
            }
        }
        search.budget.charge(3L * fractional.length);
        return fractionalCount > 0;
    }

    /** Rounding can cost a point its feasibility or its objective; then the node is not done with. */
    private Ending takeSolution(Node node) {
        double objective = root.lp.objective() + problem.offset;
        double enough = objective + 1e-7 * Math.abs(objective) + Tolerances.EPSILON;
        search.offer(x, "tree");
        if (search.objective() > enough && !search.isWithinGap(node.bound)) {
            long previous = search.budget.widen();
            search.complete(x, "tree");
            search.budget.restore(previous);
        }
        if (search.objective() <= enough) {
            return Ending.EXCLUDED;
        }
        return search.isWithinGap(node.bound) ? Ending.SETTLED : branchBlindly(node);
    }

    /** Without a usable optimum, splits the domain of any variable that is not fixed. */
    private Ending branchBlindly(Node node) {
        column = -1;
        for (int j : problem.integers) {
            if (!domain.isFixed(j)
                    && (column < 0 || Tolerances.fractionality(x[j]) > Tolerances.fractionality(x[column]))) {
                column = j;
            }
        }
        if (column < 0 || Math.abs(x[column]) > 1e15) {
            return Ending.SETTLED;
        }
        split = Tolerances.clamp(Math.floor(x[column]), domain.lower[column], domain.upper[column] - 1);
        fractionalCount = 0;
        return branched(node);
    }

    private boolean fixByReducedCosts(double bound) {
        if (!search.hasIncumbent()) {
            return true;
        }
        double room = search.cutoff() - bound;
        int mark = domain.mark();
        for (int j : problem.integers) {
            double d = domain.isFixed(j) ? 0 : root.lp.reducedCost(j);
            if (Math.abs(d) * (domain.upper[j] - domain.lower[j]) > room) {
                RootSolution.restrict(domain, j, d, d > 0 ? domain.lower[j] : domain.upper[j], room);
            }
        }
        for (int place = mark; place < domain.mark(); place++) {
            found.add(domain.sideAt(place));
        }
        search.budget.charge(3L * fractional.length);
        return domain.propagate();
    }

    private boolean isInDomain() {
        for (int k = 0; k < fractionalCount; k++) {
            int j = fractional[k];
            if (x[j] < domain.lower[j] || x[j] > domain.upper[j]) {
                return false;
            }
        }
        return true;
    }

    private Ending branched(Node node) {
        node.foundSides = found.toIntArray();
        node.foundValues = new double[found.size()];
        for (int k = 0; k < found.size(); k++) {
            node.foundValues[k] = domain.bound(found.getInt(k));
        }
        node.estimate = node.bound;
        for (int k = 0; k < fractionalCount; k++) {
            int j = fractional[k];
            node.estimate += j == column ? 0 : Math.min(costs.expected(j, x[j], false), costs.expected(j, x[j], true));
        }
        return Ending.BRANCHED;
    }
}
