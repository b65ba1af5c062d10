package dev.afp.bench.generate;

import dev.afp.model.ConstraintBuilder;
import dev.afp.model.ModelBuilder;
import dev.afp.model.Variable;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Sites and networks. */
final class Logistics {
    private Logistics() {}

    /** Capacitated facility location in the unit square, after Cornuéjols, Sridharan and Thizy (1991). */
    static void facilityLocation(ModelBuilder builder, int nonzeros, Random random) {
        int sites = Math.max(2, (int) Math.sqrt(nonzeros / 12.0));
        int customers = 3 * sites;
        int[] demand = random.ints(customers, 5, 36).toArray();
        double[] place = random.doubles(2L * customers).toArray();
        double meanCapacity = 4.0 * Arrays.stream(demand).sum() / sites;
        List<ConstraintBuilder> served = Family.rows(builder, "serve", customers);
        for (int s = 0; s < sites; s++) {
            double capacity = Math.rint(meanCapacity * (0.3 + 1.4 * random.nextDouble()));
            double x = random.nextDouble();
            double y = random.nextDouble();
            Variable open = builder.binary(Family.name("open", s));
            builder.minimize()
                    .add(
                            Math.rint(
                                    (100 + 10 * random.nextDouble()) * Math.sqrt(capacity) + 90 * random.nextDouble()),
                            open);
            ConstraintBuilder load =
                    builder.constraint(Family.name("capacity", s)).add(-capacity, open);
            for (int c = 0; c < customers; c++) {
                Variable share = builder.continuous(Family.name("share", s, c), 0, 1);
                builder.minimize()
                        .add(
                                Math.rint(30 * demand[c] * StrictMath.hypot(x - place[2 * c], y - place[2 * c + 1])),
                                share);
                served.get(c).add(share);
                load.add(demand[c], share);
                builder.constraint(Family.name("only_if_open", s, c))
                        .add(share)
                        .add(-1, open)
                        .atMost(0);
            }
            load.atMost(0);
        }
        served.forEach(row -> row.equalTo(1));
    }

    /** Multicommodity fixed-charge network design. A ring that can carry everything, at a price, keeps it feasible. */
    static void networkDesign(ModelBuilder builder, int nonzeros, Random random) {
        int nodes = Math.max(3, (int) Math.sqrt(nonzeros / 15.0));
        int commodities = nodes;
        int[] amount = random.ints(commodities, 5, 26).toArray();
        int total = Arrays.stream(amount).sum();
        List<ConstraintBuilder> balance = Family.rows(builder, "balance", nodes * commodities);
        for (int arc = 0; arc < 5 * nodes; arc++) {
            int from = arc % nodes;
            int to = (from + 1 + (arc < nodes ? 0 : random.nextInt(nodes - 1))) % nodes;
            int capacity = arc < nodes ? total : 30 + random.nextInt(60);
            int unitCost = 1 + random.nextInt(10);
            Variable built = builder.binary(Family.name("build", arc));
            builder.minimize().add((arc < nodes ? 600 : 100) + random.nextInt(200), built);
            ConstraintBuilder load =
                    builder.constraint(Family.name("capacity", arc)).add(-capacity, built);
            for (int k = 0; k < commodities; k++) {
                Variable flow = builder.continuous(Family.name("flow", arc, k), 0, amount[k]);
                builder.minimize().add(unitCost, flow);
                load.add(flow);
                balance.get(k * nodes + from).add(flow);
                balance.get(k * nodes + to).add(-1, flow);
            }
            load.atMost(0);
        }
        for (int k = 0; k < commodities; k++) {
            int source = random.nextInt(nodes);
            int sink = (source + 1 + random.nextInt(nodes - 1)) % nodes;
            for (int node = 0; node < nodes; node++) {
                balance.get(k * nodes + node).equalTo(node == source ? amount[k] : node == sink ? -amount[k] : 0);
            }
        }
    }
}
