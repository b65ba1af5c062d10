package dev.afp.bench.support;

/** Counts checks, and shows those that fail. */
public final class Tally {
    private int passed;
    private int failed;

    public boolean check(boolean holds, String otherwise) {
        if (holds) {
            passed++;
        } else {
            failed++;
            System.out.println("FAILED: " + otherwise);
        }
        return holds;
    }

    /** Prints the counts, and returns the exit code; checking nothing is a failure. */
    public int finish() {
        System.out.println(passed + " passed, " + failed + " failed");
        return failed == 0 && passed > 0 ? 0 : 1;
    }
}
