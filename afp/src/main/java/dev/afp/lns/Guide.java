package dev.afp.lns;

import org.jspecify.annotations.Nullable;
import dev.afp.tree.RootSolution;

/** What the relaxation has to say. */
public interface Guide {
    /** The latest root optimum, once there is one. */
    @Nullable RootSolution root();

    /** An LP optimum: the root's, or that of a recent node. */
    double @Nullable [] point();
}
