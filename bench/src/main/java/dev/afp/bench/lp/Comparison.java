package dev.afp.bench.lp;

import dev.afp.bench.support.Means;
import dev.afp.bench.support.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table of times beside HiGHS's and ojAlgo's, with its summary. */
public final class Comparison {
    private final String title;
    private final double shift;
    private final Table table =
            new Table("model", "AFP ms", "HiGHS ms", "ratio", "AFP pivots", "HiGHS pivots", "ojAlgo ms");
    private final List<Timing> ours = new ArrayList<>();
    private final List<Timing> theirs = new ArrayList<>();
    private final List<Timing> ojAlgo = new ArrayList<>();
    private String worstModel = "";
    private double worstRatio;
    private int wrong;

    /** {@code shift} is that of the geometric mean, in seconds. */
    public Comparison(String title, double shift) {
        this.title = title;
        this.shift = shift;
    }

    public void add(String model, Timing afp, Timing highs, @Nullable Timing other) {
        boolean agrees = Double.isNaN(highs.objective()) || Means.agree(afp.objective(), highs.objective(), 1e-6);
        double ratio = afp.seconds() / highs.seconds();
        wrong += agrees ? 0 : 1;
        ours.add(afp);
        theirs.add(highs);
        boolean solved = other != null && Means.agree(other.objective(), afp.objective(), 1e-6);
        if (other != null) {
            ojAlgo.add(solved ? other : Timing.FAILED);
        }
        if (ratio > worstRatio) {
            worstRatio = ratio;
            worstModel = model;
        }
        table.show(
                model + (agrees ? "" : " WRONG"),
                1000 * afp.seconds(),
                1000 * highs.seconds(),
                ratio,
                afp.pivots(),
                highs.pivots(),
                other == null ? "" : solved ? Table.brief(1000 * other.seconds()) : "failed");
    }

    public int wrong() {
        return wrong;
    }

    private double mean(Stream<Timing> timings) {
        return Means.shiftedGeometric(timings.mapToDouble(Timing::seconds), shift);
    }

    @Override
    public String toString() {
        double pivots = (double) ours.stream().mapToLong(Timing::pivots).sum()
                / theirs.stream().mapToLong(Timing::pivots).sum();
        String text = "## " + title + "\n\nAgainst HiGHS on " + ours.size() + " models: time "
                + Table.brief(mean(ours.stream()) / mean(theirs.stream())) + "x, worst " + Table.brief(worstRatio)
                + "x (" + worstModel + "), pivots " + Table.brief(pivots) + "x.";
        int[] solved = IntStream.range(0, ojAlgo.size())
                .filter(k -> Double.isFinite(ojAlgo.get(k).seconds()))
                .toArray();
        if (!ojAlgo.isEmpty()) {
            double ratio = mean(Arrays.stream(solved).mapToObj(ours::get))
                    / mean(Arrays.stream(solved).mapToObj(ojAlgo::get));
            text += " Against ojAlgo on the " + solved.length + " that it solved: time " + Table.brief(ratio) + "x.";
        }
        return text + "\n\n" + table;
    }
}
