package dev.afp.tree;

import dev.afp.core.PseudoCosts;
import dev.afp.core.Search;
import dev.afp.core.propagation.Domain;
import dev.afp.core.propagation.SwitchedBounds;
import dev.afp.lp.state.Outcome;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.problem.Switches;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;

/** Solves one node: its LP, reduced-cost fixing, and the choice of a variable to branch on. */
final class NodeSolver {
    /** How a node ends. */
    enum Ending {
        /** It holds no better solution. */
        EXCLUDED,
        /** It is not explored further, and its bound stays in the global one. */
        SETTLED,
        BRANCHED,
        /** It holds solutions whose objective falls without end. */
        UNBOUNDED,
        INTERRUPTED
    }

    private static final String SOURCE = "tree";

    /** So often the search may branch just to get away from a whole point that it cannot use; unbounded integers never run out. */
    private static final int MOST_EVASIONS = 1000;

    /** The last optimum. */
    final double[] x;

    /** After {@link Ending#BRANCHED}: the column, and the highest value of its lower branch. */
    int column;

    double split;
    private final Root root;
    private final Search search;
    private final Problem problem;
    private final Domain domain;
    private final Separation separation;
    private final PseudoCosts costs;
    private final Branching branching;
    private final ReducedCostFixing costFixing;
    private final @Nullable DualProofs proofs;
    private final boolean seeksCuts;
    private final int[] fractional;
    private final IntArrayList found = new IntArrayList();
    private int fractionalCount;
    private int evasions;

    NodeSolver(
            Root root,
            ActivePath path,
            PseudoCosts costs,
            int reliable,
            @Nullable DualProofs proofs,
            boolean seeksCuts) {
        this.proofs = proofs;
        this.root = root;
        this.costs = costs;
        search = root.search;
        problem = search.problem;
        domain = root.domain;
        separation = root.separation;
        branching = new Branching(root, costs, reliable, proofs);
        costFixing = new ReducedCostFixing(root, path);
        x = new double[problem.columnCount];
        this.seeksCuts = seeksCuts;
        fractional = new int[problem.integers.length];
    }

    /** The domain must be at the node. Cuts are added only where a plunge starts, so that its other nodes are cheap. */
    Ending solve(Node node, boolean startsPlunge, long treeWork) {
        found.clear();
        return proofs == null || proofs.propagate(found) ? solveLps(node, startsPlunge, treeWork) : Ending.EXCLUDED;
    }

