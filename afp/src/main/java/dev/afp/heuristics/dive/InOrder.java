package dev.afp.heuristics.dive;

import dev.afp.core.propagation.Domain;
import dev.afp.numerics.Tolerances;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;

/** Gives columns, in a fixed order, their wanted whole values or the nearest that are left. */
public final class InOrder implements Rule {
    /** A general integer whose values fail one after another is passed over after so many. */
    private static final int MOST_TRIES = 8;

    private final Domain domain;
    private final int[] order;
    private final int count;
    private final double[] wanted;

    /** The place in the order at which each decision was made. */
    private final IntArrayList placeAtDepth = new IntArrayList();

    private final BitSet counted = new BitSet();
    private int place;
    private int lastPlace = -1;
    private int tries;
    private int passedOver;
    private int enough = Integer.MAX_VALUE;
    private boolean[] integer = new boolean[0];
    private int countedUpTo;
    private int fixed;

    public InOrder(Domain domain, int[] order, int count, double[] wanted) {
        this.domain = domain;
        this.order = order;
        this.count = count;
        this.wanted = wanted;
    }

    /** Ends as soon as decisions and propagation have fixed so many of the integer columns. */
    public void stopAt(int columns, boolean[] isInteger) {
        enough = columns;
        integer = isInteger;
    }

    /**
     * Runs to the end, passing over at most {@code patience} columns, writes the values back, and undoes all decisions.
     *
     * @return whether no column was passed over
     */
    public boolean round(Dive dive, int patience) {
        dive.recoverBy(Dive.Recovery.PASS_OVER, patience);
        Dive.State state = dive.run(this);
        if (state == Dive.State.DEAD_END) {
            dive.retreat(Math.max(0, dive.depth() - 1), this);
        }
        for (int k = 0; k < count; k++) {
            wanted[order[k]] = nearest(order[k]);
        }
        dive.retreat(0, this);
        return state == Dive.State.COMPLETE && passedOver == 0;
    }

    private double nearest(int j) {
        return Tolerances.clamp(wanted[j], Math.ceil(domain.lower[j]), Math.floor(domain.upper[j]));
    }

    @Override
    public Dive.State step(Dive dive) {
        while (place < count && domain.isFixed(order[place])) {
            place++;
        }
        if (place == count || hasEnough()) {
            return Dive.State.COMPLETE;
        }
        tries = place == lastPlace ? tries + 1 : 0;
        lastPlace = place;
        if (tries > MOST_TRIES) {
            passOver();
            return Dive.State.OPEN;
        }
        placeAtDepth.size(dive.depth());
        placeAtDepth.add(place);
        return dive.decideTowards(order[place], nearest(order[place]));
    }

    private boolean hasEnough() {
        for (; enough < Integer.MAX_VALUE && countedUpTo < domain.mark(); countedUpTo++) {
            int j = domain.sideAt(countedUpTo) >> 1;
            if (integer[j] && domain.isFixed(j) && !counted.get(j)) {
                counted.set(j);
                fixed++;
            }
        }
        return fixed >= enough;
    }

    @Override
    public void leaving(int depth, int mark) {
        place = placeAtDepth.getInt(depth);
        for (; countedUpTo > mark; countedUpTo--) {
            int j = domain.sideAt(countedUpTo - 1) >> 1;
            fixed -= counted.get(j) ? 1 : 0;
            counted.clear(j);
        }
    }

    @Override
    public void passOver() {
        place++;
        passedOver++;
    }
}
