package dev.afp.cuts;

/**
 * A mixed knapsack Σ a·x − s ≤ b, with integer 0 ≤ x ≤ u and one continuous s ≥ 0. It is what is left of an aggregated
 * row once every variable is measured from a bound. A cut Σ g·x − slackFactor·s ≤ side is derived into the same object.
 */
final class Knapsack {
    final int[] variable;

    /** Whether x is the distance from the variable's upper bound rather than from its lower. */
    final boolean[] fromUpper;

    final double[] weight;
    final double[] value;
    final double[] range;
    int size;
    double capacity;
    double slack;

    /** The squared norm of the continuous terms that make up s. */
    double slackNorm;

    final double[] cutWeight;
    double cutSide;
    double slackFactor;

    Knapsack(int capacityOfTerms) {
        variable = new int[capacityOfTerms];
        fromUpper = new boolean[capacityOfTerms];
        weight = new double[capacityOfTerms];
        value = new double[capacityOfTerms];
        range = new double[capacityOfTerms];
        cutWeight = new double[capacityOfTerms];
    }

    /** Measures term k from its other bound, which must be finite. */
    void complement(int k) {
        capacity -= weight[k] * range[k];
        weight[k] = -weight[k];
        value[k] = range[k] - value[k];
        fromUpper[k] = !fromUpper[k];
    }

    /** The violation of the cut, relative to its norm over the terms that are not at zero. */
    double efficacy() {
        double violation = -cutSide - slackFactor * slack;
        double squares = slackFactor * slackFactor * slackNorm;
        for (int k = 0; k < size; k++) {
            violation += cutWeight[k] * value[k];
            squares += cutWeight[k] * cutWeight[k];
        }
        return violation / Math.sqrt(squares + 1e-12);
    }
}
