package dev.afp.bench.modelling;

import static examples.Production.PRODUCTS;
import static examples.Production.WEEKS;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import dev.afp.model.Solution;
import dev.afp.model.Variable;
import examples.Production;
import examples.Production.Product;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The production plan of the examples in CP-SAT's API. */
public final class ProductionTwin {
    private ProductionTwin() {}

    /** What the twin makes a plan's two objectives. With the amounts left free, CP-SAT has no proof after minutes. */
    public static List<Double> objectives(Production plant, Solution plan) {
        List<Double> objectives = new ArrayList<>();
        rank(plant, model -> {
            Iterator<Variable> amounts = plant.made.iterator();
            model.getBuilder().getVariablesBuilderList().stream()
                    .filter(variable -> variable.getName().equals("made"))
                    .forEach(variable -> {
                        long amount = (long) plan.value(amounts.next());
                        variable.clearDomain().addDomain(amount).addDomain(amount);
                    });
            CpSolver solver = new CpSolver();
            objectives.add(solver.solve(model) == CpSolverStatus.OPTIMAL ? WholeObjective.of(solver) : Double.NaN);
            return WholeObjective.of(solver);
        });
        return objectives;
    }

    private static double rank(Production plant, ToDoubleFunction<CpModel> solver) {
        // The model begins.
        CpModel model = new CpModel();
        LinearExprBuilder cost = LinearExpr.newBuilder();
        List<LinearExprBuilder> hours =
                WEEKS.stream().map(week -> LinearExpr.newBuilder()).toList();
        for (Product product : PRODUCTS) {
            LinearExprBuilder stock = LinearExpr.newBuilder();
            for (int week : WEEKS) {
                IntVar made = model.newIntVar(0, 100, "made");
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
        model.addLessOrEqual(cost, (long) (1.02 * solver.applyAsDouble(model)));
        model.minimize(changes);
        return solver.applyAsDouble(model);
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
