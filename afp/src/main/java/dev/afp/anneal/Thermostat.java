package dev.afp.anneal;

import dev.afp.lp.firstorder.RoundingFlow;
import dev.afp.numerics.Tolerances;
import dev.afp.sparse.Budget;
import dev.afp.sparse.Rng;
import org.jspecify.annotations.Nullable;

/**
 * Anneals a {@link RoundingFlow}. The temperature is the inverse of the draw towards whole values. It is steered so that
 * the point freezes at an even pace, and so most of a run is spent near the freezing point, whatever the model's scales.
 * While rows stay violated, the objective's weight fades.
 */
final class Thermostat {
    private static final double FIRST_DRAW = 0.002;
    private static final double STRONGEST_DRAW = 0.1;

    /** The most that a round adds to the logarithms of the draw and of the rows' weight. */
    private static final double COOLING = 0.18;

    private static final double FADING = 0.06;

    /** The shares of those that a round may take back. */
    private static final double WARMING = 0.7;

    private static final double RECOVERY = 0.15;

    /** Each round of melting divides the draw by this. */
    private static final double MELTING = 1.5;

    /** The share of a run after which the point should be whole. The rest is for its last violations. */
    private static final double FREEZING = 0.82;

    /** The violations that are usual for each unit of distance from a whole point. */
    private static final double USUAL_VIOLATION = 0.2;

    /** Too strong a draw shatters the point: distance and violations then rise by this factor over their recent least. */
    private static final double SHATTERING = 1.15;

    private static final double FORGETTING = 1.01;

    /** A column's grip grows while it is fractional, and decays to where it began. */
    private static final double GRIP_GROWTH = 0.15;

    private static final double GRIP_DECAY = 0.04;
    private static final double GRIP_NOISE = 0.25;

    private static final double FRACTIONAL = 1e-4;

    /** A point whose distance and violations add up to less is taken for a solution. */
    private static final double SETTLED = 0.05;

    /** The point with the least distance and violations since {@link #forgetNearest}. */
    final double[] nearest;

    private final RoundingFlow flow;
    private final Budget budget;
    private final int[] held;
    private final boolean quenches;
    private final double[] restingGrip;
    private double draw;
    private double firstWeight;
    private double distance;
    private double widestDistance;

    /** Like the distance, but small fractions count for more. */
    private double disorder;

    private double firstDisorder;
    private double wantedDisorder;
    private double leastDefect;
    private double recentLeastDefect;
    private double meltUntil;
    private double roundsLeft;

    /** If it {@code quenches}, the temperature is always the lowest. */
    Thermostat(RoundingFlow flow, int[] held, boolean quenches, Budget budget) {
        this.flow = flow;
        this.held = held;
        this.quenches = quenches;
        this.budget = budget;
        nearest = new double[flow.x.length];
        restingGrip = new double[nearest.length];
    }

    /** Begins a run of so many rounds at the relaxation's optimum, with the rows' weight there times the factor. */
    void start(double weightFactor, int rounds, Rng random) {
        flow.restart(weightFactor);
        firstWeight = flow.weight;
        draw = quenches ? STRONGEST_DRAW : FIRST_DRAW;
        begin(rounds, 0, random);
    }

    /** Begins a run by warming the point, or one given, until it has this share of the distance of a molten one. */
    void reheat(double @Nullable [] point, double share, int rounds, Rng random) {
        if (point != null) {
            System.arraycopy(point, 0, flow.x, 0, point.length);
        }
        flow.lighten(Math.min(1, Math.sqrt(firstWeight / flow.weight)));
        begin(rounds, quenches ? 0 : share * widestDistance, random);
    }

    private void begin(int rounds, double melt, Rng random) {
        roundsLeft = FREEZING * rounds;
        meltUntil = melt;
        firstDisorder = Double.NaN;
        recentLeastDefect = Double.POSITIVE_INFINITY;
        for (int j : held) {
            restingGrip[j] = 1 + GRIP_NOISE * random.nextDouble();
            flow.grip[j] = restingGrip[j];
        }
        budget.charge(10L * held.length);
        forgetNearest();
    }

    void forgetNearest() {
        leastDefect = Double.POSITIVE_INFINITY;
    }

    boolean hasNearest() {
        return leastDefect < Double.POSITIVE_INFINITY;
    }

    boolean isSettled() {
        return leastDefect < SETTLED;
    }

    boolean isMelting() {
        return meltUntil > 0;
    }

    /** From 0 to 1: the part of the distance in the point's defects. The rest are violations, of which no draw is the cure. */
    double roundingShare() {
        return recentLeastDefect < Double.POSITIVE_INFINITY ? (distance + 1) / (distance + 1 + flow.violation()) : 1;
    }

    void round() {
        flow.advance(draw);
        distance = 0;
        disorder = 0;
        for (int k = 0; k < flow.awakeCount(); k++) {
            measure(flow.awakeColumn(k));
        }
        budget.charge(15L * flow.awakeCount());
        widestDistance = Math.max(widestDistance, distance);
        if (isMelting()) {
            draw /= MELTING;
            meltUntil = distance < meltUntil && draw >= FIRST_DRAW / 10 ? meltUntil : 0;
            return;
        }
        cool(flow.violation());
        if (distance + flow.violation() < leastDefect) {
            leastDefect = distance + flow.violation();
            System.arraycopy(flow.x, 0, nearest, 0, nearest.length);
        }
    }

    private void measure(int j) {
        if (restingGrip[j] > 0) {
            double fraction = Tolerances.fractionality(flow.x[j]);
            double root = fraction > FRACTIONAL ? Math.sqrt(fraction * (1 - fraction)) : 0;
            double own = root * Math.sqrt(root);
            distance += fraction;
            disorder += own;
            flow.grip[j] += GRIP_GROWTH * own - GRIP_DECAY * (flow.grip[j] - restingGrip[j]);
        }
    }

    private void cool(double violation) {
        recentLeastDefect = Math.min(FORGETTING * recentLeastDefect, distance + violation);
        boolean shattered = violation > distance && distance + violation > SHATTERING * recentLeastDefect + 1;
        boolean frozenAmiss = distance < 0.5 && violation > 4 * distance + 0.02;
        double lag = lag();
        double cooling = shattered || frozenAmiss ? -WARMING : Tolerances.clamp(lag, -WARMING, 1);
        draw = quenches ? draw : Math.min(STRONGEST_DRAW, draw * StrictMath.exp(COOLING * cooling));
        double usual = USUAL_VIOLATION * (distance + 0.004 * firstDisorder + 0.01);
        flow.weight *=
                StrictMath.exp(FADING * Tolerances.clamp(StrictMath.log((violation + 0.01) / usual), -RECOVERY, 1));
    }

    /** How far the disorder is above the wanted one. That falls along a parabola, from the actual one if this is ahead. */
    private double lag() {
        if (Double.isNaN(firstDisorder)) {
            firstDisorder = disorder;
            wantedDisorder = disorder;
        }
        double kept = --roundsLeft <= 1 ? 0 : 1 - 1 / roundsLeft;
        wantedDisorder = Math.min(wantedDisorder, 1.05 * disorder) * kept * kept;
        return 5 * (disorder - wantedDisorder) / (wantedDisorder + 0.02 * firstDisorder + 0.1);
    }
}
