package dev.afp;

import dev.afp.engine.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/** The parts of the default solver that the heap has no room for. Each is warned of once. Thread-safe. */
final class HeapShortage implements Consumer<Part> {
    private final Monitor monitor;
    private final List<Component> parts = new ArrayList<>();

    HeapShortage(Monitor monitor) {
        this.monitor = monitor;
    }

    @Override
    public synchronized void accept(Part part) {
        Component component = Component.valueOf(part.name());
        if (!parts.contains(component)) {
            parts.add(component);
            monitor.warn("the heap has no room for '" + part.name().toLowerCase(Locale.ROOT)
                    + "'; give the JVM a larger one with -Xmx");
        }
    }

    synchronized List<Component> parts() {
        parts.sort(null);
        return List.copyOf(parts);
    }
}
