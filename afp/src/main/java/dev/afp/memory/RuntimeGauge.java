package dev.afp.memory;

import java.lang.ref.WeakReference;

/** Reads this JVM's heap through {@link Runtime}, which is all that java.base offers. Its caller holds a lock. */
final class RuntimeGauge implements HeapGauge {
    /** The collections that it asks for take at most one part in so many of the time. */
    private static final int PAUSE_SPACING = 10;

    /** It is cleared by the next collection. */
    private WeakReference<Object> sentinel = new WeakReference<>(new Object());

    private long afterCollection;
    private long nextCollection = System.nanoTime();

    @Override
    public long capacity() {
        return Runtime.getRuntime().maxMemory();
    }

    @Override
    public long used() {
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }

    @Override
    public long afterLastCollection() {
        if (sentinel.refersTo(null)) {
            sentinel = new WeakReference<>(new Object());
            afterCollection = used();
        }
        afterCollection = Math.min(afterCollection, used());
        return afterCollection;
    }

    @Override
    public boolean collect() {
        long began = System.nanoTime();
        if (began - nextCollection < 0) {
            return false;
        }
        System.gc();
        nextCollection = began + PAUSE_SPACING * (System.nanoTime() - began);
        return true;
    }
}
