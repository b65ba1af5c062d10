package dev.afp;

import dev.afp.diagnosis.ConflictSearch;
import dev.afp.formulation.Formulation;
import dev.afp.model.Model;
import dev.afp.sparse.Budget;
import java.util.Optional;

/** Solves models. It keeps no state, so any number of solves may run at once, also on one model. */
public final class Solver {
    private Solver() {}

    /**
     * Solves with the default options: to optimality, on the calling thread, however long that takes.
     *
     * @param model the model
     * @return the result
     */
    public static Result solve(Model model) {
        return solve(model, Options.defaults());
    }

    /**
     * Solves. A limit, a cancellation or an interrupt ends the search with the best result so far; an interrupt stays set.
     *
     * @param model the model
     * @param options the options
     * @return the result, whose solution has been checked against the model
     */
    public static Result solve(Model model, Options options) {
        return solve(model, options, new Listener() {});
    }

    /**
     * Solves, and tells a listener what happens.
     *
     * @param model the model
     * @param options the options
     * @param listener the listener; an exception that it throws ends the solve, and is thrown from here
     * @return the result, whose solution has been checked against the model
     */
    public static Result solve(Model model, Options options, Listener listener) {
        return new Solve(model, options, listener).run();
    }

    /**
     * Explains why a model is infeasible. Of the options, the limits, the cancellation and the relaxation count.
     *
     * @param model the model
     * @param options the options
     * @return rows and bounds that cannot hold together; nothing if the model was not proved infeasible
     */
    public static Optional<Conflict> findConflict(Model model, Options options) {

        Budget budget = new Monitor(options, new Listener() {}).newBudget();
        ConflictSearch.Found found = ConflictSearch.find(model, Formulation.of(model, options.relaxes()), budget);
        return found == null ? Optional.empty() : Optional.of(new Conflict(model, found));
    }
}