    private Ending solveLps(Node node, boolean startsPlunge, long treeWork) {
        boolean careful = false;
        TailingOff rounds = search.lazy == null ? null : new TailingOff(0);
        for (boolean first = true; ; first = false) {
            Outcome outcome = solveAndLearn(careful, treeWork);
            if (outcome != Outcome.OPTIMAL) {
                return endWithoutOptimum(node, outcome);
            }
            double bound = root.lp.bound() + problem.offset;
            if (first && node.parent != null) {
                costs.recordGain(node.side, bound - node.parent.bound, node.distance);
            }
            node.bound = Math.max(node.bound, bound);
            if (search.isWithinGap(node.bound)) {
                return Ending.SETTLED;
            }
            boolean whole = !collectFractional();
            separation.cuts.age();
            if (separation.enforce(x)
                    || (!whole
                            && rounds != null
                            && rounds.isWorthwhile(bound, search.cutoff())
                            && separation.askHandlers(x))
                    || (!whole && first && startsPlunge && separation.atNode(x, seeksCuts, treeWork))) {
                careful = false;
                continue;
            }

            if (whole) {
                Ending ending = careful ? closeLeaf(node) : offer(node);
                if (ending != null) {
                    return ending;
                }
                boolean rejected = separation.enforce(x);
                if (careful && !rejected) {
                    return branchBlindly(node);
                }
                careful = !rejected;
                continue;
            }
            if (!fixByReducedCosts(bound)) {
                return Ending.EXCLUDED;
            }
            if (isInDomain()) {
                column = branching.choose(fractional, search.steering.favour(fractional, fractionalCount), x, treeWork);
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

    /** Null unless the optimum, taken as a solution, settles the node. */
    private @Nullable Ending offer(Node node) {
        search.offer(x, SOURCE);
        return search.isWithinGap(node.bound) ? Ending.SETTLED : null;
    }

    private Outcome solveAndLearn(boolean careful, long treeWork) {
        long pivots = search.budget.pivots();
        Outcome outcome = root.solve(careful);
        branching.observe(search.budget.pivots() - pivots);

        boolean beyondCutoff = outcome == Outcome.CUTOFF
                || (outcome == Outcome.OPTIMAL && root.lp.bound() + problem.offset > search.cutoff());
        if (proofs != null && (beyondCutoff || outcome == Outcome.INFEASIBLE)) {
            proofs.learn(beyondCutoff, treeWork);
        }
        return outcome;
    }

    private Ending endWithoutOptimum(Node node, Outcome outcome) {
        return switch (outcome) {
            case LIMIT -> Ending.INTERRUPTED;
            case INFEASIBLE, CUTOFF -> Ending.EXCLUDED;
            case UNBOUNDED -> followRay(node);
            default -> branchBlindly(node);
        };
    }

    /** Branches on a switch that could stop the ray. If there is none, any solution in the node shows it to be unbounded. */
    private Ending followRay(Node node) {
        boolean whole = !collectFractional();
        Switches switches = problem.switches;
        for (int s = 0; s < switches.count(); s++) {
            double step = root.lp.ray(switches.target(s));
            if (switches.isOpen(s, domain.lower, domain.upper) && (switches.isUpper(s) ? step > 0 : step < 0)) {
                column = switches.control(s);
                split = switches.split[s];
                fractionalCount = 0;
                return branched(node);
            }
        }
        double[] rounded = problem.rounded(x);
        if (!whole || !problem.satisfies(rounded)) {
            return branchBlindly(node);
        }
        search.reportUnbounded(rounded);
        return Ending.UNBOUNDED;
    }

    private boolean collectFractional() {
        root.lp.values(x);
        SwitchedBounds.expose(problem, domain, x);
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

    /**
     * The refined optimum is integral, so nothing in the node beats it. But rounding can cost it its feasibility or its
     * objective, and lazy constraints can reject it; then the result is null. */
    private @Nullable Ending closeLeaf(Node node) {
        double[] optimum = new double[x.length];
        root.lp.values(optimum);
        double enough = problem.accurateObjective(optimum) + 2 * search.resolutionAt(x);
        for (int j = 0; j < x.length; j++) {
            x[j] = Tolerances.clamp(x[j], root.lp.lower(j), root.lp.upper(j));
        }
        double[] rounded = problem.rounded(x);
        double margin = root.lp.roundingMargin();
        Ending done = margin > Tolerances.UNDETERMINED * problem.objectiveTerms(rounded) + search.resolutionAt(x)
                ? Ending.SETTLED
                : Ending.EXCLUDED;
        if (search.matches(rounded, SOURCE, 2 * margin) && problem.accurateObjective(rounded) <= enough) {
            return done;
        }
        long previous = search.budget.widen();
        search.complete(x, SOURCE);
        search.budget.restore(previous);
        if (search.objective() <= enough) {
            return done;
        }
        return search.isWithinGap(node.bound) ? Ending.SETTLED : null;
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
        boolean evades = column >= 0 && Tolerances.fractionality(x[column]) == 0;
        if (column < 0
                || Math.abs(x[column]) > 1 / Tolerances.TERM_ROUNDING
                || (evades && ++evasions > MOST_EVASIONS)) {
            return Ending.SETTLED;
        }
        split = Tolerances.clamp(Math.floor(x[column]), domain.lower[column], domain.upper[column] - 1);
        fractionalCount = 0;
        return branched(node);
    }

    private boolean fixByReducedCosts(double bound) {
        if (search.cutoff() == Double.POSITIVE_INFINITY) {
            return true;
        }
        int mark = domain.mark();
        costFixing.apply(Math.max(0, search.cutoff() - bound));
        for (int place = mark; place < domain.mark(); place++) {
            found.add(domain.sideAt(place));
        }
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
