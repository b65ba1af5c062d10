package dev.afp.bench.modelling;

import static examples.Production.PRODUCTS;
import static examples.Production.WEEKS;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import examples.Production;
import examples.Production.Product;
import java.util.List;
import java.util.stream.IntStream;

/** The production plan of the examples in CP-SAT's API. */
public final class ProductionTwin {
    private ProductionTwin() {}

    /** The optimum of the second objective. */
    public static double optimum(Production plant) {
        CpSolver solver = new CpSolver();
        solver.getParameters().setNumWorkers(8);
        // The model begins.
        CpModel model = new CpModel();
        LinearExprBuilder cost = LinearExpr.newBuilder();
        List<LinearExprBuilder> hours =
                WEEKS.stream().map(week -> LinearExpr.newBuilder()).toList();
        for (Product product : PRODUCTS) {
            LinearExprBuilder stock = LinearExpr.newBuilder();
            for (int week : WEEKS) {
                IntVar made = model.newIntVar(0, 100, "");
                stock.add(made).add(-product.demand().get(week));
                model.addGreaterOrEqual(stock, 0);
                hours.get(week).addTerm(made, product.hours());
                IntVar batch = model.newIntVar(0, 1000, "");
                model.addMinEquality(batch, lines(made.build(), plant.batch, plant.batchCost));
                cost.addTerm(stock, product.holdingCost()).add(batch);
            }
        }
        LinearExprBuilder changes = LinearExpr.newBuilder();
        for (int week : WEEKS) {
            model.addLessOrEqual(hours.get(week), 200);
            IntVar wages = model.newIntVar(0, 3000, "");
            model.addMaxEquality(wages, lines(hours.get(week).build(), plant.workload, plant.wages));
            cost.add(wages);
            if (week > 0) {
                IntVar change = model.newIntVar(0, 200, "");
                model.addAbsEquality(
                        change, LinearExpr.newBuilder().add(hours.get(week)).addTerm(hours.get(week - 1), -1));
                changes.add(change);
            }
        }
        model.minimize(cost);
        solver.solve(model);
        model.addLessOrEqual(cost, (long) (1.02 * solver.objectiveValue()));
        model.minimize(changes);
        solver.solve(model);
        return solver.objectiveValue();
    }

    private static List<LinearExpr> lines(LinearExpr argument, double[] x, double[] y) {
        return IntStream.range(1, x.length)
                .mapToObj(k -> {
                    long slope = Math.round((y[k] - y[k - 1]) / (x[k] - x[k - 1]));
                    return LinearExpr.affine(argument, slope, (long) (y[k] - slope * x[k]));
                })
                .toList();
        // The model ends.
    }
}
