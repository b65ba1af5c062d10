package dev.afp;

import dev.afp.engine.Part;
import dev.afp.engine.Shortage;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The parts and threads of the default solver that there is no memory for. Each is warned of once. Thread-safe. */
final class HeapShortage implements Shortage {
    private final Monitor monitor;
    private final Options options;
    private volatile List<Component> parts = List.of();
    private boolean lacksThreads;

    HeapShortage(Monitor monitor, Options options) {
        this.monitor = monitor;
        this.options = options;
    }

    boolean hasWholeHeap() {
        return options.memoryLimit().orElse(0) >= Runtime.getRuntime().maxMemory();
    }

    String advice() {
        return options.memoryLimit().isPresent() && !hasWholeHeap()
                ? "raise the memory limit"
                : "give the JVM a larger heap with -Xmx, as in java -Xmx8g";
    }

    @Override
    public synchronized void leftOut(Part part) {
        monitor.noteShortage(part == Part.TREE);
        Component component = Component.valueOf(part.name());
        if (!parts.contains(component)) {
            parts = Stream.concat(parts.stream(), Stream.of(component)).sorted().toList();
            monitor.reporter.warn("the memory has no room for '"
                    + part.name().toLowerCase(Locale.ROOT).replace('_', '-') + "'; " + advice());
        }
    }

    @Override
    public synchronized void fewerThreads(int used, int wanted) {
        if (!lacksThreads) {
            lacksThreads = true;
            monitor.reporter.warn("the memory has room for only " + used + " of " + wanted + " threads; " + advice());
        }
    }

    List<Component> parts() {
        return parts;
    }
}
