package dev.afp.sparse;

/** SplitMix64 (Steele, Lea and Flood, 2014): a fixed algorithm, so that a seed means the same on every JVM. */
public final class Rng {
    private long state;

    public Rng(long seed) {
        state = mix(seed);
    }

    /** The generator's finaliser, also a good hash of a long. */
    public static long mix(long value) {
        long z = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
        z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
        return z ^ (z >>> 31);
    }

    public long nextLong() {
        state += 0x9E3779B97F4A7C15L;
        return mix(state);
    }

    /** Uniform on [0, 1). */
    public double nextDouble() {
        return (nextLong() >>> 11) * 0x1.0p-53;
    }

    /** Uniform on 0 to {@code bound - 1}. */
    public int nextInt(int bound) {
        return (int) (((nextLong() >>> 32) * bound) >>> 32);
    }

    public boolean nextBoolean() {
        return nextLong() < 0;
    }

    /** An independent generator, seeded from this one. */
    public Rng split() {
        return new Rng(nextLong());
    }

    /** As {@link #split}, but this one's sequence stays as it is. */
    public Rng twin() {
        return new Rng(~state);
    }

    public void shuffle(int[] items) {
        sample(items, items.length, items.length);
    }

    /** Moves a uniform sample of {@code count} of the first {@code size} items to the front, in random order. */
    public void sample(int[] items, int size, int count) {
        for (int k = 0; k < count; k++) {
            int other = k + nextInt(size - k);
            int item = items[other];
            items[other] = items[k];
            items[k] = item;
        }
    }
}
