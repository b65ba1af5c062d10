package dev.afp.html;

import dev.afp.Improvement;
import dev.afp.PumpIteration;
import dev.afp.Result;
import dev.afp.report.Chart;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The course of a search, as charts. */
final class SearchCharts {
    /** More iterations would blur into a band. */
    private static final int PUMP_ITERATIONS_SHOWN = 600;

    /** The close-up starts where the objective is within so many of its last step from the end, or with the last few. */
    private static final double CLOSE_UP_STEPS = 30;

    private static final int FEWEST_SHOWN = 3;
    private static final int FEWEST_PUMP_ITERATIONS = 10;

    private final DoubleArrayList boundTimes = new DoubleArrayList();
    private final DoubleArrayList bounds = new DoubleArrayList();
    private final DoubleArrayList distances = new DoubleArrayList();

    private final ChainCharts chain = new ChainCharts();

    void noteBound(double seconds, OptionalDouble bound) {
        if (bound.isPresent() && (bounds.isEmpty() || bounds.getDouble(bounds.size() - 1) != bound.getAsDouble())) {
            boundTimes.add(seconds);
            bounds.add(bound.getAsDouble());
        }
    }

    void note(PumpIteration iteration) {
        if (!Double.isNaN(iteration.energy())) {
            chain.note(iteration);
        } else if (distances.size() < PUMP_ITERATIONS_SHOWN) {
            distances.add(iteration.distance());
        }
    }

    String svg(Result result) {
        double[] times = followedBy(
                result.improvements().stream().mapToDouble(Improvement::seconds).toArray(),
                result.objective().isPresent(),
                result.seconds());
        double[] objectives = followedBy(
                result.improvements().stream()
                        .mapToDouble(Improvement::objective)
                        .toArray(),
                result.objective().isPresent(),
                result.objective().orElse(0));
        int late = firstLate(objectives);
        double[] steps = IntStream.rangeClosed(1, distances.size() < FEWEST_PUMP_ITERATIONS ? 0 : distances.size())
                .asDoubleStream()
                .toArray();
        Stream<Chart> own = Stream.of(
                new Chart("The last improvements", "seconds")
                        .add(
                                "best found",
                                Arrays.copyOfRange(times, late, times.length),
                                Arrays.copyOfRange(objectives, late, times.length),
                                true),
                new Chart("The whole search", "seconds")
                        .add("best found", times, objectives, true)
                        .add(
                                "best possible",
                                followedBy(
                                        boundTimes.toDoubleArray(),
                                        result.bound().isPresent(),
                                        result.seconds()),
                                followedBy(
                                        bounds.toDoubleArray(),
                                        result.bound().isPresent(),
                                        result.bound().orElse(0)),
                                true),
                new Chart(
                                "The pump's distance from whole values",
                                steps.length == PUMP_ITERATIONS_SHOWN
                                        ? "projection (the first " + steps.length + ")"
                                        : "projection")
                        .add("distance", steps, distances.toDoubleArray(), false));
        return Stream.concat(own, chain.charts())
                .filter(chart -> !chart.isEmpty())
                .map(chart -> "<div class='wide'>" + chart.svg() + "</div><div class='narrow'>" + chart.narrowSvg()
                        + "</div>")
                .collect(Collectors.joining());
    }

    /** The last entry repeats the best. With too few improvements for a close-up, it is the length. */
    private static int firstLate(double[] objectives) {
        int last = objectives.length - 2;
        if (last < FEWEST_SHOWN) {
            return objectives.length;
        }
        int first = last - FEWEST_SHOWN + 1;
        double reach = CLOSE_UP_STEPS * Math.abs(objectives[first] - objectives[last]) / (FEWEST_SHOWN - 1);
        while (first > 1 && Math.abs(objectives[first - 1] - objectives[last]) <= reach) {
            first--;
        }
        return first;
    }

    private static double[] followedBy(double[] values, boolean isThere, double last) {
        DoubleArrayList all = new DoubleArrayList(values);
        if (isThere) {
            all.add(last);
        }
        return all.toDoubleArray();
    }
}
