package dev.afp.cuts;

import dev.afp.propagation.Domain;
import dev.afp.sparse.Budget;
import dev.afp.sparse.SparseVector;
import dev.afp.structure.Ranking;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;

/**
 * Cuts from what a fractional binary implies. A <em>literal</em> is a binary at one of its values, numbered as the side
 * that it tightens. Propagating a literal gives implied-bound cuts, and the edges of a conflict graph, in which heavy
 * cliques are grown greedily.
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
    private int[] literals = new int[0];
    private BitSet[] conflicts = new BitSet[0];

    Implications(Point point, Domain domain, CutPool pool, VariableBounds variableBounds, Budget budget) {
        this.point = point;
        this.domain = domain;
        this.pool = pool;
        this.variableBounds = variableBounds;
        this.budget = budget;
        cut = new SparseVector(point.columns);
        nodeOf = new int[2 * point.columns];
        key = new double[2 * point.columns];
    }

    /** How true the literal is at the point. */
    private double truth(int literal) {
        return (literal & 1) == 0 ? point.value[literal >> 1] : 1 - point.value[literal >> 1];
    }

    void separate() {
        collectLiterals();
        for (int node = 0; node < literals.length && !budget.exhausted(); node++) {
            probe(node);
        }
        for (int node = 0; node < literals.length && !budget.stopped(); node++) {
            growClique(node);
        }
    }

    private void collectLiterals() {
        IntArrayList found = new IntArrayList();
        for (int literal = 0; literal < nodeOf.length; literal++) {
            int j = literal >> 1;
            nodeOf[literal] = -1;
            if (point.isFractional(j) && point.lower[j] == 0 && point.upper[j] == 1) {
                key[literal] = -truth(literal);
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
            pool.add(cut, addLiteral(literal, 1), point);
        }
        domain.undo(mark);
    }

    /** Adds weight·literal to the cut, and returns what that adds to its side. */
    private double addLiteral(int literal, double weight) {
        cut.add(literal >> 1, (literal & 1) == 0 ? weight : -weight);
        return (literal & 1) == 0 ? 0 : -weight;
    }

    /** The literal moves a bound from its global value; so sign·x + |move|·literal ≤ sign·global. */
    private void imply(int node, int side) {
        int other = nodeOf[side ^ 1];
        if (other >= 0) {
            conflicts[node].set(other);
            conflicts[other].set(node);
            return;
        }
        int j = side >> 1;
        int literal = literals[node];
        double sign = (side & 1) == 0 ? -1 : 1;
        double global = (side & 1) == 0 ? point.lower[j] : point.upper[j];
        double move = Math.abs(global - domain.bound(side));
        if (!Double.isFinite(move)) {
            return;
        }
        if (!point.integer[j]) {
            boolean atOne = (literal & 1) == 0;
            variableBounds.offer(
                    point, side, literal >> 1, atOne ? -sign * move : sign * move, atOne ? global : domain.bound(side));
        }
        if (sign * (point.value[j] - global) + move * truth(literal) > 1e-4 * (1 + move)) {
            cut.clear();
            cut.add(j, sign);
            pool.add(cut, sign * global + addLiteral(literal, move), point);
        }
    }

    private void growClique(int seed) {
        BitSet candidates = (BitSet) conflicts[seed].clone();
        IntArrayList members = IntArrayList.of(seed);
        double weight = truth(literals[seed]);
        for (int node = candidates.nextSetBit(0); node >= 0; node = candidates.nextSetBit(node + 1)) {
            members.add(node);
            weight += truth(literals[node]);
            candidates.and(conflicts[node]);
        }
        budget.charge(members.size() * (8L + literals.length / 64));
        if (weight > 1.02) {
            cut.clear();
            double side = 1;
            for (int k = 0; k < members.size(); k++) {
                side += addLiteral(literals[members.getInt(k)], 1);
            }
            pool.add(cut, side, point);
        }
    }
}
