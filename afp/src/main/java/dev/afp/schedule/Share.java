package dev.afp.schedule;

/**
 * A task's claim on the work. All weights of all schedules are named here.
 *
 * @param weight what it gets while each of its turns brings a usual gain
 * @param floor what it gets anyway
 * @param urgentFloor the same while there is no solution
 * @param turn the length of its turns, beside the usual one
 * @param steady whether its floor stays, however long the search has been fruitless
 */
public record Share(double weight, double floor, double urgentFloor, double turn, boolean steady) {
    // Steps towards a proof, on which the other tasks also build.
    public static final Share PRESOLVE = step(0, 5, 4);
    public static final Share EARLY_ROOT = step(0, 1, 1);
    public static final Share PROOF = step(1, 0.8, 2);
    public static final Share PROOF_WITH_HELPERS = step(1, 1.2, 2);
    public static final Share PROOF_IN_SUB_MIP = step(1, 4, 2);
    public static final Share PARTS = step(0, 3, 2);
    public static final Share SPECIAL_PROVER = step(0, 0.5, 4);
    public static final Share FIRST_ORDER = step(0, 2, 4);

    // Heuristics on the whole problem.
    public static final Share CONSTRUCTION = heuristic(1, 0.02, 0.06, 4);
    public static final Share LOCAL_SEARCH = heuristic(1, 0.25, 1.2, 2);

    public static final Share ROUTING = heuristic(1.5, 0.06, 0.4, 2);
    public static final Share LEARNING = heuristic(1, 0.12, 4, 2);
    public static final Share ROUNDING = heuristic(1, 0.02, 0.06, 1);
    public static final Share DIVES = heuristic(2, 0.07, 0.3, 4);

    public static final Share FLOW_PUMP = heuristic(2, 0.2, 2, 4);
    public static final Share PUMP = heuristic(1.5, 0.1, 0.7, 4);

    // Sub-MIPs. Their floors add up to about the proof's.
    public static final Share REPAIR = heuristic(1, 0.05, 0.3, 3);
    public static final Share WINDOWS = heuristic(1.5, 0.08, 0.08, 3);
    public static final Share WIDE_WINDOWS = heuristic(0.7, 0.05, 0.05, 3);
    public static final Share RENS = heuristic(1, 0.07, 0.3, 7);
    public static final Share RINS = heuristic(1.5, 0.2, 0.2, 4);
    public static final Share OTHER_FIXINGS = heuristic(0.7, 0.1, 0.1, 4);

    // Within a sub-MIP.
    public static final Share DIVES_IN_SUB_MIP = heuristic(2, 0.1, 0.3, 4);
    public static final Share SIDE_TASK_IN_SUB_MIP = heuristic(1, 0.05, 0.15, 2);

    // The runs of our variants of the pump.
    public static final Share ROOT_OF_RUNS = step(0, 1.5, 4);
    public static final Share PUMP_REPAIR = heuristic(2, 0.02, 0.2, 1);
    public static final Share FLOW_RUNS = heuristic(2, 0.3, 0.7, 4);
    public static final Share FREEZING_RUNS = heuristic(1, 0.03, 0.4, 1);
    public static final Share WHOLE_RUNS = heuristic(0.5, 0.005, 0.05, 1);
    public static final Share PLAIN_RUNS = heuristic(0.3, 0.003, 0.03, 1);

    // Guarantees: the shares of all work for first steps, which gains of other tasks must not hold up.
    public static final double FIRST_WALK = 0.8;
    public static final double FIRST_GUIDE = 0.25;
    public static final double FIRST_ROOT = 0.35;
    public static final double SLOW_ROOT = 0.06;
    public static final double CROSSING_OVER = 0.5;
    public static final double FIRST_PARTS = 0.5;
    public static final double FIRST_CUTS = 0.25;
    public static final double CUTS_BEFORE_SOLUTION = 0.1;
    public static final double FIRST_PUMP_RUN = 0.9;
    public static final double PUMP_RUN_BEFORE_SOLUTION = 0.45;
    public static final double FIRST_FLOW_RUN = 0.55;
    public static final double FIRST_DIVE = 0.25;
    public static final double DIVE_BEFORE_SOLUTION = 0.45;

    /** That of the first-order method, the crossover and the first dive, while nothing else can give a solution. */
    public static final double AWAITED_RELAXATION = 1;

    /** The guarantee of a proof that is as near as can be. It outweighs all the first steps. */
    public static final double NEAR_PROOF = 1.5;

    /** That of learning, while its conflicts are shallow. */
    public static final double REFUTATION = 1;

    /** That of a proof on the lattice or without the symmetry, while it may still be quick. */
    public static final double SPECIAL_PROOF_IN_REACH = 0.6;

    /** The most that the guarantees take together. */
    static final double ALL_GUARANTEES = 0.75;

    /** Which task finds a first solution is a matter of luck, so until then more is left for those without a guarantee. */
    static final double GUARANTEES_BEFORE_SOLUTION = 0.55;

    private static Share step(double weight, double floor, double turn) {
        return new Share(weight, floor, floor, turn, true);
    }

    private static Share heuristic(double weight, double floor, double urgentFloor, double turn) {
        return new Share(weight, floor, urgentFloor, turn, false);
    }
}
