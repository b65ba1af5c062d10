package dev.afp.pump;

/**
 * A rung of the ladder. Temperature and moving weights are two sources of noise, so the hotter a rung is, the slower are its weights.
 *
 * @param heat the share of moves that go uphill and are accepted at the start of a run
 * @param pace a factor on the steps by which weights rise and fall
 */
record Rung(double heat, double pace) {
    static final Rung[] LADDER = {
        new Rung(0.02, 3), new Rung(0, 1), new Rung(0.02, 1), new Rung(0.1, 0.25), new Rung(0.25, 0.08)
    };
}
