package dev.afp;

import dev.afp.diagnosis.ConflictSearch;
import dev.afp.formulation.Formulation;
import dev.afp.model.Constraint;
import dev.afp.model.Model;
import dev.afp.model.Solution;
import dev.afp.sparse.Budget;
import java.util.Collection;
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
        return CompoundSolve.isNeeded(model, options)
                ? new CompoundSolve(model, options, listener).run()
                : new Solve(model, options, listener, null).run();
    }

    /**
     * Explains why a model is infeasible. Of the options, the limits, the cancellation and the relaxation count.
     *
     * @param model the model
     * @param options the options
     * @return rows and bounds that cannot hold together; nothing if the model was not proved infeasible,
     *     where {@link #diagnose} tells a feasible model from an open question
     */
    public static Optional<Conflict> findConflict(Model model, Options options) {

        Model linear = model.expanded();
        ConflictSearch.Found found =
                ConflictSearch.find(linear, Formulation.of(linear, options.relaxes()), budget(options));
        return found == null
                ? Optional.empty()
                : Optional.of(new Conflict(model, ConflictSearch.withoutHelpers(found, model)));
    }

    private static Budget budget(Options options) {
        return new Monitor(options, new Listener() {}).newBudget();
    }

    /**
     * Tells whether a model has a solution, whatever its objective, and explains it if there is none.
     *
     * @param model the model
     * @param options the options, whose limits cover both steps
     * @return feasible, infeasible with a conflict, or no answer within the limits
     */
    public static Diagnosis diagnose(Model model, Options options) {
        Result any = solve(RepairSolve.withoutWishes(model).build(), options.withSolutions(1));
        if (any.status() == Status.INFEASIBLE) {
            return new Diagnosis(
                    Status.INFEASIBLE, findConflict(model, options.after(any)).orElse(null));
        }
        return new Diagnosis(any.solution().isPresent() ? Status.FEASIBLE : Status.NO_SOLUTION, null);
    }

    /**
     * Finds the point with the least total violation of the rows. It keeps the bounds, the integrality and the sets.
     *
     * @param model the model, which is usually infeasible
     * @param options the options
     * @return the repair; nothing if none was found within the limits, or moving sides cannot help
     */
    public static Optional<Repair> repair(Model model, Options options) {
        return repair(model, model.constraints(), options);
    }

    /**
     * Finds the point with the least total violation of some rows, and keeps all others.
     *
     * @param model the model, which is usually infeasible
     * @param mayGive the rows whose sides may move
     * @param options the options
     * @return the repair; nothing if none was found within the limits, or moving these sides cannot help
     */
    public static Optional<Repair> repair(Model model, Collection<Constraint> mayGive, Options options) {
        return new RepairSolve(model, mayGive).run(options);
    }

    /**
     * Gives duals and reduced costs with the integers fixed at a solution, and for a linear program also the ranges of
     * its costs and sides. Of the options, the limits and the cancellation count.
     *
     * @param solution a solution
     * @param options the options
     * @return the prices; nothing if that linear program has no optimum, or the limits ended its solve
     */
    public static Optional<Prices> prices(Solution solution, Options options) {
        return new PriceSolve(solution, budget(options)).run();
    }
}
