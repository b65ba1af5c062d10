package dev.afp;

import dev.afp.model.Relation;
import dev.afp.model.Solution;
import java.util.List;

/**
 * Rows that are too many to write down, such as those against the subtours of a route. It sees each candidate that the
 * search finds, and no solution is reported that it has not accepted. Calls come one at a time, on the thread that
 * called {@code solve}. An exception that it throws ends the solve, and is thrown from there.
 */
@FunctionalInterface
public interface LazyRows {
    /**
     * Judges a candidate. The same candidate must always get the same verdict. One that lacks only the right values, such as
     * the true cost of a subproblem, is rejected, and handed in again with those through {@link Suggestions}.
     *
     * @param candidate a point that meets the model; it may break a row that an earlier call returned
     * @return nothing to accept it; else linear rows that every acceptable solution meets, of which the candidate breaks at
     *     least one. If it breaks none by more than the {@linkplain dev.afp.model.Relation#holdsAt tolerance}, it is accepted
     */
    List<Relation> violatedBy(Solution candidate);
}
