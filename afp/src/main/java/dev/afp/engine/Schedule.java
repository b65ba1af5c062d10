package dev.afp.engine;

import dev.afp.core.InfeasiblePoint;
import dev.afp.core.Search;
import dev.afp.core.Task;
import dev.afp.memory.Shelvable;
import dev.afp.numerics.Tolerances;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Shares work among tasks in proportion to their weights. A weight is the floor of the task's role, plus a bonus during its
 * opening, one for a proof that is near, and the recent mean of its gain for each unit of work.  A task scales the first two by its claim.
 */
public final class Schedule {
    /** What a task is for. */
    public enum Role {
        /** Work that ends, and that other tasks build on. */
        STEP,
        /** The root and the tree. */
        PROOF,
        /** A heuristic that needs nothing to start from. */
        SEARCH,
        HEURISTIC
    }

    private static final double STEP_FLOOR = 3;
    private static final double PROOF_FLOOR = 1;
    private static final double SEARCH_FLOOR = 1;
    private static final double HEURISTIC_FLOOR = 0.1;
    /** The factor on the last two while there is no solution. */
    private static final double URGENCY = 4;
    /** They halve once the search has been fruitless for as long as it had run before, and for so many usual turns besides. */
    private static final double PATIENCE = 500;

    /** In the same way, by a task's own work, the floor of a search falls to that of a heuristic. */
    private static final double OWN_PATIENCE = 100;

    /** The bonus of an opening, and the work after which it has halved. */
    private static final double OPENING = 3;

    private static final double OPENING_WORK = 4e7;
    /** The bonus of a proof that is as near as can be. */
    private static final double NEAR_PROOF = 300;

    /** A turn is so many usual ones, and this share of the work done. */
    private static final double TURN = 3.5;

    private static final double TURN_GROWTH = 0.035;

    /** A task's mean reward at first, and its decay per turn. A short turn counts as this share of one. */
    private static final double FIRST_REWARD = 0.5;

    private static final double DECAY = 0.65;
    private static final double SHORTEST_TURN = 0.3;
    /** A reward is a gain's rate over the typical one, within these bounds. Coming nearer to a first solution has a fixed one. */
    private static final double LEAST_REWARD = 0.1;

    private static final double MOST_REWARD = 4;
    private static final double NEARER_REWARD = 0.5;
    /** A reward doubles if the task would gain this share of the objective in as much work again as the search has done. */
    private static final double BRISK_PACE = 0.05;

    private static final double MOST_BOOST = 4;

    private record Arm(Task task, Role role, TaskStatistics statistics) {}

    private final Search search;
    private final List<Arm> arms = new ArrayList<>();
    private final Map<String, TaskStatistics> history;
    /** The work of its turns so far. */
    private long work;

    private long lastGain;
    private double typicalRate;

    public Schedule(Search search) {
        this(search, new HashMap<>());
    }

    /** The tasks take up the statistics of their like in this map, which grows as needed. */
    public Schedule(Search search, Map<String, TaskStatistics> history) {
        this.search = search;
        this.history = history;
    }

    /** Tasks take their first turns in the order in which they are added. */
    public void add(Task task, Role role) {
        int twins = 0;
        for (Arm arm : arms) {
            twins += arm.task.getClass() == task.getClass() ? 1 : 0;
        }
        String key = task.getClass().getName() + twins;
        history.putIfAbsent(key, new TaskStatistics(role == Role.STEP ? 0 : FIRST_REWARD * task.claim()));
        arms.add(new Arm(task, role, Objects.requireNonNull(history.get(key))));
    }

    /** Makes the heuristics wait for their first turns, as if each had just had one. */
    public void postponeHeuristics() {
        for (Arm arm : arms) {
            arm.statistics.debt += arm.role == Role.PROOF ? 0 : TURN * search.usualTurn();
        }
    }

    /** Runs the task that is the first to pay off its debt, as in fair queuing. Returns false if no task is ready. */
    public boolean turn() {
        return turn(1);
    }

