package dev.afp.ojalgo;

import dev.afp.Listener;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;

/**
 * Sends ojAlgo's models with linear rows to AFP, after one line:
 *
 * <pre>{@code ExpressionsBasedModel.addIntegration(AfpIntegration.INSTANCE);}</pre>
 *
 * <p>It honours {@code time_abort}, {@code time_suffice}, the integer strategy's gap and parallelism, and the values that
 * variables have been given. It declines models with quadratic rows, or a quadratic objective that is not convex or asks for
 * extended precision; softly relaxed ones; and those with ojAlgo's ordered sets or with a finite limit of 1e20 or more. ojAlgo then solves them.
 */
public final class AfpIntegration extends ExpressionsBasedModel.Integration<Optimisation.Solver> {
    /** The integration with AFP's default options. */
    public static final AfpIntegration INSTANCE = new AfpIntegration(dev.afp.Options.defaults(), new Listener() {});

    /** An ordered set lives in a presolver that cannot be asked for it; only the name of its row gives it away. */
    private static final Pattern ORDERED_SET = Pattern.compile("SOS\\d+-\\[");

    private final dev.afp.Options options;
    private final Listener listener;

    private AfpIntegration(dev.afp.Options options, Listener listener) {
        this.options = options;
        this.listener = listener;
    }

    /**
     * Makes an integration with options of its own.
     *
     * @param options what ojAlgo has no setting for, such as the seed or a work limit; ojAlgo's settings replace the others
     * @param listener hears of every solve, whose variables are named by their index in ojAlgo's model
     * @return the integration
     */
    public static AfpIntegration with(dev.afp.Options options, Listener listener) {
        return new AfpIntegration(Objects.requireNonNull(options), Objects.requireNonNull(listener));
    }

    @Override
    public boolean isCapable(ExpressionsBasedModel model) {
        // ojAlgo's own integer solvers relax their work copies softly, and need their own tableau for them.
        boolean workCopy = model.isAnyVariableDeclaredInteger() && !model.isAnyVariableInteger();
        return !workCopy
                && !model.isAnyConstraintQuadratic()
                && model.getVariables().stream().allMatch(Translation::hasOrdinaryLimits)
                && model.getExpressions().stream().allMatch(Translation::hasOrdinaryLimits)
                && model.getExpressions().stream()
                        .noneMatch(row -> ORDERED_SET.matcher(row.getName()).lookingAt())
                && (!model.isAnyObjectiveQuadratic()
                        || (!model.options.convex().isExtendedPrecision()
                                && dev.afp.Solver.refusal(new Translation(model, Map.of()).model)
                                        .isEmpty()));
    }

    @Override
    public Optimisation.Solver build(ExpressionsBasedModel model) {
        if (!isCapable(model)) {
            throw new IllegalArgumentException(
                    "AFP cannot solve a softly relaxed model, or one with quadratic rows, an objective that is not convex or asks for extended precision, ojAlgo's ordered sets or a finite limit of 1e20 or more");
        }
        return new UpdatedSolver(new AfpSolver(model, options, listener));
    }

    /** ojAlgo would make up the values that were not given; AFP completes a partial start better. */
    @Override
    public Optimisation.@Nullable Result prepareSolverCandidate(
            Optimisation.@Nullable Result candidate, ExpressionsBasedModel model) {
        return candidate;
    }

    @Override
    public String toString() {
        return "AFP: " + options;
    }
}
