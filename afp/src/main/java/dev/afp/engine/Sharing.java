package dev.afp.engine;

import dev.afp.presolve.Reduction;
import dev.afp.tree.SharedTree;
import dev.afp.tree.Tree;
import java.util.List;

/** The leader's side of a shared tree. It lets the others in once its tree has lasted a while. */
final class Sharing {
    /** A shorter tree would be over before a gift has arrived. */
    private static final long LEAST_WORK = 10_000_000;

    private final SharedTree shared;
    private final List<Reduction> restarts;

    Sharing(SharedTree shared, List<Reduction> restarts) {
        this.shared = shared;
        this.restarts = restarts;
    }

    boolean hasBegun() {
        return shared.base() != null;
    }

    /** Whether no thread has a node left. */
    boolean isExhausted() {
        return shared.isExhausted();
    }

    /** To be called between nodes. Returns the bound of the whole tree. */
    double trade(Tree tree, double progress) {
        if (!hasBegun() && tree.effort().work() > LEAST_WORK && !tree.isExhausted()) {
            shared.publish(tree.base(restarts));
        }
        if (!hasBegun()) {
            return tree.bound();
        }
        shared.setProgress(progress);
        shared.trade(tree);
        return shared.bound();
    }

    Tree.Effort effort() {
        return shared.effort();
    }

    int threads() {
        return shared.members();
    }
}
