package dev.afp.cuts;

import dev.afp.core.propagation.Domain;
import dev.afp.core.structure.Ranking;
import dev.afp.numerics.Tolerances;
import dev.afp.sparse.Budget;
import dev.afp.sparse.SparseVector;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;

/**
 * Cuts from what a fractional binary implies. Propagating a literal gives implied-bound cuts, and the edges of a conflict
 * graph, in which heavy cliques are grown greedily.
 */
final class Implications {
    private static final int MOST_LITERALS = 1000;

    private final Point point;
    private final Domain domain;
    private final CutPool pool;
    private final VariableBounds variableBounds;
    private final Budget budget;
    private final SparseVector cut;
    private final int[] nodeOf;
    private final double[] key;
    private final Cliques cliques;

    /** Violated conflicts with a literal outside the graph, as pairs in a row. */
    private final IntArrayList pairs = new IntArrayList();

    private int[] literals = new int[0];
    private BitSet[] conflicts = new BitSet[0];

    Implications(Point point, Domain domain, CutPool pool, VariableBounds variableBounds, Budget budget) {
        this.point = point;
        this.domain = domain;
        this.pool = pool;
        this.variableBounds = variableBounds;
        this.budget = budget;
        cut = new SparseVector(point.columns);
        cliques = new Cliques(point, domain, pool, budget);
        nodeOf = new int[2 * point.columns];
        key = new double[2 * point.columns];
    }

    /** Probing takes up to half of the budget, and the extension of cliques the rest. */
    void separate(ImpliedBounds known) {
        for (int k = 0; k < known.sides.size(); k++) {
            int literal = known.literals.getInt(k);
            int side = known.sides.getInt(k);
            // For a column at one of its own bounds, they would only make the rounding cuts denser.
            if (point.isBinary(literal >> 1) && point.slack(side >> 1) > Tolerances.FEASIBILITY) {
                useBound(literal, side, known.bounds.getDouble(k));
            }
        }
        budget.charge(8L * known.sides.size());
        collectLiterals();
        long previous = budget.narrow(budget.remaining() / 2);
        for (int node = 0; node < literals.length && !budget.exhausted(); node++) {
            probe(node);
        }
        budget.restore(previous);
        for (int node = 0; node < literals.length && !budget.stopped(); node++) {
            growClique(node);
        }
        for (int k = 0; k < pairs.size() && !budget.stopped(); k += 2) {
            cliques.add(IntArrayList.of(pairs.getInt(k), pairs.getInt(k + 1)));
        }
    }

    private void collectLiterals() {
        IntArrayList found = new IntArrayList();
        for (int literal = 0; literal < nodeOf.length; literal++) {
            int j = literal >> 1;
            nodeOf[literal] = -1;
            if (point.isFractional(j) && point.isBinary(j)) {
                key[literal] = -point.truth(literal);
                found.add(literal);
            }
        }
        Ranking.sort(found.elements(), found.size(), key);
        found.size(Math.min(found.size(), MOST_LITERALS));
        literals = found.toIntArray();
        conflicts = new BitSet[literals.length];
        for (int node = 0; node < literals.length; node++) {
            nodeOf[literals[node]] = node;
            conflicts[node] = new BitSet();
        }
    }

    private void probe(int node) {
        int literal = literals[node];
        int mark = domain.mark();
        if (domain.fix(literal >> 1, 1 - (literal & 1))) {
            for (int place = mark; place < domain.mark(); place++) {
                int side = domain.sideAt(place);
                if (side >> 1 != literal >> 1) {
                    imply(node, side);
                }
            }
        } else {
            cut.clear();
            pool.add(cut, Point.addLiteral(cut, literal, 1), point);
        }
        domain.undo(mark);
    }

    private void imply(int node, int side) {
        int other = nodeOf[side ^ 1];
        if (other >= 0) {
            conflicts[node].set(other);
            conflicts[other].set(node);
        } else if (!point.isBinary(side >> 1)) {
            useBound(literals[node], side, domain.bound(side));
        } else if (point.truth(side ^ 1) + point.truth(literals[node]) > 1.001) {
            pairs.add(literals[node]);
            pairs.add(side ^ 1);
        }
    }

    /** The literal moves a bound from its global value; so sign·x + |move|·literal ≤ sign·global. */
    private void useBound(int literal, int side, double implied) {
        int j = side >> 1;
        double sign = (side & 1) == 0 ? -1 : 1;
        double global = (side & 1) == 0 ? point.lower[j] : point.upper[j];
        double move = sign * (global - implied);
        if (!(move > 0 && move < Double.POSITIVE_INFINITY)) {
            return;
        }
        if (!point.integer[j]) {
            boolean atOne = (literal & 1) == 0;
            variableBounds.offer(
                    point, side, literal >> 1, atOne ? -sign * move : sign * move, atOne ? global : implied);
        }
        if (sign * (point.value[j] - global) + move * point.truth(literal) > 1e-4 * (1 + move)) {
            cut.clear();
            cut.add(j, sign);
            pool.add(cut, sign * global + Point.addLiteral(cut, literal, move), point);
        }
    }

    private void growClique(int seed) {
        BitSet candidates = (BitSet) conflicts[seed].clone();
        IntArrayList members = IntArrayList.of(literals[seed]);
        double weight = point.truth(literals[seed]);
        for (int node = candidates.nextSetBit(0); node >= 0; node = candidates.nextSetBit(node + 1)) {
            members.add(literals[node]);
            weight += point.truth(literals[node]);
            candidates.and(conflicts[node]);
        }
        budget.charge(members.size() * (8L + literals.length / 64));
        if (weight > 1.02) {
            cliques.add(members);
        }
    }
}
