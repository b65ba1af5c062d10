package dev.afp.engine;

import dev.afp.core.Carryover;
import dev.afp.core.Search;
import dev.afp.core.Verdict;
import dev.afp.core.completion.Completion;
import dev.afp.engine.Schedule.Role;
import dev.afp.heuristics.dive.Construction;
import dev.afp.heuristics.dive.Rounding;
import dev.afp.heuristics.lns.Neighbourhoods;
import dev.afp.heuristics.lns.SubMips;
import dev.afp.memory.Footprint;
import dev.afp.presolve.PresolveTask;
import dev.afp.presolve.Reduction;
import dev.afp.problem.Problem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One thread's default solver. It runs a schedule on the problem as it stands until presolve has ended, then one on the
 * presolved problem, and another after each restart. The leader presolves and proves; helpers look for solutions, and join a tree that lasts.
 */
public final class Engine {
    private static final int MOST_RESTARTS = 6;
    private static final int OPENING_TURNS = 4;
    private static final double SLIGHT_REDUCTION = 0.95;

    private final Plan plan;
    private final Mailbox mailbox;
    private final SubMipSolver subSolver;

    /** These two last through restarts. */
    private final Map<String, TaskStatistics> history = new HashMap<>();

    private final Neighbourhoods neighbourhoods = new Neighbourhoods();

    /** For points that are handed in, on the unreduced problem. Null if none can be. */
    private @Nullable SubMips ofWhole;

    Engine(Plan plan, Mailbox mailbox) {
        this.plan = plan;
        this.mailbox = mailbox;
        subSolver = new SubMipSolver(plan, 1);
    }

    /** The sub-MIPs of a search that no engine runs. */
    public static SubMips subMips(Search search, Plan plan) {
        return new SubMips(search, new Rounding(search), new SubMipSolver(plan, 1));
    }

    /** An incumbent may have closed the search since it last passed its bound on. */
    private static Verdict verdict(Search search) {
        search.raiseBound(Double.NEGATIVE_INFINITY);
        return search.isClosed() ? Verdict.CLOSED : Verdict.OPEN;
    }

    /** Searches until the gap is closed or the budget ends. Unless it works as if {@code alone}, it leaves the LP-free tasks to helpers. */
    Verdict lead(Search whole, boolean alone) {
        ofWhole = whole.steering.inbox() == null ? null : subMips(whole, plan);
        Reduction reduction =
                plan.affordsPresolve(whole.problem) ? presolve(whole, alone) : Reduction.none(whole.problem);
        Carryover carryover = whole.steering.carryover();
        if (reduction == null || !whole.isOpen()) {
            if (carryover != null) {
                carryover.keep(whole, false);
            }
            return verdict(whole);
        }
        reduction = repaysItsCopy(reduction, whole.problem) ? reduction : Reduction.none(whole.problem);
        Search presolved = mailbox.enter(reduction, whole);
        if (carryover != null) {
            carryover.give(presolved);
        }
        try {
            return restartUntilProved(presolved, beside(reduction, whole.problem, plan), alone);
        } finally {
            if (carryover != null) {
                carryover.keep(presolved, true);
            }
        }
    }

    private Verdict restartUntilProved(Search presolved, Plan first, boolean alone) {
        Search current = presolved;
        Plan left = first;
        List<Reduction> restarts = new ArrayList<>();
        long lastGain = presolved.budget.work();
        while (true) {
            current.raiseBound(current.problem.leastObjective());
            Sharing sharing = mailbox.tree == null ? null : new Sharing(mailbox.tree, List.copyOf(restarts));
            boolean mayRestart = plan.uses(Part.RESTARTS) && restarts.size() < MOST_RESTARTS;
            Prover prover = new Prover(current, left, mayRestart, sharing);
            prover.resume(lastGain);
            Problem smaller = prove(current, left, prover, mayRestart, alone);
            if (smaller == null || !current.isOpen()) {
                return prover.isUnbounded() ? Verdict.UNBOUNDED_RELAXATION : verdict(current);
            }
            if (mailbox.tree != null) {
                mailbox.tree.publish(null);
            }
            Reduction next = new PresolveTask(smaller, current).finish();
            if (next == null) {
                current.raiseBound(Double.POSITIVE_INFINITY);
                return Verdict.CLOSED;
            }
            restarts.add(next);
            lastGain = prover.lastGain();

            left = beside(next, current.problem, left);
            current.structure.release();
            current.room.vacate();
            current = Restart.of(current, next);
        }
    }

    /** The plan for a reduced problem, whose original stays in the heap. */
    @SuppressWarnings("ReferenceEquality")
    private static Plan beside(Reduction reduction, Problem original, Plan outer) {
        return reduction.problem == original
                ? outer
                : outer.beside(Footprint.problem(reduction.problem) + Footprint.points(original, 4));
    }

    /** A slight reduction is not worth the room of a whole part. */
    private boolean repaysItsCopy(Reduction reduction, Problem original) {
        return reduction.problem.size() < SLIGHT_REDUCTION * original.size()
                || beside(reduction, original, plan).fitsEachPart(reduction.problem);
    }

