package dev.afp.html;

import dev.afp.Result;
import dev.afp.Status;
import dev.afp.model.Sense;
import dev.afp.model.Solution;
import dev.afp.report.Display;
import dev.afp.report.ResultText;

/** What a result means, in a few sentences of HTML that claim only what is proved. */
final class VerdictText {
    private VerdictText() {}

    static String html(Result result) {
        Solution plan = result.solution().orElse(null);
        if (plan == null) {
            return withoutPlan(result);
        }
        String objective = " Its objective is <b>" + Display.total(plan.objective()) + "</b>.";
        if (ResultText.isRelaxed(result)) {
            return "This is the relaxation, and no usable plan: whole-number variables may take fractions, and rules of logic are left out."
                    + objective + bound(result);
        }
        int broken = plan.brokenConstraints().size();
        return (isProvedBest(result)
                        ? "This plan is proved to be the best." + objective
                        : "This plan meets every hard rule." + objective + claim(result))
                + (broken == 0
                        ? ""
                        : " It misses <a href='#rules'>" + broken
                                + (broken == 1 ? " soft rule</a>." : " soft rules</a>."))
                + (result.leansOnTolerance() ? " It meets some rules only within the tolerance of one millionth." : "");
    }

    private static String withoutPlan(Result result) {
        return switch (result.status()) {
            case INFEASIBLE -> "No plan can meet all the rules.";
            case UNBOUNDED, INFEASIBLE_OR_UNBOUNDED ->
                result.status() == Status.UNBOUNDED && !ResultText.isRelaxed(result)
                        ? "No plan is best, as the objective improves without end."
                        : "Either there is no plan, or the objective improves without end.";
            default ->
                (result.isCutOff() ? "No plan is better than the cutoff." : "No plan was found. One may exist.")
                        + bound(result);
        };
    }

    /** A status of optimal holds only within the gap that was asked for, and the bound is that of the first objective. */
    private static boolean isProvedBest(Result result) {
        return result.gap().orElse(1) == 0 && result.model().objectives().size() == 1;
    }

    private static String claim(Result result) {
        boolean ranked = result.model().objectives().size() > 1;
        double gap = result.gap().orElse(Double.POSITIVE_INFINITY);

        String better = ranked ? " No plan is better in the first objective" : " No plan is better";
        String first = gap == 0
                ? better + "."
                : gap < 1
                        ? better + " by more than " + Display.decimals(Math.ceil(1e4 * gap) / 100, 2) + "%."
                                + bound(result)
                        : " A better one may exist." + bound(result);
        String later = result.status() == Status.OPTIMAL
                ? " Each later objective is within the gap that was asked for."
                : " The later objectives are not proved.";
        return first + (ranked ? later : "");
    }

    private static String bound(Result result) {
        return result.bound().isEmpty()
                ? ""
                : " No plan can have an objective " + (result.model().sense() == Sense.MAXIMIZE ? "above " : "below ")
                        + Display.total(result.bound().getAsDouble()) + ".";
    }
}
