package dev.afp.core.propagation;

import dev.afp.core.structure.Inequalities;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Switches;
import dev.afp.sparse.Inlinable;
import dev.afp.sparse.SparseMatrix;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;

/** Works out which earlier changes on the trail imply a change, or a conflict, by its reason. */
final class Explanation {
    private static final int SHORT_CHAIN = 8;

    /** The places of the changes that are needed so far. */
    final BitSet causes = new BitSet();

    /** Changes before this place hold for good, and are left out. */
    int root;

    private final Domain domain;
    private final Trail trail;
    private final Inequalities table;
    private final IntArrayList places = new IntArrayList();
    private final DoubleArrayList sizes = new DoubleArrayList();

    Explanation(Domain domain) {
        this.domain = domain;
        trail = domain.trail;
        table = domain.table;
    }

    /** Adds the causes of the change at a place, or of the conflict if that is the trail's end. */
    void add(int reason, int place) {
        int implied = place < trail.size ? trail.side[place] : -1;
        int number = Trail.number(reason);
        switch (Trail.kind(reason)) {
            case Trail.INEQUALITY -> addTerms(collectTerms(number, place, implied));
            case Trail.PREMISE -> addTerms(collectTerms(trail.premise(number), place, implied));
            case Trail.PATH -> addDecisions(place);
            case Trail.CLAUSE -> addClause(domain.clauses().get(number), implied);
            case Trail.SWITCH -> addSwitch(number, place, implied);
            default -> need(number);
        }
    }

    private void need(int place) {
        if (place >= root) {
            causes.set(place);
        }
    }

    private void addSwitch(int s, int place, int implied) {
        Switches switches = table.problem.switches;
        need(implied == (switches.trigger[s] ^ 1) ? -1 : lastBefore(switches.trigger[s], place));
        need(implied == switches.side[s] ? -1 : lastBefore(switches.side[s] ^ 1, place));
    }

    @Inlinable
    private int lastBefore(int side, int place) {
        int last = trail.latest[side];
        int steps = 0;
        while (last >= place) {
            last = trail.previous[last];
            steps++;
        }
        // Wide integers can creep through thousands of bounds.
        if (steps > SHORT_CHAIN) {
            domain.budget.charge(2L * steps);
        }
        return last;
    }

    /** Each other literal is false from the first change that went past it. */
    private void addClause(int[] clause, int implied) {
        for (int at = 0; at < clause.length; at += 2) {
            int first = clause[at] == implied ? -1 : trail.latest[clause[at] ^ 1];
            while (first >= root && -trail.before[first] < clause[at + 1]) {
                first = trail.previous[first];
            }
            need(first);
        }
        domain.budget.charge(10 + 3L * clause.length);
    }

    /** Changes are left out, or replaced by earlier and weaker ones, as long as the inequality stays violated. */
    private void addTerms(double violation) {
        double spare = violation;
        for (int k = places.size() - 1; k >= 0; k--) {
            int cause = places.getInt(k);
            while (cause >= root
                    && !causes.get(cause)
                    && sizes.getDouble(k) * (trail.after[cause] - trail.before[cause]) < spare) {
                spare -= sizes.getDouble(k) * (trail.after[cause] - trail.before[cause]);
                cause = trail.previous[cause];
            }
            need(cause);
        }
    }

    /** Lists the anchors' changes, and returns by how much the inequality is surely violated if the implied bound is not met. */
    private double collectTerms(int inequality, int place, int implied) {
        SparseMatrix matrix = table.matrix(inequality);
        int line = table.line(inequality);
        places.clear();
        sizes.clear();
        double least = 0;
        double terms = 0;
        for (int k = matrix.start[line], end = matrix.start[line + 1]; k < end; k++) {
            int anchor = Inequalities.anchor(inequality, matrix.index[k], matrix.value[k]);
            double size = Math.abs(matrix.value[k]);
            int last = anchor == (implied ^ 1) ? -1 : lastBefore(anchor, place);
            double near = last >= 0 ? trail.after[last] : table.signedBounds[anchor];
            if (anchor == (implied ^ 1)) {
                near = table.problem.integer[anchor >> 1] ? 1 - trail.after[place] : Double.NEGATIVE_INFINITY;
            }
            least += size * near;
            terms += Math.abs(size * near);
            if (last >= root) {
                places.add(last);
                sizes.add(size);
            }
        }
        domain.budget.charge(20 + 4L * matrix.length(line) + 8L * places.size());
        double limit = domain.activities.limit(inequality);
        return least - limit - 2 * Tolerances.FEASIBILITY - 100 * table.error(inequality, terms, limit);
    }

    /** The same for a premise. No anchor moves between its citation and the changes that it implies. */
    private double collectTerms(Premise premise, int place, int implied) {
        places.clear();
        sizes.clear();
        double demand = 0;
        for (int k = 0; k < premise.anchors().length; k++) {
            int anchor = premise.anchors()[k];
            double size = Math.abs(premise.coefficients()[k]);
            int last = lastBefore(anchor, place);
            if (anchor == (implied ^ 1)) {
                demand = size * (1 - trail.after[place] - (last >= 0 ? trail.after[last] : table.signedBounds[anchor]));
            } else if (last >= root) {
                places.add(last);
                sizes.add(size);
            }
        }
        domain.budget.charge(20 + 3L * premise.anchors().length + 8L * places.size());
        return demand - premise.room() - Tolerances.FEASIBILITY * (1 + demand + Math.abs(premise.room()));
    }

    private void addDecisions(int place) {
        for (int earlier = root; earlier < place; earlier++) {
            if (trail.reason[earlier] == Trail.DECISION) {
                need(earlier);
            }
        }
        domain.budget.charge(place - root);
    }
}
