package dev.afp.heuristics.routing;

import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;

/**
 * Mends the violated rows of a point one by one, along {@link Paths}, without an LP. In a network it routes each demand
 * the cheapest way, given the arcs that are open already. The same rule makes lots, assigns customers and packs bins.
 */
public final class Routing {
    public static final String SOURCE = "routing";

    /** It gives up after so many passes over the matrix, and this work besides. */
    private static final int MOST_PASSES = 100;

    private static final long LEAST_WORK = 4_000_000;
    private static final int MOST_SWEEPS = 3;
    /** A row that no path mends may yet be mended by those of other rows, but seldom are so many. */
    private static final int MOST_FAILURES = 3;

    private final int rowCount;
    private final Ledger ledger;
    private final Payers payers;
    private final Paths paths;
    private final long lastWork;
    private int failures;
    private int violated;
    /** By how many the equations that are short of their side outnumber those beyond it. */
    private double equationsShort;

    /** It moves these values, which must lie within their bounds and be whole on integer columns. */
    public Routing(Problem problem, double[] values, Pricing pricing, Budget budget) {
        rowCount = problem.rowCount;
        ledger = new Ledger(problem, values, budget);
        payers = new Payers(ledger);
        paths = new Paths(ledger, payers);
        paths.pricing = pricing;
        lastWork = budget.work() + LEAST_WORK + MOST_PASSES * problem.size();
    }

    /** Returns whether all rows hold. */
    public boolean run() {
        survey();
        for (int sweep = 0; sweep < MOST_SWEEPS && violated > 0 && failures < MOST_FAILURES; sweep++) {
            sweep(sweep == 0);
            survey();
        }
        if (violated == 0) {
            return true;
        }
        long lastPaying = ledger.budget.work() + LEAST_WORK + MOST_PASSES * ledger.problem.size();
        for (int row = 0; row < rowCount; row++) {
            payers.pay(row, Ledger.NONE);
            if (ledger.isViolated(row) || ledger.budget.work() > lastPaying) {
                return false;
            }
        }
        survey();
        return violated == 0;
    }

    /** Whether it has paid a fixed charge, so that another pricing may give another point. */
    public boolean hasPaidCharges() {
        return payers.hasPaidCharges;
    }

    private void survey() {
        violated = 0;
        equationsShort = 0;
        for (int row = 0; row < rowCount; row++) {
            if (ledger.isViolated(row)) {
                violated++;
                equationsShort += ledger.isEquation(row) ? Math.signum(ledger.missing(row)) : 0;
            }
        }
        ledger.budget.charge(2L * rowCount);
    }

    private void sweep(boolean isFirst) {
        int waiting = violated;
        for (int row = 0; row < rowCount && failures < MOST_FAILURES; row++) {
            if (ledger.isViolated(row) && !(isFirst && comesLast(row))) {
                failures += paths.mend(row, waiting + 1, lastWork) ? 0 : 1;
                waiting = Math.max(1, waiting - 1);
                ledger.keepMoves();
            }
        }
    }

    /**
     * A slack can mend its row when the others have taken their room. And the few sources of a network are mended by the
     * paths from its many sinks, each of which takes a short search.
     */
    private boolean comesLast(int row) {
        double missing = ledger.missing(row);
        return payers.hasSlack(row, missing < 0) || (ledger.isEquation(row) && missing * equationsShort < 0);
    }
}
