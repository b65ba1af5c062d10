package dev.afp.lp;

import dev.afp.lp.engine.BasisSnapshot;
import dev.afp.lp.engine.Simplex;
import dev.afp.model.Constraint;
import dev.afp.model.Model;
import dev.afp.model.Variable;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.problem.RowScale;
import dev.afp.problem.RowsBuilder;
import dev.afp.sparse.Budget;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A simplex with its costs, and the keys of its rows and columns, through all edits. New columns wait until the simplex is next
 * needed, so that a round of them costs one pass over the matrix. It then goes on from the same basis, by the primal method.
 */
final class EditedLp {
    /** What each row of the simplex has been multiplied by. */
    final DoubleArrayList rowFactors = new DoubleArrayList();

    /** A name for those of the model, and else the number of the addition. */
    final List<Object> columnKeys = new ArrayList<>();

    final List<Object> rowKeys = new ArrayList<>();
    private final Budget budget;
    private final DoubleArrayList costs;
    private RowsBuilder waiting = new RowsBuilder();
    private Simplex simplex;
    private double cutoff = Double.POSITIVE_INFINITY;
    private boolean costsChanged;
    private boolean solved;
    private int addedRows;
    private int addedColumns;

    EditedLp(Model model, Problem problem, Budget budget) {
        this.budget = budget;
        costs = new DoubleArrayList(problem.cost);
        RowScale scale = new RowScale(problem.rows);
        for (Constraint row : model.constraints()) {
            rowFactors.add(scale.factor(row.index()));
            rowKeys.add(row.name());
        }
        for (Variable variable : model.variables()) {
            columnKeys.add(variable.name());
        }
        simplex = new Simplex(scale.apply(problem), budget);
    }

    /** With all columns. */
    Simplex simplex() {
        if (waiting.size() > 0) {
            rebuild(new boolean[costs.size()]);
        }
        return simplex;
    }

    /** The same with the present costs. */
    Simplex toSolve() {
        Simplex current = simplex();
        if (costsChanged) {
            current.setCosts(costs.toDoubleArray());
            costsChanged = false;
        }
        solved = true;
        return current;
    }

    void setCost(int column, double cost) {
        costs.set(column, cost);
        costsChanged = true;
    }

    void setCutoff(double value) {
        cutoff = value;
        simplex.setCutoff(value);
    }

    void addRow(Map<Integer, Double> terms, double lower, double upper) {
        double factor = Tolerances.rowFactor(
                terms.values().stream().mapToDouble(Math::abs).max().orElse(0));
        RowsBuilder row = new RowsBuilder();
        terms.forEach((column, coefficient) -> row.term(column, factor * coefficient));
        row.endRow(factor * lower, factor * upper);
        simplex().addRows(row.build(costs.size()));
        rowFactors.add(factor);
        rowKeys.add(addedRows++);
    }

    void removeRows(boolean[] doomed) {
        simplex().deleteRows(doomed);
        drop(rowFactors, doomed);
        drop(rowKeys, doomed);
    }

    void addColumn(double cost, Map<Integer, Double> entries, double lower, double upper) {
        entries.forEach((row, coefficient) -> waiting.term(row, rowFactors.getDouble(row) * coefficient));
        waiting.endRow(lower, upper);
        costs.add(cost);
        columnKeys.add(addedColumns++);
    }

    void removeColumns(boolean[] doomed) {
        rebuild(doomed);
    }

    private static <T> void drop(List<T> items, boolean[] doomed) {
        List<T> kept = IntStream.range(0, doomed.length)
                .filter(k -> !doomed[k])
                .mapToObj(items::get)
                .toList();
        items.clear();
        items.addAll(kept);
    }

    /** Columns are gathered as the rows of the transpose, with their bounds for sides. */
    private void rebuild(boolean[] doomed) {
        Problem.Rows rows = simplex.rows();
        int present = simplex.columnCount();
        Problem.Rows old = new Problem.Rows(
                rows.matrix().transpose(),
                IntStream.range(0, present).mapToDouble(simplex::lower).toArray(),
                IntStream.range(0, present).mapToDouble(simplex::upper).toArray());
        Problem.Rows fresh = waiting.build(rowKeys.size());
        waiting = new RowsBuilder();
        int[] kept = IntStream.range(0, doomed.length).filter(j -> !doomed[j]).toArray();
        RowsBuilder all = new RowsBuilder();
        BasisSnapshot before = simplex.basis();
        BasisSnapshot basis = new BasisSnapshot(kept.length + rowKeys.size());
        for (int j = 0; j < kept.length; j++) {
            boolean isOld = kept[j] < present;
            all.add(isOld ? old : fresh, isOld ? kept[j] : kept[j] - present);
            basis.set(j, isOld && before.isBasic(kept[j]), isOld && before.isAtUpper(kept[j]));
        }
        for (int row = 0; row < rowKeys.size(); row++) {
            basis.set(kept.length + row, before.isBasic(present + row), before.isAtUpper(present + row));
        }
        drop(costs, doomed);
        drop(columnKeys, doomed);
        Problem.Rows columns = all.build(rowKeys.size());
        simplex = new Simplex(
                new Problem(
                        new Problem.Rows(columns.matrix().transpose(), rows.lower(), rows.upper()),
                        new Problem.Columns(columns.lower(), columns.upper(), new boolean[kept.length]),
                        costs.toDoubleArray(),
                        0),
                budget);
        simplex.setCutoff(cutoff);
        if (solved) {
            simplex.setBasis(basis);
            costsChanged = true;
        }
    }

    /** Goes on from a basis, whose rows and columns are matched by their keys. Returns false if none matches. */
    boolean setBasis(Basis basis) {
        BasisSnapshot fitted = basis.fittedTo(columnKeys, rowKeys);
        if (fitted != null) {
            simplex().setBasis(fitted);
            solved = true;
        }
        return fitted != null;
    }
}
