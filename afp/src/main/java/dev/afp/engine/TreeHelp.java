package dev.afp.engine;

import dev.afp.core.Search;
import dev.afp.core.Task;
import dev.afp.presolve.Reduction;
import dev.afp.tree.SharedTree;
import dev.afp.tree.Tree;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A helper's work on the nodes that it is given. Its tree has only a part of them, so it raises no bound. */
final class TreeHelp implements Task {
    private final Search presolved;
    private final Plan plan;
    private final SharedTree shared;
    private SharedTree.@Nullable Base base;
    private @Nullable Tree tree;

    TreeHelp(Search presolved, Plan plan, SharedTree shared) {
        this.presolved = presolved;
        this.plan = plan;
        this.shared = shared;
        shared.volunteer();
    }

    @SuppressWarnings("ReferenceEquality")
    private boolean isCurrent() {
        return base == shared.base();
    }

    @Override
    public boolean isReady() {
        return shared.hasMail() || (isCurrent() && tree != null && !tree.isExhausted());
    }

    @Override
    public double progress() {
        return shared.progress();
    }

    /** A meeting, and with it a restart, may come at any step that counts work. */
    @Override
    public void run(long allowance) {
        Tree own = tree != null && isCurrent() ? tree : join(Objects.requireNonNull(shared.base()));
        if (isCurrent()) {
            shared.trade(own);
            long previous = presolved.budget.narrow(allowance);
            own.advance();
            presolved.budget.restore(previous);
        }
    }

    /** To be called after every turn, so that nodes do not wait here while other threads have none. */
    void trade() {
        if (tree != null && isCurrent()) {
            shared.trade(tree);
        }
    }

    private Tree join(SharedTree.Base announced) {
        base = announced;
        tree = null;
        Search search = presolved;
        for (Reduction restart : announced.restarts()) {
            search = restart.searchUnder(search, null);
        }
        tree = Tree.joining(search, announced, Prover.RELIABLE, plan.nodeMemory(search.problem));
        return tree;
    }
}
