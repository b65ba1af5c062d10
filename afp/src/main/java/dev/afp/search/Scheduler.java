package dev.afp.search;

import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Shares work by measured gain. Each arm has a clock that advances by the work it uses over its weight, and the arm
 * whose clock is furthest behind goes next. A weight follows the arm's recent gain, down to a floor that keeps it alive.
 */
public final class Scheduler {
    /** The weight of an arm that has long found nothing, beside one that always does. */
    private static final double FLOOR = 0.01;

    /** What is left of an arm's record after each turn. */
    private static final double MEMORY = 0.6;

    /** A turn of more work than this fades the record as several would. A dive on a hard LP takes many times as much. */
    private static final double LONG_TURN = 5e8;

    /** A pace is the share of the objective that an arm would gain in as much work again as the search has done. */
    private static final double BRISK_PACE = 0.05;

    private static final double MOST_HASTE = 8;

    private static final class Arm {
        private final Heuristic heuristic;
        private final double weight;
        private final double turnLength;
        private final @Nullable DoubleSupplier claim;
        private double clock;
        private double record = 0.5;

        Arm(Heuristic heuristic, double weight, double turnLength, @Nullable DoubleSupplier claim) {
            this.heuristic = heuristic;
            this.weight = weight;
            this.turnLength = turnLength;
            this.claim = claim;
        }
    }

    private final Search search;
    private final List<Arm> arms = new ArrayList<>();
    private final long startWork;
    private double now;
    private double typicalRate;

    public Scheduler(Search search) {
        this.search = search;
        startWork = search.budget.work();
    }

    /** Adds an arm whose turns are {@code turnLength} times the usual length. Of equal clocks the first added goes first. */
    public void add(Heuristic heuristic, double weight, double turnLength) {
        arms.add(new Arm(heuristic, weight, turnLength, null));
    }

    /** Adds an arm whose weight does not depend on finding solutions, but on the share of it that it claims. */
    public void addSteady(Heuristic heuristic, double weight, DoubleSupplier claim) {
        arms.add(new Arm(heuristic, weight, 1, claim));
    }

    /** The allowance of a turn early in a search. */
    public static long usualTurn(Problem problem) {
        return 100_000 + 20 * problem.size();
    }

    /** Runs one turn. Returns false if no arm is ready. */
    public boolean turn() {
        Arm next = null;
        for (Arm arm : arms) {
            if (arm.heuristic.isReady()) {
                arm.clock = Math.max(arm.clock, now);
                next = next == null || arm.clock < next.clock ? arm : next;
            }
        }
        if (next == null) {
            return false;
        }
        now = next.clock;
        long before = search.budget.work();
        double objective = search.objective();
        long usual = usualTurn(search.problem) + (before - startWork) / 200;
        next.heuristic.run((long) (next.turnLength * usual));
        search.budget.charge(1000);
        double spent = (double) (search.budget.work() - before);
        double kept = StrictMath.pow(MEMORY, Math.max(1, spent / LONG_TURN));
        next.record = kept * next.record + (1 - MEMORY) * reward(objective, spent);
        double floor = search.hasIncumbent() ? FLOOR : 10 * FLOOR;
        next.clock += spent / (next.weight * (next.claim != null ? next.claim.getAsDouble() : floor + next.record));
        return true;
    }

    /** 0 without an improvement; else more, up to 4, the higher its gain per unit of work is beside recent ones. A brisk
     * pace multiplies that: while solutions are far from the optimum, the bound and untried arms can wait. */
    private double reward(double before, double spent) {
        if (!(search.objective() < before)) {
            return 0;
        }
        if (before == Double.POSITIVE_INFINITY) {
            return 1;
        }
        double rate = (before - search.objective()) / spent;
        typicalRate = typicalRate == 0 ? rate : Math.sqrt(typicalRate * Math.sqrt(typicalRate * rate));
        double share = (before - search.objective()) / Math.max(Math.abs(before), Math.abs(search.objective()));
        double pace = share * (search.budget.work() - startWork) / spent;
        return Tolerances.clamp(rate / typicalRate, 0.1, 4) * Math.min(MOST_HASTE, 1 + pace / BRISK_PACE);
    }
}
