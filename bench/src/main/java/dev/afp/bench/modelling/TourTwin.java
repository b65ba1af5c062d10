package dev.afp.bench.modelling;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import examples.Tour;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** The tour of the examples in CP-SAT's API, which takes rows only between solves. */
public final class TourTwin {
    private TourTwin() {}

    public static double optimum(Tour tour) {
        List<Integer> cities = tour.cities;
        // The model begins.
        CpModel model = new CpModel();
        BoolVar[][] road = new BoolVar[cities.size()][cities.size()];
        LinearExprBuilder length = LinearExpr.newBuilder();
        for (int a : cities) {
            for (int b = 0; b < a; b++) {
                road[a][b] = road[b][a] = model.newBoolVar("");
                length.addTerm(road[a][b], tour.distance(a, b));
            }
        }
        for (BoolVar[] roads : road) {
            model.addEquality(
                    LinearExpr.sum(Arrays.stream(roads).filter(Objects::nonNull).toArray(BoolVar[]::new)), 2);
        }
        model.minimize(length);
        CpSolver solver = new CpSolver();
        List<List<Integer>> parts;
        do {
            solver.solve(model);
            parts = tour.subtours((a, b) -> solver.booleanValue(road[a][b]));
            for (List<Integer> part : parts) {
                model.addLessThan(
                        LinearExpr.sum(part.stream()
                                .flatMap(a -> part.stream().filter(b -> b < a).map(b -> road[a][b]))
                                .toArray(BoolVar[]::new)),
                        part.size());
            }
        } while (!parts.isEmpty());
        // The model ends.
        return WholeObjective.of(solver);
    }
}
