package dev.afp.cuts;

import dev.afp.core.Cut;
import dev.afp.lp.engine.BasisSnapshot;
import dev.afp.lp.engine.Simplex;
import dev.afp.problem.RowsBuilder;
import dev.afp.sparse.Budget;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The cuts in an LP, which follow its permanent rows. A cut ages with each optimum at which it is slack, and then makes way. */
public final class LpCuts {
    /** The nodes for which a cut may stay slack in a tree. */
    private static final int SLACK_NODES = 10;

    /** Deleting rows rebuilds the LP, so a tree waits until so many have aged, and this share of the LP's rows. */
    private static final int AGED_ROWS = 15;

    private static final double AGED_SHARE = 0.1;

    /** A basis that can be loaded after the cuts have changed, or in another thread's LP: it names the cuts that bind. */
    public record Basis(BasisSnapshot snapshot, List<Cut> binding) {}

    public final Simplex lp;

    private final Budget budget;
    private final List<Cut> cuts = new ArrayList<>();
    private final Map<Cut, Integer> placeOf = new HashMap<>();
    private final IntArrayList ages = new IntArrayList();
    private final int permanentRows;

    /** The LP's present rows are never removed. */
    public LpCuts(Simplex lp, Budget budget) {
        this.lp = lp;
        this.budget = budget;
        permanentRows = lp.rowCount();
    }

    public boolean contains(Cut cut) {
        return placeOf.containsKey(cut);
    }

    private int place(Cut cut) {
        return Objects.requireNonNull(placeOf.get(cut));
    }

    private int logical(int place) {
        return lp.columnCount() + permanentRows + place;
    }

    /** To be called at an optimum. */
    public void age() {
        for (int k = 0; k < cuts.size(); k++) {
            ages.set(k, lp.isBasic(logical(k)) ? ages.getInt(k) + 1 : 0);
        }
        budget.charge(2L * cuts.size());
    }

    private boolean isAged(int place, int mostAge) {
        return ages.getInt(place) > mostAge && lp.isBasic(logical(place));
    }

    /** Adds those of some distinct cuts that it lacks, in place while the LP has room. Returns whether there are any. */
    public boolean add(List<Cut> wanted) {
        List<Cut> more = new ArrayList<>();
        for (Cut cut : wanted) {
            if (!contains(cut)) {
                more.add(cut);
            }
        }
        if (more.isEmpty()) {
            return false;
        }
        if (lp.hasRoomFor(more.size()) || agedCount() == 0) {
            append(more);
            lp.addRows(rows(more).build(lp.columnCount()));
        } else {
            replace(SLACK_NODES, more);
        }
        return true;
    }

    private int agedCount() {
        int count = 0;
        for (int k = 0; k < cuts.size(); k++) {
            count += isAged(k, SLACK_NODES) ? 1 : 0;
        }
        return count;
    }

    /** To be called between nodes. */
    public void removeAged() {
        if (agedCount() > AGED_ROWS + AGED_SHARE * lp.rowCount()) {
            replace(SLACK_NODES, List.of());
        }
    }

    /** Removes the cuts beyond this age and adds others, in one rebuild of the LP. */
    void replace(int mostAge, List<Cut> more) {
        boolean[] doomed = new boolean[lp.rowCount()];
        placeOf.clear();
        int kept = 0;
        for (int k = 0; k < cuts.size(); k++) {
            doomed[permanentRows + k] = isAged(k, mostAge);
            if (!doomed[permanentRows + k]) {
                placeOf.put(cuts.get(k), kept);
                cuts.set(kept, cuts.get(k));
                ages.set(kept++, ages.getInt(k));
            }
        }
        if (kept < cuts.size() || !more.isEmpty()) {
            cuts.subList(kept, cuts.size()).clear();
            ages.size(kept);
            append(more);
            lp.replaceRows(doomed, rows(more).build(lp.columnCount()));
        }
    }

    private void append(List<Cut> more) {
        for (Cut cut : more) {
            placeOf.put(cut, cuts.size());
            cuts.add(cut);
            ages.add(0);
        }
    }

    static RowsBuilder rows(List<Cut> more) {
        RowsBuilder rows = new RowsBuilder();
        for (Cut cut : more) {
            for (int k = 0; k < cut.index.length; k++) {
                rows.term(cut.index[k], cut.value[k]);
            }
            rows.endRow(Double.NEGATIVE_INFINITY, cut.side);
        }
        return rows;
    }

    /** Removes the cuts that are slack now. */
    public void removeSlack() {
        replace(-1, List.of());
    }

    public Basis basis() {
        List<Cut> binding = new ArrayList<>();
        for (int k = 0; k < cuts.size(); k++) {
            if (!lp.isBasic(logical(k))) {
                binding.add(cuts.get(k));
            }
        }
        return new Basis(lp.basis(), List.copyOf(binding));
    }

    /** Goes on from a basis, and first brings back those of its binding cuts that the LP lacks. */
    public void load(Basis basis) {
        List<Cut> missing = new ArrayList<>();
        for (Cut cut : basis.binding()) {
            if (contains(cut)) {
                ages.set(place(cut), 0);
            } else {
                missing.add(cut);
            }
        }
        add(missing);
        BitSet binds = new BitSet();
        for (Cut cut : basis.binding()) {
            binds.set(place(cut));
        }
        BasisSnapshot snapshot = basis.snapshot().prefix(logical(0), logical(cuts.size()));
        for (int k = 0; k < cuts.size(); k++) {
            snapshot.set(logical(k), !binds.get(k), false);
        }
        budget.charge(20L * basis.binding().size());
        lp.setBasis(snapshot);
    }
}
