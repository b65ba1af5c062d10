package dev.afp.engine;

import dev.afp.core.Search;
import dev.afp.core.Task;
import dev.afp.engine.Schedule.Role;
import dev.afp.heuristics.dive.ApproximateRelaxation;
import dev.afp.heuristics.dive.Construction;
import dev.afp.heuristics.dive.GuidedRounding;
import dev.afp.heuristics.dive.LpDives;
import dev.afp.heuristics.dive.Rounding;
import dev.afp.heuristics.lns.FixingSearch;
import dev.afp.heuristics.lns.Fixings;
import dev.afp.heuristics.lns.Neighbourhoods;
import dev.afp.heuristics.lns.RelaxAndFix;
import dev.afp.heuristics.lns.RelaxationSearch;
import dev.afp.heuristics.lns.RepairSearch;
import dev.afp.heuristics.lns.SubMips;
import dev.afp.heuristics.lns.SubSolver;
import dev.afp.heuristics.lns.WindowSearch;
import dev.afp.heuristics.routing.RoutingSearch;
import dev.afp.lattice.LatticeSearch;
import dev.afp.learning.LearningSearch;
import dev.afp.lp.LpMethod;
import dev.afp.problem.Problem;
import dev.afp.pump.AnnealedPump;
import dev.afp.pump.Annealer;
import dev.afp.pump.HardVariableSearch;
import dev.afp.pump.ProjectionTask;
import java.util.ArrayList;
import java.util.List;

/** Which tasks a problem gets, in the order of their first turns. A task costs next to nothing until it has one. */
final class Tasks {
    /** In more dimensions no enumeration would end. */
    private static final int LATTICE_COLUMNS = 100;

    /** In sparser rows, branching on the columns does better. */
    private static final double LATTICE_DENSITY = 0.3;

    /** A second root and tree on a larger problem would not be quick. */
    private static final long SYMMETRY_SIZE = 100_000;

    private final Search search;
    private final Plan plan;
    private final Schedule schedule;
    private final Rounding rounding;
    private final SubMips subMips;
    private final AnnealedPump pump;

    Tasks(Search search, Plan plan, Schedule schedule, SubSolver subSolver) {
        this(search, plan, schedule, subSolver, new Rounding(search));
    }

    Tasks(Search search, Plan plan, Schedule schedule, SubSolver subSolver, Rounding rounding) {
        this.search = search;
        this.plan = plan;
        this.schedule = schedule;
        this.rounding = rounding;
        pump = new AnnealedPump(search, plan.pump());
        subMips = new SubMips(search, rounding, subSolver);
    }

    /** Lets the sub-MIPs that are added from now on start from what these have learned. */
    void continueWith(Neighbourhoods known) {
        subMips.continueWith(known);
    }

    private void add(Part part, Task task, Role role) {
        if (plan.uses(part)) {
            schedule.add(task, role);
        }
    }

    /** Those that need no relaxation and little code. */
    void addQuick() {
        add(Part.LOCAL_SEARCH, new Construction(search, rounding), Role.HEURISTIC);
        add(Part.LOCAL_SEARCH, new RoutingSearch(search), Role.HEURISTIC);
        addChains();
    }

    /** The first chain runs at once, for as long as it gains. */
    void addOpening() {
        add(Part.LOCAL_SEARCH, new RoutingSearch(search), Role.HEURISTIC);
        List<Annealer> chains = addChains();
        if (!chains.isEmpty()) {
            chains.get(0).runWhileGaining();
        }
    }

    private List<Annealer> addChains() {
        List<Annealer> chains = new ArrayList<>();
        while (chains.size() < plan.pump().chains() && plan.affordsChain(search.problem)) {
            chains.add(new Annealer(pump));
            schedule.add(chains.get(chains.size() - 1), Role.SEARCH);
        }
        return chains;
    }

    void addLearning() {
        if (plan.affords(Part.LEARNING, search.problem)) {
            schedule.add(new LearningSearch(search, rounding, true), Role.SEARCH);
        }
    }

    void addSubMipLearning() {
        add(Part.LEARNING, new LearningSearch(search, rounding, false), Role.HEURISTIC);
    }

    void addEarlyDives() {
        if (plan.spare(search.problem) > 0) {
            add(Part.DIVES, new EarlyRoot(search), Role.PROOF);
            addDives();
        }
    }

    void addSubMipDives() {
        add(Part.DIVES, new GuidedRounding(search, rounding), Role.HEURISTIC);
        add(Part.DIVES, new LpDives(search, rounding), Role.HEURISTIC);
    }

    void addDives() {
        add(Part.DIVES, new GuidedRounding(search, rounding), Role.HEURISTIC);
        if (plan.affords(Part.DIVES, search.problem)) {
            schedule.add(new LpDives(search, rounding), Role.HEURISTIC);
        }
    }

    /** Those that end at once on a few problems where a tree would not end at all. */
    void addSpecialProvers() {
        Problem problem = search.problem;
        if (!search.isAllRows()) {
            return;
        }
        if (isSmallAndDense(problem)) {
            add(Part.TREE, new LatticeSearch(search), Role.STEP);
        } else if (problem.size() <= SYMMETRY_SIZE && plan.spare(problem) > 0) {
            add(Part.TREE, new SymmetryProver(search, plan), Role.STEP);
        }
    }

    private static boolean isSmallAndDense(Problem problem) {
        int integers = problem.integers.length;
        return integers <= LATTICE_COLUMNS
                && problem.columnCount <= 3 * LATTICE_COLUMNS
                && problem.rowCount <= integers
                && problem.rows.nonzeros() >= LATTICE_DENSITY * integers * problem.rowCount;
    }

    void addFirstOrder() {
        if (plan.affords(Part.FIRST_ORDER, search.problem)) {
            schedule.add(new ApproximateRelaxation(search, plan.lpMethod() == LpMethod.FIRST_ORDER), Role.STEP);
        }
    }

    /** Their cost does not grow with the problem. */
    void addWindows() {
        add(Part.LNS, new WindowSearch(subMips, WindowSearch.Shape.CHAIN), Role.HEURISTIC);
    }

    void addSubMips() {
        if (plan.fits(Part.LNS, search.problem)) {
            add(Part.PUMP, new HardVariableSearch(pump, subMips), Role.HEURISTIC);
        }
        addWindows();
        add(Part.LNS, new WindowSearch(subMips, WindowSearch.Shape.WHOLE_ROWS), Role.HEURISTIC);
        add(Part.LNS, new RelaxAndFix(subMips), Role.HEURISTIC);
        add(Part.LNS, new WindowSearch(subMips, WindowSearch.Shape.PERIODS), Role.HEURISTIC);
        if (plan.affords(Part.LNS, search.problem)) {
            schedule.add(new RelaxationSearch(subMips), Role.HEURISTIC);
            for (Fixings.Kind kind : Fixings.Kind.values()) {
                schedule.add(new FixingSearch(subMips, kind), Role.HEURISTIC);
            }

            schedule.add(new RepairSearch(subMips), Role.HEURISTIC);
        }
    }

    /** The neighbourhoods that a sub-MIP's own relaxation suggests. */
    void addNestedSubMips() {
        add(Part.LNS, new RelaxationSearch(subMips), Role.HEURISTIC);
        add(Part.LNS, new FixingSearch(subMips, Fixings.Kind.RINS), Role.HEURISTIC);
    }

    void addPump() {
        if (plan.affords(Part.PUMP, search.problem)) {
            schedule.add(new ProjectionTask(pump, rounding, subMips), Role.HEURISTIC);
        }
    }
}
