package dev.afp.engine;

import dev.afp.core.ConflictPool;
import dev.afp.core.Cut;
import dev.afp.core.ProblemBasis;
import dev.afp.core.RootSolution;
import dev.afp.core.Search;
import dev.afp.core.propagation.Domain;
import dev.afp.numerics.Tolerances;
import dev.afp.presolve.Reduction;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Carries what a search has learned through the reduction of a restart. */
final class Restart {
    /** A cut whose coefficients have come to span more makes the LP inaccurate. */
    private static final double SMALLEST_SHARE = 1e-6;

    private final Search old;
    private final Search next;
    private final Function<Cut, @Nullable Cut> restater;

    private Restart(Search old, Reduction reduction) {
        this.old = old;
        next = reduction.searchUnder(old, null);
        restater = reduction.restater();
    }

    /** The search that goes on with the reduced problem. */
    static Search of(Search old, Reduction reduction) {
        Restart restart = new Restart(old, reduction);
        Search next = restart.next;
        next.pool.rootCuts = restart.cuts(old.pool.rootCuts);
        restart.carryClauses();
        next.inheritSolutions();
        RootSolution first = old.pool.firstRoot();
        if (first != null) {
            next.pool.startBasis = new ProblemBasis(old.problem, first.basis()).fitTo(next.problem, reduction.columns);
            old.budget.charge(4 * (old.problem.size() + next.problem.size()));
        }
        next.raiseBound(old.bound());
        return next;
    }

    private List<Cut> cuts(List<Cut> known) {
        List<Cut> kept = new ArrayList<>();
        for (Cut cut : known) {
            Cut stated = restater.apply(cut);
            old.budget.charge(30L * cut.index.length);
            if (stated != null && isSafe(stated)) {
                kept.add(stated);
            }
        }
        return kept.stream().distinct().toList();
    }

    private static boolean isSafe(Cut cut) {
        boolean safe = cut.index.length > 0;
        for (double a : cut.value) {
            safe &= Math.abs(a) >= SMALLEST_SHARE * cut.norm;
        }
        return safe;
    }

    private void carryClauses() {
        ConflictPool conflicts = old.pool.conflicts;
        for (int k = 0; k < conflicts.size() && !old.budget.stopped(); k++) {
            int[] clause = clause(conflicts.get(k));
            old.budget.charge(50L * conflicts.get(k).length);
            if (clause.length > 0) {
                next.pool.conflicts.add(clause);
            }
        }
    }

    /** Empty if the clause is met, or has a literal that is no longer the bound of an integer column. */
    private int[] clause(int[] literals) {
        Map<Integer, Integer> stated = new TreeMap<>();
        for (int at = 0; at < literals.length; at += 2) {
            double sign = (literals[at] & 1) == 0 ? -1 : 1;
            Cut bound = restater.apply(Cut.of(new int[] {literals[at] >> 1}, new double[] {sign}, -literals[at + 1]));
            if (bound != null && bound.index.length == 0 && bound.side < -Tolerances.INTEGRALITY) {
                continue;
            }
            if (bound == null || bound.index.length != 1 || !next.problem.integer[bound.index[0]]) {
                return new int[0];
            }
            double value = -Tolerances.roundDown(bound.side / bound.norm);
            if (Math.abs(value) >= Tolerances.HUGE || value != (int) value) {
                return new int[0];
            }
            stated.merge(Domain.side(bound.index[0], bound.value[0] > 0), (int) value, Math::min);
        }
        IntArrayList clause = new IntArrayList();
        for (Map.Entry<Integer, Integer> literal : stated.entrySet()) {
            clause.add((int) literal.getKey());
            clause.add((int) literal.getValue());
        }
        return clause.toIntArray();
    }
}
