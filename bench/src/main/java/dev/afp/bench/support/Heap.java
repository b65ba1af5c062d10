package dev.afp.bench.support;

/** Measures this JVM's heap. */
public final class Heap {
    private static final int COLLECTIONS = 4;

    private Heap() {}

    /** The bytes in use. The serial collector leaves some garbage in place, but for every fourth collection. */
    public static long used() {
        long least = Long.MAX_VALUE;
        for (int k = 0; k < COLLECTIONS; k++) {
            System.gc();
            least = Math.min(
                    least,
                    Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory());
        }
        return least;
    }
}
