package dev.afp.pump;

import dev.afp.numerics.Tolerances;
import dev.afp.sparse.Budget;
import dev.afp.sparse.Rng;

/**
 * A Metropolis chain on the energy of {@link Hinges}. A move starts at a violated hinge, at a column that costs, or at any column.
 * While the rule would reject it, it goes on with a repair of the hinge that it has hurt the most. The temperature is steered so
 * that the share of moves that are accepted uphill falls a hundredfold in a run, whatever the model's scales.
 */
final class Chain {
    private static final double COOLING = 100;
    /** A sweep ends early if its moves take more than this work on average, as those on a dense column do. */
    private static final long LONG_MOVE = 1500;
    /** At a feasible point, one move in so many saves a cost whatever that breaks. */
    private static final int KICK_INTERVAL = 512;
    /** The most that a sweep changes the temperature. */
    private static final double STEERING = 0.1;
    /** Changes within this share of the usual cost count as none. */
    private static final double EQUAL = 1e-9;

    /** At a pace of 1: the shares of its own weight and of the mean that a hinge gains, and the share that all lose in a sweep. */
    private static final double OWN_GROWTH = 0.005;

    private static final double COMMON_GROWTH = 0.015;
    private static final double DECAY = 0.02;
    /** The same for a chain that seeks its first solution. */
    private static final double SEEKING_OWN_GROWTH = 0.15;

    private static final double SEEKING_COMMON_GROWTH = 0.03;
    /** What a sweep leaves of the weights if it was feasible nearly throughout. */
    private static final double RELIEF = 0.85;

    private static final double NEARLY_ALL = 0.97;

    /** The most changes in a move, lifts aside, and the samples for each repair. */
    int links = 4;

    int samples = 6;
    Rung rung = Rung.LADDER[0];
    /** Whether it is after any solution. Weights then rise fast, and most moves start at a violation. */
    boolean seeks;

    final ChainState state;
    final Weights weights;
    /** The best point since {@link #forgetBest}: a solution within the cutoff, or else the one with the fewest violations. */
    final double[] best;

    int fewest = Integer.MAX_VALUE;
    boolean hasSolution;
    double cutoff = Double.POSITIVE_INFINITY;
    double temperature;
    long moves;
    long accepted;
    long feasible;

    private final Hinges hinges;
    private final CompoundMove move;
    private final Repairs repairs;
    private final Budget budget;
    private final Rng random;
    /** The columns in which the point may differ from {@link #best}. */
    private final IndexSet strayed;
    /** Even quantiles of the exponential distribution. */
    private final double[] exponential = new double[64];
    /** The moves between updates of the temperature and of all weights, which take a pass over the hinges. */
    private final int sweepLength;

    /** The factor on the work of its moves, which miss the caches on a large problem. */
    private final double slowness;

    private double steered;
    private int uphill;

    Chain(Hinges hinges, Budget budget, Rng random) {
        this.hinges = hinges;
        this.budget = budget;
        this.random = random;
        state = new ChainState(hinges);
        weights = new Weights(state);
        move = new CompoundMove(state);
        repairs = new Repairs(state, move, random);
        best = new double[state.x.length];
        strayed = new IndexSet(best.length);
        for (int k = 0; k < exponential.length; k++) {
            exponential[k] = -StrictMath.log((k + 0.5) / exponential.length);
        }
        sweepLength = 150 + hinges.cost / 20;
        slowness = 1 + Math.min(3, state.entries.length / 300_000.0);
        steered = 0.01 * hinges.usualCost;
    }

    /** Goes on from a point within these bounds, with the weights as they are, and forgets its best point. */
    void load(double[] point, double[] lower, double[] upper) {
        state.load(point, lower, upper);
        System.arraycopy(state.x, 0, best, 0, best.length);
        budget.charge(8L * state.entries.length + 5L * best.length);
        forgetBest();
        record();
    }

    void forgetBest() {
        hasSolution = false;
        fewest = Integer.MAX_VALUE;
    }

    /** The best point, with its slack columns. */
    double[] bestPoint() {
        double[] point = best.clone();
        hinges.slacks.fill(point);
        return point;
    }

    /** Makes a sweep of moves, when this share of the run is over. With no heat, only kicks go uphill. */
    void sweep(double progress, boolean hasHeat) {
        double heat = hasHeat ? rung.heat() : 0;
        temperature = heat == 0 ? 0 : steered;
        uphill = 0;
        long feasibleBefore = feasible;
        int made = 0;
        long mostWork = state.movable.isEmpty() ? 0 : sweepLength * LONG_MOVE;
        for (; made < sweepLength && move.work < mostWork && !(seeks && hasSolution); made++) {
            attempt();
        }
        moves += made;
        budget.charge((long) (slowness * (move.work + 30L * sweepLength)) + 2L * hinges.cost);
        move.work = 0;
        double share = (double) (feasible - feasibleBefore) / Math.max(1, made);
        weights.scale(share > NEARLY_ALL ? RELIEF : share > 0 ? 1 - DECAY * rung.pace() : 1);
        if (heat > 0) {
            double wanted = heat * StrictMath.pow(COOLING, -progress) * made;
            steered *= 1 + STEERING * Math.max(-1, (wanted - uphill) / (wanted + 1));
            steered = Tolerances.clamp(steered, 100 * EQUAL * hinges.usualCost, Tolerances.HUGE * hinges.usualCost);
        }
    }

