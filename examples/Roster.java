package examples;

import static dev.afp.model.Functions.max;

import dev.afp.Options;
import dev.afp.Result;
import dev.afp.Solver;
import dev.afp.html.Report;
import dev.afp.model.Expression;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.model.Solution;
import dev.afp.model.Variables3;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Plans four weeks of a ward with soft rules, writes roster.html, and plans again when a nurse falls ill.
 *
 * <pre>java -cp afp/target/afp.jar examples/Roster.java</pre>
 */
public final class Roster {
    public static final List<Integer> DAYS =
            IntStream.rangeClosed(1, 28).boxed().toList();
    public static final List<Shift> SHIFTS =
            List.of(new Shift("early", 8, 7), new Shift("late", 7, 7), new Shift("night", 10, 4));
    public static final Shift EARLY = SHIFTS.get(0);
    public static final Shift NIGHT = SHIFTS.get(2);

    public record Shift(String name, int hours, int staff) {
        public int demand(int day) {
            return day % 7 == 6 || day % 7 == 0 ? staff - 1 : staff + day % 2;
        }

        @Override
        public String toString() {
            return name;
        }
    }

    public record Nurse(String name, int wage, int contractHours, List<Integer> wishedOff) {
        @Override
        public String toString() {
            return name;
        }
    }

    public final List<Nurse> nurses = new ArrayList<>();
    public final Variables3<Nurse, Integer, Shift> works;
    public final Model model;

    public Roster(long seed) {
        Random random = new Random(seed);
        for (int k = 1; k <= 30; k++) {
            List<Integer> wishedOff =
                    random.ints(1, 29).distinct().limit(6).boxed().toList();
            nurses.add(new Nurse("nurse" + k, 20 + random.nextInt(8), 100 + 20 * random.nextInt(4), wishedOff));
        }
        // The model begins.
        ModelBuilder builder = Model.builder();
        works = builder.binaries("works").over(nurses, DAYS, SHIFTS);
        for (int day : DAYS) {
            for (Shift shift : SHIFTS) {
                builder.constraint("cover", day, shift)
                        .sum(works.sliceSecond(day).sliceSecond(shift))
                        .soft(500)
                        .atLeast(shift.demand(day));
            }
        }
        List<Expression> overtime = new ArrayList<>();
        for (Nurse nurse : nurses) {
            for (int day : DAYS) {
                builder.constraint("one_shift", nurse, day).atMostOne(works.slice(nurse, day));
                if (day > 1) {
                    builder.constraint("rest", nurse, day)
                            .onlyIf(works.get(nurse, day - 1, NIGHT))
                            .sum(works.slice(nurse, day))
                            .atMost(works.get(nurse, day, NIGHT));
                }
                if (day > 5) {
                    builder.constraint("streak", nurse, day)
                            .sum(
                                    DAYS.subList(day - 6, day),
                                    each -> works.slice(nurse, each).sum())
                            .atMost(5);
                }
            }
            for (int day : nurse.wishedOff()) {
                builder.constraint("wish", nurse, day)
                        .sum(works.slice(nurse, day))
                        .soft(40)
                        .atMost(0);
            }
            builder.constraint("nights", nurse)
                    .sum(works.slice(nurse).sliceSecond(NIGHT))
                    .soft(60)
                    .atMost(4);
            Expression hours = works.slice(nurse).sum((day, shift) -> shift.hours());
            overtime.add(max(hours.minus(nurse.contractHours()), 0));
            builder.minimize().add("wages", hours.times(nurse.wage()));
        }
        builder.minimize().add("overtime", Expression.sum(overtime).times(12));
        builder.minimize().add("unfairness", max(overtime).times(30));
        model = builder.build();
        // The model ends.
    }

    public Model withAbsence(Nurse nurse, int day) {
        return model.toBuilder().fix(works.slice(nurse, day), 0).build();
    }

    public static void main(String[] args) throws IOException {
        Roster ward = new Roster(1);
        Report report = new Report("Ward roster");
        Result result = Solver.solve(ward.model, Options.defaults().withWorkLimit(2), report);
        report.write(result, Path.of("roster.html"));
        Solution plan = result.solution().orElseThrow();
        System.out.println("Costs: " + plan.costByPart());
        System.out.println("Rules missed: " + plan.brokenConstraints());

        int day = 10;
        Nurse ill = ward.nurses.stream()
                .filter(nurse -> plan.isTrue(ward.works.get(nurse, day, EARLY)))
                .findFirst()
                .orElseThrow();
        Options fromPlan = Options.defaults().withWorkLimit(0.5).withStart(plan);
        Solution mended =
                Solver.solve(ward.withAbsence(ill, day), fromPlan).solution().orElseThrow();
        System.out.println(ill + " is ill on day " + day + ": " + mended.valuesOf(ward.works.slice(ill, day)));
        System.out.println("The cost goes from " + plan.objective() + " to " + mended.objective());
    }
}
