package dev.afp.paper;

/**
 * The paper's Algorithm 3. Runs hold every integer variable until one fails. From then on, a first stage makes the hard
 * variables integral, and a second fixes them there and goes after the others.
 */
final class HardVariables implements StageOrder {
    private final Pump pump;
    private final Walk walk;
    private final int[] integers;
    private final HardSet set;

    HardVariables(Pump pump, Walk walk) {
        this.pump = pump;
        this.walk = walk;
        integers = pump.integers;
        set = new HardSet(integers, pump.search.problem.columnCount, pump.search.random);
    }

    @Override
    public void attempt() {
        double[] relaxed = pump.pair.relaxed;
        if (set.size() == 0) {
            if (!pump.run(walk, pump.stage(0, integers))) {
                set.begin(relaxed);
            }
            return;
        }
        int[] hard = set.hard();
        if (!pump.run(walk, pump.stage(1, hard))) {
            set.update(HardSet.Ending.FIRST_STAGE_FAILED, hard, relaxed);
        } else if (pump.pair.isIntegral(integers)) {
            set.update(HardSet.Ending.SOLVED, integers, relaxed);
        } else if (pump.canGoOn()) {
            pump.fix(hard, relaxed);
            boolean solved = pump.resume(walk, pump.stage(2, set.easy()));
            pump.release();
            set.update(solved ? HardSet.Ending.SOLVED : HardSet.Ending.SECOND_STAGE_FAILED, integers, relaxed);
        }
    }
}
