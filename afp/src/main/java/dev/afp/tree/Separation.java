package dev.afp.tree;

import dev.afp.core.Cut;
import dev.afp.core.RootSolution;
import dev.afp.core.Search;
import dev.afp.core.propagation.ConflictExchange;
import dev.afp.core.propagation.Domain;
import dev.afp.cuts.LpCuts;
import dev.afp.cuts.Separator;
import dev.afp.lp.engine.Simplex;
import dev.afp.memory.Footprint;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The rows that the root and the nodes add to their LP: those of the handlers, cuts from the pool, and new cuts. All hold for
 * the whole tree. They leave the LP as they age, and come back from a pool once an optimum violates them.
 */
final class Separation {
    /** Nodes seek new cuts only if the root's have closed this share of the gap; else they cost more than they save. */
    private static final double LEAST_CLOSED = 0.5;

    /** The share of the tree's work that this may take. */
    private static final double NODE_SHARE = 0.08;

    private static final int NODE_CUTS = 20;

    /** A cut comes back from the pool if it is this far from the optimum. */
    private static final double LEAST_EFFICACY = 0.01;

    final LpCuts cuts;

    /** The bytes that the LP's cuts may take. */
    long room = Long.MAX_VALUE;

    private final Search search;
    private final Simplex lp;
    private @Nullable Separator rootSeparator;
    private @Nullable GlobalBounds global;
    private long nodeWork;

    /** The tree's own domain is at a node, where cuts from it would be local. */
    private record GlobalBounds(Domain domain, ConflictExchange exchange, Separator separator) {}

    Separation(Search search, Simplex lp) {
        this.search = search;
        this.lp = lp;
        cuts = new LpCuts(lp, search.budget);
    }

    /** The bytes of the cuts that the LP has now. */
    long bytes() {
        return Footprint.cuts(search.problem, lp.rows().matrix());
    }

    /** Adds those that the LP lacks, and returns whether there are any. */
    boolean add(List<Cut> rows) {
        return cuts.add(rows);
    }

    /** Adds known rows of the lazy constraints that cut the LP's optimum off, and returns whether there are any. */
    boolean enforce(double[] optimum) {
        return search.lazy != null && add(search.lazy.violatedBy(optimum, cut -> !cuts.contains(cut)));
    }

    /** The same after asking the handlers for new ones. */
    boolean askHandlers(double[] optimum) {
        Objects.requireNonNull(search.lazy).separate(optimum, search.isSubMip());
        return enforce(optimum);
    }

    /** A round at the root, whose domain this is. It is not cut short by the end of a turn. */
    boolean atRoot(Domain domain) {
        long previous = search.budget.widen();
        rootSeparator = rootSeparator == null ? separatorOn(domain) : rootSeparator;
        int added = rootSeparator.separate(room - bytes());
        search.budget.restore(previous);
        return added > 0;
    }

    private Separator separatorOn(Domain domain) {
        return new Separator(search.problem, domain, cuts, search.budget, search.random);
    }

    /** Keeps only the cuts that bind at the root, and returns them. */
    List<Cut> leaveRoot() {
        shelve();
        cuts.removeSlack();
        return cuts.basis().binding();
    }

    /** A round at a node: of new cuts if it {@code seeks} and their share of the tree's work allows, else of the pool's. */
    boolean atNode(double[] optimum, boolean seeks, long treeWork) {
        if (seeks && nodeWork < NODE_SHARE * treeWork && rootCutsPay()) {
            return add(seek());
        }
        return add(search.cuts()
                .violatedBy(optimum, NODE_CUTS, cut -> !cuts.contains(cut) && cut.efficacy(optimum) > LEAST_EFFICACY));
    }

    private boolean rootCutsPay() {
        RootSolution first = search.pool.firstRoot();
        RootSolution last = search.pool.root();
        return first != null
                && last != null
                && last.bound() - first.bound() > LEAST_CLOSED * (search.objective() - first.bound());
    }

    private List<Cut> seek() {
        long before = search.budget.work();
        long previous = search.budget.widen();
        if (global == null) {
            Domain domain = new Domain(search.structure.inequalities(), search.budget);
            global = new GlobalBounds(domain, new ConflictExchange(domain, search.pool.conflicts), separatorOn(domain));
        }
        global.exchange.trade();
        List<Cut> found = !global.domain.propagate()
                ? List.of()
                : global.separator.find(
                        search.usualTurn(), NODE_CUTS, 100 + search.problem.size() / 20, room - bytes());
        search.cuts().addAll(found);
        search.budget.restore(previous);
        nodeWork += search.budget.work() - before;
        return found;
    }

    /** Frees what it can build again. */
    void shelve() {
        rootSeparator = null;
        global = null;
    }
}
