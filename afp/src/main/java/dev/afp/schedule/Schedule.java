package dev.afp.schedule;

import dev.afp.memory.Shelvable;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.search.InfeasiblePoint;
import dev.afp.search.Search;
import dev.afp.search.Task;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Shares work by measured gain. Each task has a clock that advances by the work it uses over its weight, and the task whose
 * clock is furthest behind goes next. A weight follows the task's recent gain, down to a floor that keeps it alive.
 */
public final class Schedule {
    /** What is left of a task's record after so many usual turns' work. */
    private static final double MEMORY = 0.6;

    private static final double MEMORY_SPAN = 5;

    /** The usual turn grows by this share of the work done. */
    private static final double TURN_GROWTH = 0.01;

    /** A pace is the share of the objective that a task would gain in as much work again as the search has done. */
    private static final double BRISK_PACE = 0.05;

    private static final double MOST_BOOST = 8;

    /** Floors halve once the search has been fruitless for as long as it had run before, and for so many turns besides. */
    private static final double PATIENT_TURNS = 1000;

    private record Arm(Task task, Share share, TaskStatistics statistics) {}

    private final Search search;
    private final List<Arm> arms = new ArrayList<>();
    private final List<TaskStatistics> history;
    private final long startWork;
    private long lastGain;
    private double typicalRate;

    public Schedule(Search search) {
        this(search, new ArrayList<>());
    }

    /** The tasks take up these statistics in the order in which they are added. The list grows as needed. */
    public Schedule(Search search, List<TaskStatistics> history) {
        this.search = search;
        this.history = history;
        startWork = search.budget.work();
    }

    /** Of tasks with equal clocks, the first added goes first. */
    public void add(Task task, Share share) {
        if (history.size() == arms.size()) {
            history.add(new TaskStatistics(Math.min(1, task.claim())));
        }
        arms.add(new Arm(task, share, history.get(arms.size())));
    }

    /** The allowance of a turn early in a search. */
    public static long usualTurn(Problem problem) {
        return 100_000 + 20 * problem.size();
    }

    /** Runs one turn. Returns false if no task is ready. */
    public boolean turn() {
        Arm creditor = creditor();
        if (creditor != null) {
            run(creditor);
            return true;
        }
        Arm next = null;
        for (int k = 0; k < arms.size(); k++) {
            Arm arm = arms.get(k);
            if ((next == null || arm.statistics.lead < next.statistics.lead) && arm.task.isReady()) {
                next = arm;
            }
        }
        if (next == null) {
            return false;
        }
        double elapsed = next.statistics.lead;
        for (int k = 0; k < arms.size(); k++) {
            history.get(k).lead = Math.max(0, history.get(k).lead - elapsed);
        }
        run(next);
        return true;
    }

    /** The task that is furthest behind its guarantee, if any is. */
    private @Nullable Arm creditor() {
        Arm creditor = null;
        for (int k = 0; k < arms.size(); k++) {
            Arm arm = arms.get(k);
            if (arm.statistics.owed > (creditor == null ? 0 : creditor.statistics.owed) && arm.task.isReady()) {
                creditor = arm;
            }
        }
        return creditor;
    }

    /** Guarantees that add up to too much are cut in proportion, or the tasks without one would get no turn at all. */
    private void settle(Arm ran, double spent) {
        double promised = 0;
        for (int k = 0; k < arms.size(); k++) {
            Arm arm = arms.get(k);
            double guarantee = arm.task.guarantee();
            arm.statistics.guarantee = guarantee > 0 && arm.task.isReady() ? guarantee : 0;
            promised += arm.statistics.guarantee;
        }
        double most = search.hasIncumbent() || search.awaitsRelaxation()
                ? Share.ALL_GUARANTEES
                : Share.GUARANTEES_BEFORE_SOLUTION;
        double kept = most / Math.max(most, promised);
        for (int k = 0; k < arms.size(); k++) {
            TaskStatistics statistics = history.get(k);
            statistics.owed = statistics.guarantee > 0
                    ? statistics.owed + (kept * statistics.guarantee - (statistics == ran.statistics ? 1 : 0)) * spent
                    : 0;
        }
    }

    private void run(Arm arm) {
        long before = search.budget.work();
        double objective = search.objective();
        int missed = missedRows();
        double usual = usualTurn(search.problem) + TURN_GROWTH * (before - startWork);
        double stay = arm.task instanceof Shelvable state && search.room.hold(state)
                ? arm.statistics.stay * state.bytes()
                : 0;
        arm.task.run((long) (arm.share.turn() * usual + stay));
        search.room.release();
        arm.statistics.stay *= stay > 0 && arm.task.isMidway() ? 2 : 1;
        search.budget.charge(1000);
        double spent = (double) (search.budget.work() - before);
        TaskStatistics statistics = arm.statistics;
        statistics.unjudged += spent;
        boolean gained = search.objective() < objective;
        double reward = gained ? reward(objective, statistics.unjudged) : missedRows() < missed ? 0.5 : 0;
        double spans = Math.max(gained ? 1 : 0.3, spent / (MEMORY_SPAN * usual));
        statistics.record = StrictMath.pow(MEMORY, spans) * statistics.record + (1 - MEMORY) * reward;
        statistics.unjudged = gained || !arm.task.isMidway() ? 0 : statistics.unjudged;
        lastGain = gained ? search.budget.work() - startWork : lastGain;
        statistics.lead += spent / (arm.share.weight() * statistics.record + floor(arm));
        settle(arm, spent);
    }

    private int missedRows() {
        InfeasiblePoint nearest = search.pool.nearest();
        return nearest == null ? Integer.MAX_VALUE : nearest.violatedRows();
    }

    private double floor(Arm arm) {
        if (arm.share.steady()) {
            return arm.share.floor() * arm.task.claim();
        }
        double fruitless = (double) (search.budget.work() - startWork - lastGain);
        return search.hasIncumbent()
                ? arm.share.floor()
                        * arm.task.claim()
                        / (1 + fruitless / (lastGain + PATIENT_TURNS * usualTurn(search.problem)))
                : arm.share.urgentFloor() * arm.task.claim();
    }

    /**
     * More, up to 4, the higher the gain for each unit of work is beside recent ones. A brisk pace multiplies that: while
     * solutions are far from the optimum, the bound and untried tasks can wait.
     */
    private double reward(double before, double spent) {
        if (before == Double.POSITIVE_INFINITY) {
            return 1;
        }
        double rate = (before - search.objective()) / spent;
        typicalRate = typicalRate == 0 ? rate : Math.sqrt(typicalRate * Math.sqrt(typicalRate * rate));
        double share = (before - search.objective()) / Math.max(Math.abs(before), Math.abs(search.objective()));
        double pace = share * (search.budget.work() - startWork) / spent;
        return Tolerances.clamp(rate / typicalRate, 0.1, 4) * Math.min(MOST_BOOST, 1 + pace / BRISK_PACE);
    }
}
