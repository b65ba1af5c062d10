package dev.afp.lp;

import static dev.afp.lp.Certificates.assertSame;
import static dev.afp.lp.Certificates.optimum;
import static org.assertj.core.api.Assertions.assertThat;

import dev.afp.model.Model;
import dev.afp.model.Term;
import dev.afp.model.Variable;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class WarmSolveTest {
    /** One LP, kept as the solver's state and as plain data. */
    private static final class Mirror {
        private final Random random;
        private final DenseLp lp;
        private final Model model;
        private final LinearProgram program;
        private Basis saved;

        Mirror(Random random) {
            this.random = random;
            lp = RandomLps.planted(random, 14).lp();
            model = lp.toModel();
            program = LinearProgram.of(model);
            saved = program.basis();
        }

        void change() {
            switch (random.nextInt(10)) {
                case 0, 1, 2 ->
                    model.variables().stream()
                            .filter(x -> random.nextInt(3) == 0)
                            .forEach(this::changeCost);
                case 3, 4 ->
                    model.variables().stream()
                            .filter(x -> random.nextInt(6) == 0)
                            .forEach(this::changeBounds);
                case 5 -> addRow();
                case 6 -> changeRow(random.nextBoolean());
                case 7 -> saved = program.basis();
                case 8 -> program.setBasis(saved);
                default -> solveBriefly();
            }
        }

        private void changeCost(Variable x) {
            lp.cost[x.index()] = random.nextInt(-5, 6);
            program.setCost(x, lp.cost[x.index()]);
        }

        private void changeBounds(Variable x) {
            double[] bounds = RandomLps.around(random.nextInt(-3, 4), random);
            lp.lower[x.index()] = bounds[0] - random.nextInt(4);
            lp.upper[x.index()] = bounds[1] + random.nextInt(4);
            program.setBounds(x, lp.lower[x.index()], lp.upper[x.index()]);
        }

        private void addRow() {
            double[] a = RandomLps.coefficients(lp, 0.4, random);
            double[] sides = RandomLps.around(random.nextInt(-5, 6), random);
            lp.rows.add(new DenseLp.Row(a, sides[0], sides[1]));
            program.addRow(
                    model.variables().stream()
                            .map(x -> new Term(a[x.index()], x))
                            .toList(),
                    sides[0],
                    sides[1]);
        }

        private void changeRow(boolean remove) {
            if (lp.rows.isEmpty()) {
                return;
            }
            int row = random.nextInt(lp.rows.size());
            if (remove) {
                lp.rows.remove(row);
                program.removeRows(row);
            } else {
                double[] sides = RandomLps.around(random.nextInt(-5, 6), random);
                lp.rows.set(row, new DenseLp.Row(lp.rows.get(row).a(), sides[0], sides[1]));
                program.setRowBounds(row, sides[0], sides[1]);
            }
        }

        /** Leaves the solver in the middle of a solve. */
        private void solveBriefly() {
            program.setWorkLimit(random.nextDouble() * 5e-6);
            program.solve();
            program.setWorkLimit(Double.POSITIVE_INFINITY);
        }
    }

    @Property(seed = "7")
    void warmEqualsColdAfterAnyChanges(@ForAll Random random) {
        Mirror mirror = new Mirror(random);
        for (int step = 0; step < 30; step++) {
            mirror.change();
            if (random.nextBoolean()) {
                assertSame(optimum(mirror.lp, mirror.model, mirror.program), optimum(mirror.lp));
            }
        }
    }

    /** Enough changes of costs in a row for each warm-start method to have its turn. */
    @Property(seed = "8")
    void everyMethodFollowsNewCosts(@ForAll Random random) {
        Mirror mirror = new Mirror(random);
        for (int step = 0; step < 45; step++) {
            mirror.model.variables().forEach(mirror::changeCost);
            assertThat(optimum(mirror.lp, mirror.model, mirror.program)).isLessThan(Double.POSITIVE_INFINITY);
        }
    }

    @Property(seed = "9")
    void aCutoffEndsOnlySolvesThatCannotReachIt(@ForAll Random random) {
        RandomLps.Planted planted = RandomLps.planted(random, 20);
        LinearProgram program = LinearProgram.of(planted.lp().toModel());
        double cutoff = planted.optimum() + random.nextInt(-20, 5) + 0.5;
        program.setCutoff(cutoff);
        if (program.solve() == LpStatus.CUTOFF) {
            assertThat(planted.optimum()).isGreaterThan(cutoff);
        } else {
            assertSame(program.objective(), planted.optimum());
        }
    }
}