    /** Drawing the allowed rise first gives the rule's probability exp(−Δ/T), and tells when a move has been repaired enough. */
    private void attempt() {
        long bits = random.nextLong();
        double equal = EQUAL * hinges.usualCost;
        double allowed = temperature * exponential[(int) bits & 63] + equal;

        int violated =
                state.violated.size > 0 && ((bits >>> 8) & 15) < (seeks ? 14 : 8) ? state.violated.draw(random) : -1;
        if (violated >= 0) {
            repairs.ease(violated, -1, samples);
        } else {
            boolean pays = state.usable[hinges.cost] + state.strained.size > 0;
            boolean kicks = pays && state.violated.size == 0 && (bits >>> 40) % KICK_INTERVAL == 0;
            allowed = kicks ? Double.POSITIVE_INFINITY : allowed;
            start(kicks || (pays && (bits & 128) == 0), bits >>> 12);
        }
        for (int left = links - 1; left > 0 && move.change > allowed && move.length < CompoundMove.LONGEST; left--) {
            int worst = move.worstHinge();
            // A repair seldom mends more than a few hinges.
            if (worst < 0
                    || move.worsened > (seeks ? 2 : 3) * left
                    || !repairs.ease(worst, move.secondWorst, samples)) {
                break;
            }
        }
        if (violated >= 0 && move.change > -equal) {
            raise(violated);
        }
        if (move.length > 0 && move.change <= allowed) {
            uphill += move.change > equal ? 1 : 0;
            accept();
        } else {
            move.undo();
        }
        feasible += state.violated.size == 0 ? 1 : 0;
    }

    private void raise(int h) {
        double pace = seeks ? Math.min(1, Math.max(0.3, rung.pace())) : rung.pace();
        weights.raise(
                h,
                pace * (seeks ? SEEKING_OWN_GROWTH : OWN_GROWTH),
                pace * (seeks ? SEEKING_COMMON_GROWTH : COMMON_GROWTH));
    }

    private void start(boolean saves, long bits) {
        int costs = state.usable[hinges.cost];
        int paid = saves ? random.nextInt(costs + state.strained.size) : -1;
        if (paid >= costs) {
            repairs.ease(state.strained.members[paid - costs], -1, samples);
        } else if (paid >= 0) {
            int j = hinges.owner[state.entries[hinges.start[hinges.cost] + paid]];
            shift(j, hinges.problem.cost[j] < 0, bits >>> 2);
        } else {
            int j = state.movable.getInt(random.nextInt(state.movable.size()));
            shift(j, state.x[j] == state.lower[j] || (state.x[j] < state.upper[j] && (bits & 2) == 0), bits >>> 2);
        }
    }

    /** A column with a range is lifted if it can be, and else takes a step of a random scale. */
    private void shift(int j, boolean up, long bits) {
        double size = state.room(j, up);
        boolean integer = hinges.problem.integer[j];
        if (size != 1 || !integer) {
            double lift = hinges.problem.cost[j] * (up ? 1 : -1) < 0 ? Math.abs(move.lift(j)) : 0;
            double step = Math.min(size, Math.abs(state.x[j]) + 1) / (1 << Math.max(0, ((int) bits & 15) - 5));
            size = lift > 0 ? lift : integer ? Math.ceil(step) : step;
        }
        if (size > 0 && size + Math.abs(state.x[j]) < Tolerances.HUGE) {
            move.add(j, up ? size : -size);
        }
    }

    private void accept() {
        accepted++;
        for (int k = 0; k < move.length; k++) {
            strayed.set(move.moved[k], true);
        }

        move.commit();
        record();
    }

    private void record() {
        boolean isSolution = state.violated.size == 0 && state.objective() <= cutoff;
        if (isSolution) {
            hasSolution = true;
            cutoff = state.objective() - Tolerances.FEASIBILITY * (hinges.usualCost + Math.abs(state.objective()));
        }
        if (isSolution || (!hasSolution && state.violated.size < fewest)) {
            fewest = state.violated.size;
            while (strayed.size > 0) {
                int j = strayed.members[strayed.size - 1];
                strayed.set(j, false);
                best[j] = state.x[j];
            }
        }
    }
}
