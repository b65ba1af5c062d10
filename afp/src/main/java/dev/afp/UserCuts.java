package dev.afp;

import dev.afp.model.Relation;
import dev.afp.model.Solution;
import java.util.List;

/**
 * Rows that tighten the relaxation. It sees fractional optima of the root and of the main tree's nodes, on the thread that
 * called {@code solve}. An exception that it throws ends the solve, and is thrown from there.
 */
@FunctionalInterface
public interface UserCuts {
    /**
     * Looks for rows that cut a point off. They may be left out at any time, so a row that solutions must meet also belongs
     * in the model or in its {@link LazyRows}.
     *
     * @param point the optimum of a node's relaxation
     * @return linear rows that every acceptable solution meets; those that the point does not break are kept for later
     */
    List<Relation> separate(Solution point);
}