    /** Null if the search has ended. */
    private @Nullable Reduction presolve(Search whole, boolean alone) {
        Schedule schedule = new Schedule(whole);
        Carryover carryover = whole.steering.carryover();
        boolean warm = carryover != null && carryover.isPresolved();
        // From an earlier basis the root comes sooner than the opening would end, and may close the gap.
        boolean opens = alone && !(warm && whole.hasIncumbent());
        Tasks tasks = opens ? open(whole, schedule) : new Tasks(whole, plan, schedule, subSolver);
        if (!warm) {
            if (carryover != null) {
                carryover.give(whole);
            }
            tasks.addEarlyDives();
        }
        if (alone && whole.problem.size() > Completion.LARGE) {
            tasks.addWindows();
        }
        PresolveTask presolving = new PresolveTask(whole.problem, whole);
        schedule.add(presolving, Role.STEP);
        while (presolving.isReady() && whole.isOpen()) {
            turn(schedule);
        }
        if (presolving.isReady() || presolving.result() != null) {
            return presolving.isReady() ? null : presolving.result();
        }
        if (whole.hasIncumbent()) {
            // Only tolerances can make presolve disagree with a solution that has been checked.
            return Reduction.none(whole.problem);
        }
        whole.raiseBound(Double.POSITIVE_INFINITY);
        return null;
    }

    /** In a fresh JVM each task takes longer to load and compile than to run, so the two with the least code go first, alone. */
    private Tasks open(Search whole, Schedule schedule) {
        Rounding rounding = new Rounding(whole);
        Tasks tasks = new Tasks(whole, plan, schedule, subSolver, rounding);
        if (plan.uses(Part.LOCAL_SEARCH) && whole.isOpen()) {
            new Construction(whole, rounding).run(OPENING_TURNS * whole.usualTurn());
        }
        tasks.addOpening();
        return tasks;
    }

    /** Returns a smaller problem to go on with, if there is one. */
    private @Nullable Problem prove(Search search, Plan left, Prover prover, boolean mayRestart, boolean alone) {
        Schedule schedule = new Schedule(search, history);
        Tasks tasks = fitted(search, left, schedule);
        boolean mixedInteger = search.problem.integers.length > 0;
        // Presolve often takes away what the quick tasks failed on, and they end before an LP is even built.
        boolean quickFirst = mixedInteger && alone && !search.hasIncumbent();
        if (quickFirst) {
            addLpFree(tasks);
        }
        if (!mixedInteger || left.fits(Part.TREE, search.problem)) {
            schedule.add(prover, Role.PROOF);
        } else {
            plan.leaveOut(Part.TREE);
            plan.leaveOut(Part.CUTS);
            // The first-order method stands in for a simplex that would never end.
            search.pool.noteRootWork(Long.MAX_VALUE / 2);
        }
        if (mixedInteger) {
            tasks.addPump();
            tasks.addDives();
            if (alone && !quickFirst) {
                addLpFree(tasks);
            }
            tasks.addSubMips();
            tasks.addSpecialProvers();
        }
        BlockProver parts = mixedInteger && mayRestart && search.lazy == null && plan.uses(Part.TREE)
                ? BlockProver.of(search, left)
                : null;
        if (parts != null) {
            schedule.add(parts, Role.STEP);
        }
        if (search.hasIncumbent() && search.isMostlyLp()) {
            schedule.postponeHeuristics();
        }
        boolean busy = true;
        while (busy && search.isOpen() && !prover.isOver()) {
            if (parts != null && parts.isOver()) {
                return parts.restart();
            }
            if (prover.isShared()) {
                turnOrWait(schedule, search);
                prover.trade();
            } else {
                busy = turn(schedule);
            }
        }
        return prover.restart();
    }

    /** Points that have been handed in meanwhile are tried after each turn. */
    private boolean turn(Schedule schedule) {
        boolean busy = schedule.turn(mailbox.haste());
        if (ofWhole != null) {
            Start.useHandedPoints(ofWhole);
        }
        return busy;
    }

    private Tasks fitted(Search search, Plan left, Schedule schedule) {
        left.fit(search, 0);
        Tasks tasks = new Tasks(search, left, schedule, subSolver);
        tasks.continueWith(neighbourhoods);
        return tasks;
    }

    private static void addLpFree(Tasks tasks) {
        tasks.addQuick();
        tasks.addLearning();
        tasks.addFirstOrder();
    }

    /** Works until the budget ends, or the search is closed. */
    Verdict help(Search whole) {
        Reduction reduction = awaitPresolve(whole);
        if (reduction != null && reduction.problem.integers.length > 0) {
            Search search = mailbox.enter(reduction, whole);
            Schedule schedule = new Schedule(search);
            Tasks tasks = fitted(search, plan, schedule);
            addLpFree(tasks);
            tasks.addSubMips();
            tasks.addDives();

            TreeHelp help = mailbox.tree != null && plan.uses(Part.TREE) && plan.spare(search.problem) > 0
                    ? new TreeHelp(search, plan, mailbox.tree)
                    : null;
            if (help != null) {
                schedule.add(help, Role.PROOF);
            }
            while (search.isOpen()) {
                turnOrWait(schedule, search);
                if (help != null) {
                    help.trade();
                }
            }
            return verdict(search);
        }
        return verdict(whole);
    }

    private @Nullable Reduction awaitPresolve(Search whole) {
        Schedule schedule = new Schedule(whole);
        Tasks tasks = open(whole, schedule);
        tasks.addWindows();
        tasks.addLearning();
        while (mailbox.reduction() == null && whole.isOpen()) {
            turnOrWait(schedule, whole);
        }
        return whole.isOpen() ? mailbox.reduction() : null;
    }

    /** Counting work is what takes a thread to its next meeting. */
    private void turnOrWait(Schedule schedule, Search search) {
        if (!turn(schedule)) {
            search.budget.charge(search.usualTurn());
        }
    }
}
