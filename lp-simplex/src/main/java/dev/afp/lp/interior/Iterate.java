package dev.afp.lp.interior;

/** A primal-dual point of a {@link StandardForm}, or a direction. */
final class Iterate {
    /** The columns' values and the rows' activities. */
    final double[] value;

    /** The rows' multipliers, in the places of the rows. */
    final double[] dual;

    /** For each barrier, the distance from its bound, which agrees with the value only in the end, and its multiplier. */
    final double[] slack;

    final double[] price;

    /** For a direction: the longest steps, up to 1, that keep the slacks and the prices positive. */
    double primalStep;

    double dualStep;

    Iterate(StandardForm form) {
        value = new double[form.size];
        dual = new double[form.size];
        slack = new double[form.variable.length];
        price = new double[form.variable.length];
    }

    void copy(Iterate other) {
        System.arraycopy(other.value, 0, value, 0, value.length);
        System.arraycopy(other.dual, 0, dual, 0, dual.length);
        System.arraycopy(other.slack, 0, slack, 0, slack.length);
        System.arraycopy(other.price, 0, price, 0, price.length);
    }

    void move(Iterate direction, double primal, double dualLength) {
        add(value, direction.value, primal);
        add(slack, direction.slack, primal);
        add(dual, direction.dual, dualLength);
        add(price, direction.price, dualLength);
    }

    private static void add(double[] target, double[] direction, double step) {
        for (int k = 0; k < target.length; k++) {
            target[k] += step * direction[k];
        }
    }

    /** The mean product of slack and price after the longest steps along a direction. */
    double complementarityAfter(Iterate direction) {
        double sum = 0;
        for (int k = 0; k < slack.length; k++) {
            sum += (slack[k] + direction.primalStep * direction.slack[k])
                    * (price[k] + direction.dualStep * direction.price[k]);
        }
        return sum / Math.max(1, slack.length);
    }
}
