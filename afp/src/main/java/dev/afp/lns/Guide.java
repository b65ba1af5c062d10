package dev.afp.lns;

import dev.afp.tree.RootSolution;
import org.jspecify.annotations.Nullable;

/** What the relaxation has to say. */
public interface Guide {
    /** The latest root optimum, once there is one. */
    @Nullable
    RootSolution root();

    /** An LP optimum: the root's, or that of a recent node. */
    double @Nullable [] point();
}
