package dev.afp.heuristics.dive;

import dev.afp.core.ConflictPool;
import dev.afp.core.propagation.ConflictAnalysis;
import dev.afp.core.propagation.ConflictExchange;
import dev.afp.core.propagation.Domain;
import dev.afp.sparse.Budget;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Fix and propagate (Salvagnin, Roberti and Fischetti, 2024): a stack of decisions on a domain, and the ways out of a dead
 * end. A {@link Rule} makes the decisions. A dive that the budget interrupts goes on at the next {@link #run}.
 */
public final class Dive {
    /** Where a dive stands. */
    public enum State {
        OPEN,
        DEAD_END,
        COMPLETE
    }

    /** What to do at a dead end. */
    public enum Recovery {
        /** Turn the last decision round; if that fails too, leave its variable open. */
        PASS_OVER,

        /** Learn a clause and jump back. Whatever the domain holds before the first decision must hold for good. */
        LEARN
    }

    /** A longer jump would throw away more work than it saves (Nadel and Ryvchin, 2018). */
    private static final int LONGEST_JUMP = 100;

    /** The mean depth of conflicts is that of about so many. */
    private static final int MEMORY = 500;

    public final Domain domain;

    private final Budget budget;

    /** For each decision: the trail's length before it, and its opposite; that side is -1 once it has been turned. */
    private final IntArrayList marks = new IntArrayList();

    private final IntArrayList oppositeSide = new IntArrayList();
    private final DoubleArrayList oppositeValue = new DoubleArrayList();
    private @Nullable ConflictAnalysis analysis;
    private @Nullable ConflictExchange exchange;
    private Recovery recovery = Recovery.PASS_OVER;
    private int patience;
    private int deadEnds;
    private long conflicts;
    private double meanDepth;
    private boolean refuted;

    public Dive(Domain domain, Budget budget) {
        this.domain = domain;
        this.budget = budget;
    }

    /** From now on it shares what it learns, and takes in what others have at each {@link #settle}. */
    public void join(ConflictPool pool) {
        exchange = new ConflictExchange(domain, pool);
    }

    /** From now on, gets out of at most so many dead ends in this way. */
    public void recoverBy(Recovery way, int mostDeadEnds) {
        recovery = way;
        patience = mostDeadEnds;
        deadEnds = 0;
        if (analysis != null && depth() == 0) {
            analysis.tidy();
        }
    }

    public int depth() {
        return marks.size();
    }

    /** The dead ends since {@link #recoverBy} that turning one decision did not resolve. */
    public int deadEnds() {
        return deadEnds;
    }

    /** The mean number of decisions at its latest conflicts; infinite until it has learned from a few. */
    public double conflictDepth() {
        return conflicts < MEMORY / 10 ? Double.POSITIVE_INFINITY : meanDepth;
    }

    /** Whether the domain is proved to hold no solution. */
    public boolean isRefuted() {
        return refuted;
    }

    /** Propagates what has been set for good. No decision may be in force. Returns false if that refutes the domain. */
    public boolean settle() {
        if (exchange != null && !refuted) {
            exchange.trade();
        }
        refuted = refuted || !domain.propagate();
        return !refuted;
    }

    /** Tightens an integer column's bound, and propagates. */
    public State decide(int side, double value) {
        push(side, value, side ^ 1);
        return domain.propagate() ? State.OPEN : State.DEAD_END;
    }

    /** Moves one of a column's bounds to a value within them. Fixing a general integer takes two such decisions. */
    public State decideTowards(int column, double value) {
        return decide(Domain.side(column, value <= domain.lower[column]), value);
    }

    private void push(int side, double value, int opposite) {
        marks.add(domain.mark());
        oppositeSide.add(opposite);
        oppositeValue.add((side & 1) == 0 ? value - 1 : value + 1);
        domain.tighten(side, value);
        budget.charge(30);
    }

    /** Steps until the rule is done, patience ends, or the budget does. After a dead end the domain may be in conflict. */
    public State run(Rule rule) {
        State state = State.OPEN;
        while (state == State.OPEN && !budget.exhausted()) {
            state = rule.step(this);
            if (state == State.DEAD_END && recover(rule)) {
                state = State.OPEN;
            }
        }
        return state;
    }

    /** Gets out of a dead end. Returns false if it cannot. */
    public boolean recover(Rule rule) {
        do {
            if (depth() == 0) {
                refuted |= domain.hasConflict();
                return false;
            }
            boolean learns = recovery == Recovery.LEARN && domain.hasConflict();
            deadEnds += learns || oppositeSide.topInt() < 0 ? 1 : 0;
            if (deadEnds > patience || !((learns && jumpBack(rule)) || (!refuted && turn(rule)))) {
                return false;
            }
        } while (!domain.propagate());
        return true;
    }

    /** Makes the next dead end the last. */
    void giveUp() {
        patience = -1;
    }

    private boolean jumpBack(Rule rule) {
        analysis = analysis == null ? new ConflictAnalysis(domain, exchange) : analysis;
        int target = analysis.analyse(marks);
        refuted |= target == ConflictAnalysis.REFUTED;
        if (target < 0) {
            return false;
        }
        meanDepth += (analysis.conflictDepth() - meanDepth) / Math.min(++conflicts, MEMORY);
        rule.learned(analysis.involved);
        retreat(analysis.conflictDepth() - target > LONGEST_JUMP ? analysis.conflictDepth() - 1 : target, rule);
        analysis.learn();
        return true;
    }

    private boolean turn(Rule rule) {
        int last = depth() - 1;
        if (recovery == Recovery.PASS_OVER && oppositeSide.getInt(last) < 0) {
            retreat(last, rule);
            rule.passOver();
            return true;
        }
        while (last >= 0 && oppositeSide.getInt(last) < 0) {
            last--;
        }
        if (last >= 0) {
            int side = oppositeSide.getInt(last);
            double value = oppositeValue.getDouble(last);
            retreat(last, rule);
            push(side, value, -1);
        }
        return last >= 0;
    }

    /** Takes back all but the first so many decisions. */
    public void retreat(int depth, Rule rule) {
        if (depth < depth()) {
            rule.leaving(depth, marks.getInt(depth));
            domain.undo(marks.getInt(depth));
            marks.size(depth);
            oppositeSide.size(depth);
            oppositeValue.size(depth);
        }
    }
}
