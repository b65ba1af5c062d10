package examples;

import dev.afp.Options;
import dev.afp.Result;
import dev.afp.Session;
import dev.afp.Solver;
import dev.afp.model.Expression;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.model.Solution;
import dev.afp.model.Variable;
import dev.afp.model.Variables2;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Plans power stations for the next day, every hour anew. Names hold the absolute hour, so the session carries its last plan, basis
 * and pseudo-costs over to the hours that the next model shares with it.
 *
 * <pre>java -cp afp/target/afp.jar examples/RollingHorizon.java [SHIFTS]</pre>
 */
public final class RollingHorizon {
    private static final int HOURS = 24;

    private record Station(int number, double capacity, double price) {
        @Override
        public String toString() {
            return "s" + number;
        }
    }

    private final List<Station> stations = IntStream.range(0, 12)
            .mapToObj(k -> new Station(k, 400 - 28 * k, 18 + 2.5 * k))
            .toList();

    private RollingHorizon() {}

    /** {@code last} is the plan that was made an hour before, whose first hour has come true. */
    private Model model(int now, Optional<Solution> last) {
        List<Integer> hours = IntStream.range(now, now + HOURS).boxed().toList();
        ModelBuilder builder = Model.builder();
        Variables2<Station, Integer> on = builder.binaries("on").over(stations, hours);
        Variables2<Station, Integer> starts = builder.reals("starts", 0, 1).over(stations, hours);
        Variables2<Station, Integer> output =
                builder.reals("output", 0, Double.POSITIVE_INFINITY).over(stations, hours);
        for (int hour : hours) {
            builder.constraint("demand", hour)
                    .sum(output.sliceSecond(hour))
                    .equalTo(1700 + 700 * Math.sin(hour * Math.PI / 12));
            for (Station station : stations) {
                Variable running = on.get(station, hour);
                Expression before = hour > now
                        ? on.get(station, hour - 1)
                        : Expression.of(last.map(plan -> plan.value("on[" + station + "," + (now - 1) + "]"))
                                .orElse(1.0));
                builder.constraint("most", station, hour)
                        .require(output.get(station, hour).atMost(running.times(station.capacity)));
                builder.constraint("least", station, hour)
                        .require(output.get(station, hour).atLeast(running.times(0.4 * station.capacity)));
                builder.constraint("start", station, hour)
                        .require(running.minus(before).atMost(starts.get(station, hour)));
            }
        }
        builder.minimize()
                .add("fuel", output.sum((station, hour) -> station.price))
                .add("running", on.sum((station, hour) -> 3 * station.capacity))
                .add("starts", starts.sum((station, hour) -> 12 * station.capacity));
        return builder.build();
    }

    public static void main(String[] args) {
        int shifts = args.length > 0 ? Integer.parseInt(args[0]) : 12;
        RollingHorizon plant = new RollingHorizon();
        try (Session session =
                Solver.open(plant.model(0, Optional.empty()), Options.defaults().withGap(0.005))) {
            for (int now = 0; now < shifts; now++) {
                Result plan = session.solve(Duration.ofSeconds(3));
                System.out.printf(
                        Locale.ROOT,
                        "Hour %d: %s, cost %.0f, start %s%n",
                        now,
                        plan.status(),
                        plan.objective().orElseThrow(),
                        plan.start().map(Object::toString).orElse("none"));
                session.edit(plant.model(now + 1, plan.solution()));
            }
        }
    }
}
