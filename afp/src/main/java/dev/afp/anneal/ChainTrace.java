package dev.afp.anneal;

import dev.afp.pump.PumpObserver;
import java.util.ArrayList;
import java.util.List;

/**
 * Holds a chain's iterations back until the chains meet, so that their order does not depend on the threads. Of n chains,
 * the k-th has the runs k, k + n, k + 2n and so on.
 */
final class ChainTrace implements PumpObserver {
    private final int chain;
    private final int chains;
    private final List<Iteration> held = new ArrayList<>();

    /** The chain's number starts at 0. */
    ChainTrace(int chain, int chains) {
        this.chain = chain;
        this.chains = chains;
    }

    @Override
    public void iterated(Iteration iteration) {
        held.add(iteration.inRun((iteration.run() - 1) * chains + chain + 1));
    }

    /** Those since the last call. */
    List<Iteration> take() {
        List<Iteration> taken = List.copyOf(held);
        held.clear();
        return taken;
    }
}
