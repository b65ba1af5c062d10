package dev.afp.learning;

import dev.afp.core.InfeasiblePoint;
import dev.afp.core.RelaxedPoint;
import dev.afp.core.RootSolution;
import dev.afp.core.Search;
import dev.afp.core.Task;
import dev.afp.core.Witness;
import dev.afp.core.propagation.Domain;
import dev.afp.heuristics.dive.Dive;
import dev.afp.heuristics.dive.Rounding;
import dev.afp.memory.Footprint;
import dev.afp.memory.Shelvable;
import dev.afp.problem.Problem;
import dev.afp.sparse.SparseMatrix;
import org.jspecify.annotations.Nullable;

/**
 * Conflict-driven search without an LP, as in SAT solvers (Nieuwenhuis, 2014), for models whose difficulty is to be
 * feasible. It restarts often and keeps its clauses. With an incumbent it searches below the cutoff, mostly near that
 * incumbent (Demirović, Chu and Stuckey, 2018).
 */
public final class LearningSearch implements Task, Shelvable {
    private static final String SOURCE = "learning";
    private static final int RESTART_UNIT = 40;

    /** Phases are set anew after so many restarts. */
    private static final int REPHASE_INTERVAL = 12;

    /** Without a solution, one phase in so many chooses members of cliques. */
    private static final int CHOOSING_TURN = 4;

    /** With more continuous columns than this share, propagation sees little of what is feasible, and less of its cost. */
    private static final double MIXED = 0.1;

    /** Its claim while there is no solution or a refutation seems near, and otherwise, and the factor on those for a mixed problem. */
    private static final double SEEKING_CLAIM = 2;

    private static final double IMPROVING_CLAIM = 0.3;
    private static final double MIXED_CLAIM = 0.4;
    /** A refutation seems near while conflicts need fewer decisions than this. */
    private static final double SHALLOW = 18;

    private final Search search;
    private final Problem problem;
    private final Rounding rounding;
    private final boolean proves;
    private @Nullable Dive dive;
    private @Nullable RecentConflicts rule;
    private double @Nullable [] followed;
    private boolean midway;

    private int restarts;
    private int rephases;

    /** If it {@code proves}, it gets more work while a refutation seems near. */
    public LearningSearch(Search search, Rounding rounding, boolean proves) {
        this.proves = proves && seesTheCost(search);
        this.search = search;
        this.rounding = rounding;
        problem = search.problem;
    }

    /** Whether the integer columns decide the objective, and most of the rest. */
    private static boolean seesTheCost(Search search) {
        int continuous = search.problem.columnCount - search.problem.integers.length;
        return continuous == 0 || (continuous < search.problem.integers.length && search.objectiveStep() > 0);
    }

    @Override
    public boolean isReady() {

        return dive == null || !dive.isRefuted();
    }

    @Override
    public double claim() {
        boolean mixed = problem.integers.length <= (1 - MIXED) * problem.columnCount;
        return isOpening()
                ? SEEKING_CLAIM
                : (mixed ? MIXED_CLAIM : 1) * (search.hasIncumbent() ? IMPROVING_CLAIM : SEEKING_CLAIM);
    }

    /** Conflicts after d decisions stand for a tree of at most about 2^d leaves. */
    @Override
    public boolean isOpening() {
        return proves && dive != null && dive.conflictDepth() < SHALLOW;
    }

    @Override
    public void run(long allowance) {
        if (dive == null || rule == null) {
            dive = new Dive(new Domain(search.structure.inequalities(), search.budget), search.budget);
            dive.join(search.pool.conflicts);
            rule = new RecentConflicts(problem, dive.domain, search.budget);
            rule.reorder(problem.integers);
            rephase(rule);
        }
        long end = search.budget.work() + allowance;
        while (search.budget.work() < end && !search.budget.exhausted() && (midway || restart(dive, rule))) {
            long previous = search.budget.narrow(end - search.budget.work());
            Dive.State state = dive.run(rule);
            search.budget.restore(previous);
            midway = state == Dive.State.OPEN;
            if (state == Dive.State.COMPLETE) {
                conclude(dive, rule, allowance);
            }
        }

        if (dive.isRefuted()) {
            search.raiseBound(Double.POSITIVE_INFINITY);
        }
    }

