package dev.afp.engine;

import dev.afp.anneal.FlowPump;
import dev.afp.anneal.PumpTask;
import dev.afp.heuristics.dive.ApproximateRelaxation;
import dev.afp.heuristics.dive.Construction;
import dev.afp.heuristics.dive.GuidedRounding;
import dev.afp.heuristics.dive.LearningSearch;
import dev.afp.heuristics.dive.LpDives;
import dev.afp.heuristics.dive.Rounding;
import dev.afp.heuristics.lns.FixingSearch;
import dev.afp.heuristics.lns.Fixings;
import dev.afp.heuristics.lns.RelaxationSearch;
import dev.afp.heuristics.lns.RepairSearch;
import dev.afp.heuristics.lns.SubMips;
import dev.afp.heuristics.lns.SubSolver;
import dev.afp.heuristics.lns.WindowSearch;
import dev.afp.lattice.LatticeSearch;
import dev.afp.local.LocalSearch;
import dev.afp.local.Mending;
import dev.afp.local.RoutingSearch;
import dev.afp.problem.Problem;
import dev.afp.schedule.Schedule;
import dev.afp.schedule.Share;
import dev.afp.search.Search;
import dev.afp.search.Task;
import org.jspecify.annotations.Nullable;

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
    private @Nullable Mending mending;

    Tasks(Search search, Plan plan, Schedule schedule, SubSolver subSolver) {
        this(search, plan, schedule, subSolver, new Rounding(search));
    }

    Tasks(Search search, Plan plan, Schedule schedule, SubSolver subSolver, Rounding rounding) {
        this.search = search;
        this.plan = plan;
        this.schedule = schedule;
        this.rounding = rounding;
        subMips = new SubMips(search, rounding, subSolver);
    }

    private void add(Part part, Task task, Share share) {
        if (plan.uses(part)) {
            schedule.add(task, share);
        }
    }

    /** Those that need no relaxation and little code. */
    void addQuick() {
        add(Part.LOCAL_SEARCH, new Construction(search, rounding), Share.CONSTRUCTION);
        add(Part.LOCAL_SEARCH, new RoutingSearch(search), Share.ROUTING);
        add(Part.LOCAL_SEARCH, new LocalSearch(search, true), Share.LOCAL_SEARCH);
    }

    void addEarlyLocalSearch() {
        add(Part.LOCAL_SEARCH, new RoutingSearch(search), Share.ROUTING);
        add(Part.LOCAL_SEARCH, new LocalSearch(search, false), Share.LOCAL_SEARCH);
    }

    void addLearning() {
        if (plan.affords(Part.LEARNING, search.problem)) {
            schedule.add(new LearningSearch(search, rounding, true), Share.LEARNING);
        }
    }

    void addSubMipLearning() {
        add(Part.LEARNING, new LearningSearch(search, rounding, false), Share.SIDE_TASK_IN_SUB_MIP);
    }

    void addEarlyDives() {
        if (plan.spare(search.problem) > 0) {
            add(Part.DIVES, new EarlyRoot(search), Share.EARLY_ROOT);
            addDives();
        }
    }

    void addSubMipDives() {
        add(Part.DIVES, new GuidedRounding(search, rounding), Share.ROUNDING);
        add(Part.DIVES, new LpDives(search, rounding), Share.DIVES_IN_SUB_MIP);
    }

    void addDives() {
        add(Part.DIVES, new GuidedRounding(search, rounding), Share.ROUNDING);
        if (plan.affords(Part.DIVES, search.problem)) {
            schedule.add(new LpDives(search, rounding), Share.DIVES);
        }
    }

    /** Those that end at once on a few problems where a tree would not end at all. */
    void addSpecialProvers() {
        Problem problem = search.problem;
        if (!search.isAllRows()) {
            return;
        }
        if (isSmallAndDense(problem)) {
            add(Part.TREE, new LatticeSearch(search), Share.SPECIAL_PROVER);
        } else if (problem.size() <= SYMMETRY_SIZE && plan.spare(problem) > 0) {
            add(Part.TREE, new SymmetryProver(search, plan), Share.SPECIAL_PROVER);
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
            ApproximateRelaxation relaxation = new ApproximateRelaxation(search);
            schedule.add(relaxation, Share.FIRST_ORDER);
            add(Part.PUMP, new FlowPump(search, rounding, mending(), relaxation, plan.pump()), Share.FLOW_PUMP);
        }
    }

    private Mending mending() {
        mending = mending == null ? new Mending(search) : mending;
        return mending;
    }

    /** Their cost does not grow with the problem. */
    void addWindows() {
        add(Part.LNS, new WindowSearch(subMips, false), Share.WINDOWS);
    }

    void addSubMips() {
        addWindows();
        add(Part.LNS, new WindowSearch(subMips, true), Share.WIDE_WINDOWS);
        if (plan.affords(Part.LNS, search.problem)) {
            schedule.add(new RelaxationSearch(subMips), Share.RENS);
            for (Fixings.Kind kind : Fixings.Kind.values()) {
                schedule.add(
                        new FixingSearch(subMips, kind), kind == Fixings.Kind.RINS ? Share.RINS : Share.OTHER_FIXINGS);
            }
            schedule.add(new RepairSearch(subMips), Share.REPAIR);
        }
    }

    /** The neighbourhoods that a sub-MIP's own relaxation suggests. */
    void addNestedSubMips() {
        add(Part.LNS, new RelaxationSearch(subMips), Share.SIDE_TASK_IN_SUB_MIP);
        add(Part.LNS, new FixingSearch(subMips, Fixings.Kind.RINS), Share.SIDE_TASK_IN_SUB_MIP);
    }

    void addPump() {
        if (plan.affords(Part.PUMP, search.problem)) {
            schedule.add(new PumpTask(search, rounding, mending(), subMips, plan.pump(), plan.observer()), Share.PUMP);
        }
    }
}
