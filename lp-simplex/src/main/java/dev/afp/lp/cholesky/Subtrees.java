package dev.afp.lp.cholesky;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;

/** Deals independent subtrees of supernodes out to threads. Their ancestors are left for one thread to do afterwards. */
final class Subtrees {
    /** A subtree has at most a thread's share of the work, divided by this. */
    private static final int PIECES = 4;

    private Subtrees() {}

    /** Each thread's supernodes, in an order in which it can do them. One thread gets none. */
    static List<IntArrayList> deal(Supernodes structure, int threads) {
        List<IntArrayList> dealt = new ArrayList<>();
        for (int thread = 0; thread < threads; thread++) {
            dealt.add(new IntArrayList());
        }
        if (threads == 1) {
            return dealt;
        }
        long[] subtreeWork = structure.work.clone();
        for (int s = 0; s < structure.count; s++) {
            if (structure.parent[s] >= 0) {
                subtreeWork[structure.parent[s]] += subtreeWork[s];
            }
        }
        long most = structure.factorWork() / (PIECES * (long) threads);
        long[] load = new long[threads];
        int from = 0;
        for (int s = 0; s < structure.count; s++) {
            if (subtreeWork[s] > most) {
                from = s + 1;
            } else if (structure.parent[s] < 0 || subtreeWork[structure.parent[s]] > most) {
                int idlest = leastLoaded(load);
                load[idlest] += subtreeWork[s];
                while (from <= s) {
                    dealt.get(idlest).add(from++);
                }
            }
        }
        return dealt;
    }

    private static int leastLoaded(long[] load) {
        int least = 0;
        for (int thread = 1; thread < load.length; thread++) {
            least = load[thread] < load[least] ? thread : least;
        }
        return least;
    }
}