    private boolean restart(Dive own, RecentConflicts decisions) {
        own.retreat(0, decisions);
        own.domain.setCutoff(search.cutoff());
        RootSolution root = search.pool.root();
        double[] incumbent = search.incumbent();
        if (root != null && incumbent != followed) {
            own.domain.limitByReducedCosts(root, search.cutoff());
        }
        if (++restarts % REPHASE_INTERVAL == 0 || incumbent != followed) {
            rephase(decisions);
        }
        own.recoverBy(Dive.Recovery.LEARN, RESTART_UNIT * luby(restarts));
        boolean open = own.settle();
        Witness witness = search.witness;
        if (witness != null && witness.isWanted(search)) {
            witness.expectWithin(own.domain.lower, own.domain.upper, "learned bounds");
        }
        return open;
    }

    /** 1, 1, 2, 1, 1, 2, 4, … (Luby, Sinclair and Zuckerman, 1993). */
    private static int luby(int index) {
        int rest = index;
        while (Integer.bitCount(rest + 1) > 1) {
            rest -= Integer.highestOneBit(rest) - 1;
        }
        return (rest + 1) / 2;
    }

    private void rephase(RecentConflicts decisions) {
        double[] incumbent = search.incumbent();
        int turn = incumbent == followed ? ++rephases : 0;
        followed = incumbent;
        RelaxedPoint guide = search.pool.guide();
        InfeasiblePoint miss = search.pool.nearest();
        double[] source = turn % 2 == 1
                ? decisions.furthest
                : incumbent != null && turn % 6 != 4
                        ? incumbent
                        : guide != null && turn % 4 == 0
                                ? guide.values()
                                : incumbent == null && miss != null && turn % 4 == 2 ? miss.point() : null;
        if (incumbent == null && turn > 1 && turn % 2 == 1) {
            search.noteInfeasible(decisions.furthest);
        }
        for (int j : problem.integers) {
            decisions.phase[j] = source != null ? Math.rint(source[j]) : cheapValue(j, 0);
        }
        decisions.savesPhases = incumbent == null || source != incumbent;
        decisions.seeksFurthest = incumbent == null;
        if (incumbent == null && rephases % CHOOSING_TURN == 2) {
            chooseMembers(decisions);
        }
        decisions.forgetFurthest();
        search.budget.charge(6L * problem.columnCount);
    }

    private double cheapValue(int j, double otherwise) {
        return RecentConflicts.cheapValue(problem.cost[j], problem.lower[j], problem.upper[j], otherwise);
    }

    /** Holds each binary's phase at the value that is in more cliques. Choosing a member settles a clique; ruling one out does not. */
    private void chooseMembers(RecentConflicts decisions) {
        SparseMatrix cliques = search.structure.inequalities().cliques;
        for (int j : problem.integers) {
            int excess = cliques.length(Domain.side(j, false)) - cliques.length(Domain.side(j, true));
            decisions.phase[j] = excess > 0 ? 1 : excess < 0 ? 0 : decisions.phase[j];
        }
        decisions.savesPhases = false;
    }

    private void conclude(Dive own, RecentConflicts decisions, long allowance) {
        double[] point = own.domain.lower.clone();
        double before = search.objective();
        if (problem.integers.length < problem.columnCount) {
            for (int j = 0; j < point.length; j++) {
                point[j] = problem.integer[j] ? point[j] : 0;
            }
            rounding.continuous().complete(point);
        }
        search.polish(point, SOURCE, allowance);
        own.retreat(0, decisions);
        if (search.objective() < before) {
            pressOn(decisions, point);
        } else {
            // Propagation has not seen what the continuous columns cannot do, so nothing else would lead away from
            // here.
            search.noteInfeasible(point);
            for (int k = 0; k <= problem.integers.length / 50; k++) {
                int j = problem.integers[search.random.nextInt(problem.integers.length)];
                decisions.phase[j] += point[j] < problem.upper[j] ? 1 : -1;
                decisions.promote(j);
            }
        }
    }

    /** A cutoff alone asks only for the least gain, so the next descent first steers some paid columns to their cheap side. */
    private void pressOn(RecentConflicts decisions, double[] point) {
        rephase(decisions);
        double share = search.random.nextDouble();
        for (int j : problem.integers) {
            double cheap = cheapValue(j, point[j] - Math.signum(problem.cost[j]) * (1 + Math.abs(point[j])));
            if (problem.cost[j] != 0 && point[j] != cheap && search.random.nextDouble() < share) {
                decisions.phase[j] = cheap;
                decisions.promote(j);
            }
        }
    }

    @Override
    public long bytes() {
        return Footprint.dive(problem) + Footprint.points(problem, 5);
    }

    @Override
    public void shelve() {
        dive = isReady() ? null : dive;
        rule = null;
        followed = null;
        midway = false;
    }
}
