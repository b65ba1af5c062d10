package dev.afp.core;

import dev.afp.sparse.Budget;
import org.jspecify.annotations.Nullable;

/** The sink of a search on a reduced or restricted problem: the search that it came from. */
final class ParentSink implements Sink {
    private final Search parent;
    private final Expansion expansion;
    private final @Nullable String label;

    /** A label marks a restriction, whose bounds say nothing about the parent, and names the source of its points. */
    ParentSink(Search parent, Expansion expansion, @Nullable String label) {
        this.parent = parent;
        this.expansion = expansion;
        this.label = label;
    }

    @Override
    public double accept(double[] point, double toBeat, String source, Budget budget) {
        return parent.submit(expansion.expand(point), label == null ? source : label);
    }

    @Override
    public void proved(double bound, long nodes) {
        if (label == null) {
            parent.raiseBound(bound);
        }
    }

    @Override
    public void infeasiblePoint(double[] point, Budget budget) {
        parent.noteInfeasible(expansion.expand(point));
    }

    @Override
    public void unboundedFrom(double[] point) {
        parent.reportUnbounded(expansion.expand(point));
    }

    @Override
    public boolean admitsNode() {
        return label != null || parent.admitsNode();
    }
}
