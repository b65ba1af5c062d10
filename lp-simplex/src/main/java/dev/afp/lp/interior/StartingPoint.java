package dev.afp.lp.interior;

import dev.afp.numerics.Tolerances;

/** Mehrotra's (1992) start: the least-squares values and prices, with slacks and prices then shifted to be positive and balanced. */
final class StartingPoint {
    /** A slack beyond this multiple of the shift is of a bound that stands for none, and must not dominate the products. */
    private static final double FAR = 100;

    private StartingPoint() {}

    /** The system must be factorised with Θ = I. */
    static void compute(StandardForm form, NewtonSystem system, Iterate point) {
        int n = form.columns;
        double[] primal = new double[form.size];
        double[] dual = new double[form.size];
        for (int j = 0; j < form.size; j++) {
            double nearest = Tolerances.clamp(0, form.lower[j], form.upper[j]);
            primal[j] = j < n ? -nearest : nearest;
            point.value[j] = nearest;
            dual[j] = form.cost[j];
        }
        system.solve(primal);
        system.solve(dual);
        for (int j = 0; j < form.size; j++) {
            point.value[j] = j < n ? primal[j] : form.isEquation(j) ? point.value[j] : point.value[j] - primal[j];
            point.dual[j] = j < n ? 0 : dual[j];
        }
        for (int k = 0; k < form.variable.length; k++) {
            int j = form.variable[k];
            double reducedCost = form.sign[k] * (j < n ? -dual[j] : dual[j]);
            point.slack[k] = form.sign[k] * (point.value[j] - form.bound[k]);
            point.price[k] = Double.isFinite(form.upper[j] - form.lower[j]) ? Math.max(0, reducedCost) : reducedCost;
        }
        shiftAboveZero(point.price);
        balance(point.slack, point.price, shiftAboveZero(point.slack));
    }

    private static double shiftAboveZero(double[] values) {
        double shift = 1;
        for (double value : values) {
            shift = Math.max(shift, -1.5 * value);
        }
        for (int k = 0; k < values.length; k++) {
            values[k] += shift;
        }
        return shift;
    }

    private static void balance(double[] slack, double[] price, double slackShift) {
        double products = 0;
        double slacks = 0;
        double prices = 0;
        for (int k = 0; k < slack.length; k++) {
            double near = Math.min(slack[k], FAR * slackShift);
            products += near * price[k];
            slacks += near;
            prices += price[k];
        }
        for (int k = 0; k < slack.length; k++) {
            double nearShare = Math.min(1, FAR * slackShift / slack[k]);
            slack[k] += products / (2 * prices);
            price[k] = nearShare * (price[k] + products / (2 * slacks));
        }
    }
}
