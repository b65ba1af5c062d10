package dev.afp.presolve;

import java.util.Arrays;

/** The rows and columns that have changed since the last pass of substitutions, which need not look far from them. */
final class News {
    final boolean[] rows;
    final boolean[] columns;

    private final Workspace work;
    private boolean isAll = true;

    /** At first everything is new. */
    News(Workspace work) {
        this.work = work;
        rows = new boolean[work.rowGone.length];
        columns = new boolean[work.columnGone.length];
        Arrays.fill(rows, true);
        Arrays.fill(columns, true);
    }

    /** Adds the lines that cross a changed one: a row decides whether its columns are free, and a column's locks whether it follows. */
    void spread() {
        if (!isAll) {
            boolean[] changedRows = rows.clone();
            spread(columns, work.columns, work.rows, rows);
            spread(changedRows, work.rows, work.columns, columns);
        }
    }

    private void spread(boolean[] changed, Lines lines, Lines across, boolean[] reached) {
        long entries = 0;
        for (int line = 0; line < changed.length; line++) {
            for (int k = 0; changed[line] && k < lines.size[line]; k++) {
                reached[across.owner[lines.entries[line][k]]] = true;
                entries++;
            }
        }
        work.budget.charge(changed.length + entries);
    }

    void clear() {
        isAll = false;
        Arrays.fill(rows, false);
        Arrays.fill(columns, false);
    }
}
