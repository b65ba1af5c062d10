package dev.afp;

import dev.afp.diagnosis.ConflictSearch;
import dev.afp.formulation.Formulation;
import dev.afp.model.Constraint;
import dev.afp.model.Model;
import dev.afp.model.Objective;
import dev.afp.model.Solution;
import dev.afp.model.UnsupportedModelException;
import dev.afp.quadratic.ConvexModel;
import dev.afp.sparse.Budget;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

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
        try (Session session = new Session(model, options, listener, false)) {
            return session.solve();
        }
    }

    /**
     * Opens a search that can be resumed and edited. It begins at the first call of {@link Session#solve()}.
     *
     * @param model the model
     * @param options the options, whose limits apply to each call
     * @return the session, to be closed
     */
    public static Session open(Model model, Options options) {
        return open(model, options, new Listener() {});
    }

    /**
     * Opens a session with a listener.
     *
     * @param model the model
     * @param options the options, whose limits apply to each call
     * @param listener the listener. An exception from it or from a callback ends the search, and is thrown from the call; the
     *     next call starts a new search from the best solution
     * @return the session, to be closed
     */
    public static Session open(Model model, Options options, Listener listener) {
        return new Session(model, options, listener, true);
    }

    /**
     * Tells why a model would be refused, without solving it.
     *
     * @param model the model
     * @return the message of the {@link UnsupportedModelException} that a solve would throw, as for an objective that is not convex
     */
    public static Optional<String> refusal(Model model) {
        try {
            List<Objective> objectives = model.expanded().objectives();
            RankedSolve.requireLinear(objectives);
            Objective last = objectives.get(objectives.size() - 1);
            if (last.isQuadratic()) {
                ConvexModel.of(RankedSolve.optimising(model.expanded().toBuilder(), last), Budget.unlimited());
            }
            return Optional.empty();
        } catch (UnsupportedModelException refused) {
            return Optional.ofNullable(refused.getMessage());
        }
    }

    /**
     * Tells whether a model has a solution, whatever its objective, and explains it if there is none.
     *
     * @param model the model
     * @param options the options, whose limits cover both steps
     * @return feasible, infeasible with a conflict, or no answer within the limits
     */
    public static Diagnosis diagnose(Model model, Options options) {
        Result any = solve(RepairSolve.withoutWishes(model).build(), options.forAuxiliaryModel());
        return diagnose(model, any, options.after(any));
    }

    /**
     * Explains a result, without solving again. Of the options, the limits, the cancellation and the relaxation count.
     *
     * @param result the result of a solve
     * @param options the options
     * @return feasible, infeasible with a conflict, or no answer
     */
    public static Diagnosis diagnose(Result result, Options options) {
        return diagnose(result.model(), result, options);
    }

    private static Diagnosis diagnose(Model model, Result result, Options options) {
        if (result.status() != Status.INFEASIBLE) {
            boolean feasible = result.solution().isPresent() || result.status() == Status.UNBOUNDED;
            return new Diagnosis(feasible ? Status.FEASIBLE : Status.NO_SOLUTION, null);
        }
        Model linear = model.expanded();
        Monitor monitor = new Monitor(model, options);
        Budget budget = monitor.begin(monitor.whole());
        AtomicReference<ConflictSearch.@Nullable Found> found = new AtomicReference<>();
        new MemoryScope(linear, options.values.relaxation || linear.isContinuous(), monitor, budget)
                .run(heap -> found.set(
                        ConflictSearch.find(linear, Formulation.of(linear, options.values.relaxation), budget, heap)));
        ConflictSearch.Found members = found.get();
        return new Diagnosis(
                Status.INFEASIBLE,
                members == null ? null : new Conflict(model, ConflictSearch.withoutHelpers(members, model)));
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
     * its costs and sides. Of the options, the limits, the cancellation and the lazy rows count.
     *
     * @param solution a solution
     * @param options the options
     * @return the prices; nothing if that linear program has no optimum, or the limits ended its solve
     */
    public static Optional<Prices> prices(Solution solution, Options options) {
        return Optional.ofNullable(PriceSolve.of(solution, options));
    }

    /**
     * Adds {@linkplain Result#prices() prices} to a result. If their linear program finds better continuous values, those become
     * the result's solution, so that plan and prices always belong together.
     *
     * @param result the result of a solve with one objective
     * @param options as for {@link #prices}
     * @return the new result; the given one if it has prices already, or none could be found
     */
    public static Result priced(Result result, Options options) {
        Solution best = result.solution().orElse(null);
        if (best == null
                || result.prices().isPresent()
                || result.isRelaxation()
                || result.model().objectives().size() > 1) {
            return result;
        }
        long began = System.nanoTime();
        Prices prices = PriceSolve.of(best, options);
        return prices == null ? result : result.with(prices, (System.nanoTime() - began) / 1e9);
    }
}
