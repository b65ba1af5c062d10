package dev.afp.portfolio;

import dev.afp.search.Search;
import org.jspecify.annotations.Nullable;

/**
 * Where the threads meet, at fixed counts of their own work, to pass the best solution round. What a thread knows at any
 * point of its work is therefore the same in every run.
 */
final class Exchange {
    private int members;
    private int arrived;
    private long round;
    private boolean finishing;
    private boolean finished;
    private @Nullable Offer offered;
    private @Nullable Offer agreed;

    private record Offer(double[] point, double objective, int member) {}

    Exchange(int members) {
        this.members = members;
    }

    /** Waits for the others, and takes over the best solution. Returns whether the search is over. */
    synchronized boolean meet(Search search, int member) {
        offer(search, member);
        long current = round;
        if (++arrived == members) {
            closeRound();
        }
        try {
            while (round == current) {
                wait();
            }
        } catch (InterruptedException interrupt) {
            Thread.currentThread().interrupt();
            arrived -= round == current ? 1 : 0;
            return true;
        }
        if (agreed != null) {
            search.adopt(agreed.point(), agreed.objective());
        }
        return finished;
    }

    /** Leaves for good. If {@code ends}, the others stop at their next meeting. */
    synchronized void leave(Search search, int member, boolean ends) {
        offer(search, member);
        finishing |= ends;
        if (--members == arrived) {
            closeRound();
        }
    }

    private void offer(Search search, int member) {
        double[] point = search.incumbent();
        double objective = search.objective();
        if (point != null
                && (offered == null
                        || objective < offered.objective()
                        || (objective == offered.objective() && member < offered.member()))) {
            offered = new Offer(point, objective, member);
        }
    }

    private void closeRound() {
        agreed = offered;
        finished = finishing;
        arrived = 0;
        round++;
        notifyAll();
    }
}
