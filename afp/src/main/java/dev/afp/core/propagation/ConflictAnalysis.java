package dev.afp.core.propagation;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Learns a clause from a conflict: changes are replaced by their causes, latest first, until one alone is left of the
 * last decision's consequences (Marques-Silva and Sakallah, 1999; for bounds, Achterberg, 2007). Continuous bounds have no
 * negation that is a bound, so they are always replaced.
 */
public final class ConflictAnalysis {
    /** The conflict needs no decision, so the domain holds no solution. */
    public static final int REFUTED = -1;

    /** The conflict rests on a bound that no clause can state, or takes too long to explain. */
    public static final int UNEXPLAINED = -2;

    /** An analysis is given up after this work and so many passes over the matrix: it may read a long row for each of its terms. */
    private static final long MOST_WORK = 100_000;

    private static final long MOST_PASSES = 30;

    /** The integer columns that the last analysis met, some of them twice. */
    public final IntArrayList involved = new IntArrayList();

    private final Domain domain;
    private final @Nullable ConflictExchange exchange;
    private final Trail trail;
    private final Clauses clauses;
    private final Explanation explanation;
    private final BitSet causes;
    private final IntArrayList clause = new IntArrayList();
    private final BitSet sidesInClause = new BitSet();
    private int levels;
    private int conflictDepth;
    private long lastWork;

    /** Short clauses go to the exchange too, if there is one. */
    public ConflictAnalysis(Domain domain, @Nullable ConflictExchange exchange) {
        this.exchange = exchange;
        this.domain = domain;
        trail = domain.trail;
        clauses = domain.clauses();
        explanation = new Explanation(domain);
        causes = explanation.causes;
    }

    /** Keeps the number of clauses in bounds. No decision may be in force. */
    public void tidy() {
        clauses.thin();
    }

    /**
     * Analyses the domain's conflict. What was on the trail before the first decision must hold for good.
     *
     * @param marks the trail's length before each decision
     * @return the least number of decisions under which the clause implies a bound; or one of the two constants
     */
    public int analyse(IntArrayList marks) {
        if (domain.conflict == Trail.DECISION) {
            return UNEXPLAINED;
        }
        lastWork = domain.budget.work() + MOST_WORK + MOST_PASSES * domain.table.problem.size();
        causes.clear();
        involved.clear();
        explanation.root = marks.getInt(0);
        explanation.add(domain.conflict, trail.size);
        int place = causes.length() - 1;
        while (place >= 0
                && !(domain.isLiteral(place)
                        && causes.previousSetBit(place - 1) < marks.getInt(levelOf(place, marks) - 1))) {
            if (!replace(place)) {
                return UNEXPLAINED;
            }
            place = causes.previousSetBit(place - 1);
        }
        return place < 0 ? REFUTED : collectClause(place, marks);
    }

    /** The number of decisions up to and including the one that a change follows. */
    private static int levelOf(int place, IntArrayList marks) {
        int found = Arrays.binarySearch(marks.elements(), 0, marks.size(), place);
        return found >= 0 ? found + 1 : -found - 1;
    }

    private boolean replace(int place) {
        if (trail.reason[place] == Trail.DECISION || domain.budget.work() > lastWork) {
            return false;
        }
        if (domain.isLiteral(place)) {
            involved.add(trail.side[place] >> 1);
        }
        explanation.add(trail.reason[place], place);
        domain.budget.charge(30);
        return true;
    }

    private int collectClause(int last, IntArrayList marks) {
        clause.clear();
        levels = 0;
        conflictDepth = levelOf(last, marks);
        int target = 0;
        int level = marks.size() + 1;
        boolean explained = true;
        for (int place = last; place >= 0 && explained; place = causes.previousSetBit(place - 1)) {
            if (!domain.isLiteral(place) || (place != last && sharesItsCause(place))) {
                explained = replace(place);
            } else if (!sidesInClause.get(trail.side[place])) {
                addLiteral(place);
                if (level > marks.size() || place < marks.getInt(level - 1)) {
                    level = levelOf(place, marks);
                    target = ++levels == 2 ? level : target;
                }
            }
        }
        for (int at = 0; at < clause.size(); at += 2) {
            sidesInClause.clear(clause.getInt(at) ^ 1);
        }
        domain.budget.charge(100 + 15L * clause.size() + trail.size / 32);
        return explained ? target : UNEXPLAINED;
    }

    /** Whether the one cause of a change is needed anyway, or would also stand for the change before. */
    private boolean sharesItsCause(int place) {
        int reason = trail.reason[place];
        if (Trail.kind(reason) != Trail.CHANGE) {
            return false;
        }
        int earlier = causes.previousSetBit(place - 1);
        return causes.get(Trail.number(reason)) || (earlier >= 0 && trail.reason[earlier] == reason);
    }

    private void addLiteral(int place) {
        sidesInClause.set(trail.side[place]);
        involved.add(trail.side[place] >> 1);
        clause.add(trail.side[place] ^ 1);
        clause.add(1 - (int) trail.after[place]);
    }

    /** Keeps the clause and sets the bound that it implies, once the decision that led to the conflict is undone. */
    public void learn() {
        domain.imply(clause.getInt(0), clause.getInt(1), Trail.reason(Trail.CLAUSE, keep()));
    }

    /** Keeps the clause, and returns its number. */
    public int keep() {
        int[] learned = clause.toIntArray();
        if (exchange != null) {
            exchange.publish(learned);
        }
        return clauses.add(learned, levels + 0.01 * clause.size());
    }

    /** The number of literals in the clause. */
    public int length() {
        return clause.size() / 2;
    }

    /** Whether the clause is the very one that was in conflict. */
    public boolean isKnown() {
        return Trail.kind(domain.conflict) == Trail.CLAUSE && involved.size() == length();
    }

    /** Sets the bound that a kept clause implies. Watches miss that if it did so already before the last decision. */
    public void recall(int number) {
        clauses.revisit(number);
    }

    /** Whether {@link #tidy} would drop clauses. */
    public boolean isCrowded() {
        return clauses.isFull();
    }

    /** The number of decisions that the last conflict needed. */
    public int conflictDepth() {
        return conflictDepth;
    }
}
