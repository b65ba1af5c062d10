package dev.afp.heuristics.lns;

import dev.afp.problem.Problem;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** The sizes that the neighbourhoods of a whole point have learned, on one problem and on its reductions by restarts. */
public final class Neighbourhoods {
    /** The first free share: at most this, and the square root of the share that so many nonzeros have of the problem. */
    private static final double FIRST_FREE = 0.18;

    private static final double FIRST_SIZE = 360;

    private final SizeFactor factor = new SizeFactor();
    private final Map<String, FixingRate> rates = new HashMap<>();
    private int integers;

    /** The rate of the neighbourhood with this name. After a restart it leaves as many variables free as before. */
    FixingRate rate(String name, Problem problem) {
        for (FixingRate rate : rates.values()) {
            rate.widen((double) integers / problem.integers.length);
        }
        integers = problem.integers.length;
        rates.putIfAbsent(name, new FixingRate(Math.min(FIRST_FREE, Math.sqrt(FIRST_SIZE / problem.size())), factor));
        return Objects.requireNonNull(rates.get(name));
    }
}
