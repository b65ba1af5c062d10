package dev.afp.io;

import dev.afp.io.text.BadInput;
import dev.afp.io.text.Numbers;
import dev.afp.model.Model;
import dev.afp.model.Quadratic;
import dev.afp.model.Solution;
import dev.afp.model.Variable;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The objective that a solution file states, as it is written there. */
record StatedObjective(String text, long line) {
    /** Solvers print values with six digits or more. */
    private static final double PRINTED_ROUNDING = 1e-5;

    /** Why the point cannot be the one that was written down, or null. Some writers turn the sign or leave the constant out. */
    @Nullable
    BadInput contradictedBy(Solution point) {
        Model model = point.model();
        double terms = Math.abs(point.objective());
        for (Variable variable : model.variables()) {
            terms += Math.abs(model.cost(variable) * point.value(variable));
        }
        for (Quadratic.Product product :
                model.isQuadratic() ? model.objectives().get(0).quadratic().products() : List.<Quadratic.Product>of()) {
            terms += 2 * Math.abs(product.coefficient() * point.value(product.left()) * point.value(product.right()));
        }
        double stated = Math.abs(Numbers.parse(text));
        BigDecimal digits = new BigDecimal(text.replace('d', 'e').replace('D', 'e'));
        double lastDigit = digits.scale() > 0 ? digits.ulp().doubleValue() : 0;
        for (int constants = 0; constants <= 2; constants++) {
            double objective = Math.abs(point.objective() - constants * model.objectiveConstant());
            if (Math.abs(stated - objective) <= PRINTED_ROUNDING * terms + lastDigit) {
                return null;
            }
        }
        return new BadInput(
                "the values do not give the stated objective " + text + ", but " + Numbers.format(point.objective())
                        + "; the file may be cut short, edited, or from another version of the model",
                line,
                "");
    }
}