    /** The same with turns that grow so many times more slowly. */
    boolean turn(double haste) {
        double turn = TURN * search.usualTurn() + TURN_GROWTH * work / haste;
        double[] weights = new double[arms.size()];
        Arm next = null;
        double soonest = Double.POSITIVE_INFINITY;
        for (int k = 0; k < weights.length; k++) {
            Arm arm = arms.get(k);
            weights[k] = arm.task.isReady() ? weight(arm) : 0;
            double wait = arm.statistics.debt / weights[k];
            if (weights[k] > 0 && wait < soonest) {
                next = arm;
                soonest = wait;
            }
        }
        if (next == null) {
            return false;
        }
        for (int k = 0; k < weights.length; k++) {
            TaskStatistics statistics = arms.get(k).statistics;
            statistics.debt = Math.max(0, statistics.debt - soonest * weights[k]);
        }
        run(next, turn);
        return true;
    }

    private double weight(Arm arm) {
        double progress = arm.task.progress();
        double opening = arm.task.isOpening() ? OPENING / (1 + arm.statistics.opening / OPENING_WORK) : 0;
        double emphasis = arm.role == Role.PROOF && search.hasIncumbent() ? search.steering.proofWeight() : 1;
        return emphasis
                * (arm.task.claim() * (floor(arm) + opening)
                        + NEAR_PROOF * progress * Math.sqrt(progress)
                        + arm.statistics.reward);
    }

    private double floor(Arm arm) {
        if (arm.role == Role.STEP || arm.role == Role.PROOF) {
            return arm.role == Role.STEP ? STEP_FLOOR : PROOF_FLOOR;
        }
        double floor = arm.role == Role.SEARCH ? SEARCH_FLOOR : HEURISTIC_FLOOR;
        if (!search.hasIncumbent()) {
            return URGENCY * floor;
        }
        double own = fading(arm.statistics.fruitful, arm.statistics.fruitless, OWN_PATIENCE);
        return Math.max(HEURISTIC_FLOOR, own * floor) * fading((double) lastGain, (double) (work - lastGain), PATIENCE);
    }

    private double fading(double fruitful, double fruitless, double patience) {
        return 1 / (1 + fruitless / (fruitful + patience * search.usualTurn()));
    }

    private void run(Arm arm, double turn) {
        TaskStatistics statistics = arm.statistics;
        long before = search.budget.work();
        double objective = search.objective();
        int missed = missedRows();
        double stay =
                arm.task instanceof Shelvable state && search.room.hold(state) ? statistics.stay * state.bytes() : 0;
        arm.task.run((long) (turn + stay));
        search.room.release();
        statistics.stay *= stay > 0 && arm.task.isMidway() ? 2 : 1;
        search.budget.charge(1000);

        double spent = (double) (search.budget.work() - before);
        work += search.budget.work() - before;
        statistics.debt += spent;

        statistics.opening = arm.task.isOpening() ? statistics.opening + spent : 0;
        statistics.unjudged += spent;
        boolean gained = search.objective() < objective;
        double reward = gained ? reward(objective, statistics.unjudged) : missedRows() < missed ? NEARER_REWARD : 0;
        statistics.reward = StrictMath.pow(DECAY, Math.max(gained ? 1 : SHORTEST_TURN, spent / turn))
                        * statistics.reward
                + (1 - DECAY) * reward;
        statistics.fruitful += gained ? statistics.fruitless + spent : 0;
        statistics.fruitless = gained ? 0 : statistics.fruitless + spent;
        statistics.unjudged = gained || !arm.task.isMidway() ? 0 : statistics.unjudged;
        lastGain = gained ? work : lastGain;
    }

    private int missedRows() {
        InfeasiblePoint nearest = search.pool.nearest();
        return nearest == null ? Integer.MAX_VALUE : nearest.violatedRows();
    }

    /** While solutions are far from the optimum, the bound and untried tasks can wait. */
    private double reward(double before, double spent) {
        if (before == Double.POSITIVE_INFINITY) {
            return 1;
        }
        double rate = (before - search.objective()) / spent;
        typicalRate = typicalRate == 0 ? rate : Math.sqrt(typicalRate * Math.sqrt(typicalRate * rate));
        double share = (before - search.objective()) / Math.max(Math.abs(before), Math.abs(search.objective()));
        double pace = share * work / spent;
        return Tolerances.clamp(rate / typicalRate, LEAST_REWARD, MOST_REWARD)
                * Math.min(MOST_BOOST, 1 + pace / BRISK_PACE);
    }
}
