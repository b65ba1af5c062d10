package dev.afp.lp;

import dev.afp.lp.engine.BasisSnapshot;
import dev.afp.model.Model;
import dev.afp.model.Variable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A simplex basis, saved to start from later. It is immutable, and fits any linear program whose variables and rows have the same names. */
public final class Basis {
    private final BasisSnapshot snapshot;
    private final Model model;
    private final List<Object> columnKeys;
    private final List<Object> rowKeys;

    Basis(EditedLp lp, Model model) {
        this.model = model;
        snapshot = lp.simplex().basis();
        columnKeys = List.copyOf(lp.columnKeys);
        rowKeys = List.copyOf(lp.rowKeys);
    }

    /**
     * Tells whether a variable is basic.
     *
     * @param variable a variable of the model
     * @return false if it rests at a bound, or at zero for lack of one
     */
    public boolean isBasic(Variable variable) {
        return isBasic(model.own(variable).index());
    }

    /**
     * Tells whether a column is basic.
     *
     * @param column the column's index when the basis was saved
     * @return false if it rests at a bound, or at zero for lack of one
     */
    public boolean isBasic(int column) {
        return snapshot.isBasic(Objects.checkIndex(column, columnKeys.size()));
    }

    /**
     * Tells whether a row's slack is basic.
     *
     * @param row the row's index when the basis was saved
     * @return false if the row is held at one of its sides
     */
    public boolean isRowBasic(int row) {
        return snapshot.isBasic(columnKeys.size() + Objects.checkIndex(row, rowKeys.size()));
    }

    /** Columns that it does not know rest at a bound, and such rows are slack. Null if it knows nothing. */
    @Nullable
    BasisSnapshot fittedTo(List<Object> columns, List<Object> rows) {
        if (columns.equals(columnKeys) && rows.equals(rowKeys)) {
            return snapshot;
        }
        BasisSnapshot fitted = new BasisSnapshot(columns.size() + rows.size());
        boolean knowsColumn = copy(columnKeys, 0, columns, 0, false, fitted);
        boolean knowsRow = copy(rowKeys, columnKeys.size(), rows, columns.size(), true, fitted);
        return knowsColumn || knowsRow || columns.isEmpty() ? fitted : null;
    }

    private boolean copy(
            List<Object> own,
            int ownFirst,
            List<Object> other,
            int otherFirst,
            boolean unknownIsBasic,
            BasisSnapshot fitted) {
        Map<Object, Integer> places = new HashMap<>();
        own.forEach(key -> places.put(key, ownFirst + places.size()));
        for (int k = 0; k < other.size(); k++) {
            Integer place = places.get(other.get(k));
            fitted.set(
                    otherFirst + k,
                    place == null ? unknownIsBasic : snapshot.isBasic(place),
                    place != null && snapshot.isAtUpper(place));
        }
        return other.stream().anyMatch(places::containsKey);
    }

    @Override
    public String toString() {
        return "basis of " + model;
    }
}
