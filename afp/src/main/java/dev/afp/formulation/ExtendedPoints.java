package dev.afp.formulation;

import dev.afp.model.Model;
import dev.afp.model.Solution;
import java.util.Arrays;

/** Points of an extended formulation, whose helper variables come after those of the model. */
public final class ExtendedPoints {
    private ExtendedPoints() {}

    /** The values of the model's own variables. */
    public static Solution project(double[] values, Model model) {
        return model.solution(Arrays.copyOf(values, model.variables().size()));
    }
}
