package dev.afp.presolve;

import dev.afp.core.Search;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import org.jspecify.annotations.Nullable;

/** Applies the reductions in rounds, the cheap ones first, until none applies. One optimal solution always survives. */
public final class Presolve {
    /** Which reductions are made. */
    enum Scope {
        /** Only those that keep every solution and remove no column but by fixing it, as lazy constraints require. */
        PRIMAL,
        /** All but parities, subset sums, dominated columns and sparsity, which do not pay in a sub-MIP. */
        QUICK,
        THOROUGH
    }

    /** Rounds can go on shaving integer bounds for a long time, to little effect. */
    private static final int MOST_ROUNDS = 40;

    private final Workspace work;
    private final RowRanges ranges;
    private final RowReductions rowReductions;
    private final ColumnReductions columnReductions;
    private final Substitutions substitutions;

    private final ImpliedIntegers impliedIntegers;
    private final Followers followers;
    private final News news;
    private final Scope scope;

    /** The changes that make another pass over all rows and columns worth its work. */
    private final int leastNews;

    private int rounds;
    private int lastSubstitution = -1;
    private int lastDuplicates = -1;

    Presolve(Problem problem, Budget budget, Scope scope) {
        this.scope = scope;
        work = new Workspace(problem, budget);
        leastNews = (problem.rowCount + problem.columnCount) / (scope == Scope.THOROUGH ? 5000 : 500);
        ranges = new RowRanges(work);
        rowReductions = new RowReductions(work, ranges);
        columnReductions = new ColumnReductions(work);
        substitutions = new Substitutions(work, ranges);
        impliedIntegers = new ImpliedIntegers(work);
        followers = new Followers(work, ranges);
        news = new News(work);
    }

    /** A restriction of a search's problem, reduced; null if it is proved infeasible. If the budget runs out, less is reduced. */
    public static @Nullable Reduction reduce(Problem restriction, Search search) {
        return reduce(restriction, search.budget, search.lazy == null ? Scope.QUICK : Scope.PRIMAL, Long.MAX_VALUE);
    }

    /** Likewise, but the problem stays as it is unless it shrinks to this size. */
    static @Nullable Reduction reduce(Problem problem, Budget budget, Scope scope, long mostSize) {
        Presolve presolve = new Presolve(problem, budget, scope);
        boolean more = true;
        while (more) {
            more = presolve.round();
        }
        return presolve.work.infeasible || presolve.size() <= mostSize ? presolve.result() : Reduction.none(problem);
    }

    private long size() {
        long size = 0;
        for (int row = 0; row < work.rowGone.length; row++) {
            size += work.rowGone[row] ? 0 : 1 + work.rows.size[row];
        }
        for (boolean gone : work.columnGone) {
            size += gone ? 0 : 1;
        }
        return size;
    }

    /** What is left so far; null if the problem is proved infeasible. */
    @Nullable
    Reduction result() {
        return work.infeasible ? null : work.extract();
    }

    private boolean canGoOn() {
        return !work.infeasible && !work.budget.exhausted();
    }

    /** Makes one round, and returns whether another is due. */
    boolean round() {
        int before = work.changes;
        reduceRows();
        reduceColumns();
        if (scope != Scope.PRIMAL) {
            reduceExpensively(before);
        }
        return work.changes > before && ++rounds < MOST_ROUNDS && canGoOn();
    }

    /** Each kind waits until the round, which began after so many changes, has added few. */
    private void reduceExpensively(int before) {
        if (work.changes - before <= work.changes / 50
                && (lastSubstitution < 0 || work.changes - lastSubstitution >= leastNews)) {
            lastSubstitution = work.changes;
            substitute();
        }
        if (work.changes - before <= work.changes / 200
                && (lastDuplicates < 0 || work.changes - lastDuplicates > work.changes / 10)
                && canGoOn()) {
            lastDuplicates = work.changes;
            new Duplicates(work).reduce();
            if (scope == Scope.THOROUGH && !work.linear && canGoOn()) {
                new Parities(work).reduce();
                new SubsetSums(work, ranges).reduce();
                new Dominance(work, ranges).reduce();
                new Sparsification(work).reduce();
            }
        }
    }

    private void reduceRows() {
        for (int row = 0; row < work.rowDue.length; row++) {
            if (work.rowDue[row] && !work.rowGone[row] && canGoOn()) {
                work.rowDue[row] = false;
                news.rows[row] = true;
                rowReductions.reduce(row);
                if (scope != Scope.PRIMAL && !work.infeasible && work.rows.size[row] == 2 && work.isEquation(row)) {
                    substitutions.reduceDoubleton(row);
                }
            }
        }
        work.budget.charge(work.rowDue.length);
    }

    private void reduceColumns() {
        for (int j = 0; j < work.columnDue.length; j++) {
            if (work.columnDue[j] && !work.columnGone[j] && canGoOn()) {
                work.columnDue[j] = false;
                news.columns[j] = true;
                if (!columnReductions.removeFixed(j) && scope != Scope.PRIMAL) {
                    columnReductions.fixIfUnlocked(j);
                }
            }
        }
        work.budget.charge(work.columnDue.length);
    }

    private void substitute() {
        news.spread();
        for (int row = 0; row < work.rowGone.length && canGoOn(); row++) {
            if (!work.rowGone[row] && (news.rows[row] || work.rowDue[row])) {
                if (!work.linear && work.isEquation(row)) {
                    impliedIntegers.inEquation(row);
                    followers.reduceEquation(row);
                } else if (!work.linear) {
                    followers.reduceInequality(row);
                }
                ranges.refresh(row);
            }
        }
        for (int j = 0; j < work.columnGone.length && canGoOn(); j++) {
            if (!work.columnGone[j] && (news.columns[j] || work.columnDue[j])) {
                work.budget.charge(10 + 8L * work.columns.size[j]);
                substitutions.reduceImpliedFree(j);
                columnReductions.absorbSlack(j);
                if (!work.linear) {
                    impliedIntegers.inColumn(j);
                }
            }
        }
        news.clear();
    }
}
