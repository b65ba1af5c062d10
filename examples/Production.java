package examples;

import static dev.afp.model.Functions.abs;
import static dev.afp.model.Functions.piecewise;

import dev.afp.Result;
import dev.afp.Solver;
import dev.afp.model.Expression;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.model.Solution;
import dev.afp.model.Variables2;
import java.util.ArrayList;
import java.util.List;

/**
 * Plans six weeks of a plant. Large batches are cheaper by the unit, and hours beyond the normal ones dearer. Of the plans
 * within 2% of the least cost, it takes the one whose hours change least from week to week.
 *
 * <pre>java -cp afp/target/afp.jar examples/Production.java</pre>
 */
public final class Production {
    public record Product(String name, int hours, int holdingCost, List<Integer> demand) {
        @Override
        public String toString() {
            return name;
        }
    }

    public static final List<Integer> WEEKS = List.of(0, 1, 2, 3, 4, 5);
    public static final List<Product> PRODUCTS = List.of(
            new Product("chairs", 1, 1, List.of(20, 35, 10, 60, 25, 40)),
            new Product("tables", 3, 2, List.of(10, 5, 25, 10, 30, 15)),
            new Product("shelves", 2, 1, List.of(15, 30, 20, 5, 25, 45)));

    /** The corners of a batch's cost by its size, and of a week's wages by its hours. */
    public final double[] batch = {0, 10, 40, 100};

    public final double[] batchCost = {0, 150, 390, 690};
    public final double[] workload = {0, 120, 160, 200};
    public final double[] wages = {0, 1200, 1800, 2800};

    public final Variables2<Product, Integer> made;
    public final Model model;

    public Production() {
        // The model begins.
        ModelBuilder builder = Model.builder();
        made = builder.integers("made", 0, 100).over(PRODUCTS, WEEKS);
        for (Product product : PRODUCTS) {
            Expression stock = Expression.of(0);
            for (int week : WEEKS) {
                stock = stock.plus(made.get(product, week))
                        .minus(product.demand().get(week));
                builder.constraint("stock", product, week).add(stock).atLeast(0);
                builder.minimize()
                        .add("holding", stock.times(product.holdingCost()))
                        .add("batches", piecewise(made.get(product, week), batch, batchCost));
            }
        }
        List<Expression> hours = new ArrayList<>();
        for (int week : WEEKS) {
            hours.add(made.sliceSecond(week).sum(Product::hours));
            builder.constraint("capacity", week).add(hours.get(week)).atMost(200);
            builder.minimize().add("wages", piecewise(hours.get(week), workload, wages));
        }
        builder.minimize().tolerance(0, 0.02);
        builder.thenMinimize()
                .sum(WEEKS.subList(1, 6), week -> abs(hours.get(week).minus(hours.get(week - 1))));
        model = builder.build();
        // The model ends.
    }

    public static void main(String[] args) {
        Production plant = new Production();
        Result result = Solver.solve(plant.model);
        Solution plan = result.solution().orElseThrow();
        System.out.println(result.status() + ": cost and change of hours " + plan.objectives());
        System.out.println(plan.costByPart());
        plan.valuesOf(plant.made).forEach((product, byWeek) -> System.out.println(product + " " + byWeek.values()));
    }
}
