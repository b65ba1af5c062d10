package dev.afp.core;

import dev.afp.sparse.Budget;

/** A sink that takes points of a reduced problem straight to another sink. It is thread-safe if that one is. */
record ExpandingSink(Expansion expansion, Sink next) implements Sink {
    @Override
    public double accept(double[] point, double toBeat, String source, Budget budget) {
        return next.accept(expansion.expand(point), toBeat, source, budget);
    }

    @Override
    public void proved(double bound, long nodes) {
        next.proved(bound, nodes);
    }

    @Override
    public void infeasiblePoint(double[] point, Budget budget) {
        next.infeasiblePoint(expansion.expand(point), budget);
    }

    @Override
    public void unboundedFrom(double[] point) {
        next.unboundedFrom(expansion.expand(point));
    }

    @Override
    public boolean admitsNode() {
        return next.admitsNode();
    }
}
