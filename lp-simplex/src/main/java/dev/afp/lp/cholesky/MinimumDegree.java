package dev.afp.lp.cholesky;

import dev.afp.sparse.Budget;
import dev.afp.sparse.SparseMatrix;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Approximate minimum degree (Amestoy, Davis and Duff, 1996), with pivots chosen by the fill that their degree implies
 * (Rothberg and Eisenstat, 1998). It works on the quotient graph: an eliminated node becomes an <em>element</em>, which stands
 * for the clique of its neighbours. Nodes with the same neighbours merge, and then have a weight.
 */
public final class MinimumDegree {

    private final int size;
    private final Budget budget;

    /** For a node, its elements and then its neighbours; for an element, its nodes. */
    private final int[][] lists;

    private final int[] elementCount;
    private final int[] length;

    /** The nodes that a node stands for; 0 once it is merged, eliminated or put off. */
    private final int[] weight;

    /** For a node, a bound on the weight of its neighbours; for an element, the weight of its nodes, or -1 once it is absorbed. */
    private final int[] degree;

    /** For an element, its weight outside the present pivot's; valid if its stamp is that pivot's. */
    private final int[] outside;

    private final int[] stamp;
    private final int[] inPivot;
    private final int[] hash;
    private final int[] hashHead;
    private final int[] hashNext;
    private final int[] mergedNext;
    private final int[] mergedLast;
    private final int[] members;
    private final DegreeLists queue;
    private final IntArrayList order = new IntArrayList();
    private final IntArrayList putOff = new IntArrayList();

    private int memberCount;
    private int time;

    private double multiplications;

    private MinimumDegree(int size, Budget budget) {
        this.size = size;
        this.budget = budget;
        lists = new int[size][];
        elementCount = new int[size];
        length = new int[size];
        weight = new int[size];
        degree = new int[size];
        outside = new int[size];
        stamp = new int[size];
        inPivot = new int[size];
        hash = new int[size];
        hashHead = new int[size];
        hashNext = new int[size];
        mergedNext = new int[size];
        mergedLast = new int[size];
        members = new int[size];
        queue = new DegreeLists(size);
        Arrays.fill(hashHead, -1);
        Arrays.fill(mergedNext, -1);
        Arrays.fill(inPivot, -1);
    }

    /**
     * Orders a graph, the first pivot first. Null if the factorisation would surely take more than so many multiplications, or at the final stop.
     *
     * @param graph a symmetric pattern without its diagonal
     * @param first nodes that go before all others; no two of them may be neighbours
     * @param mostDegree nodes with more neighbours go last
     */
    public static int @Nullable [] of(
            SparseMatrix graph, boolean[] first, double mostDegree, double mostMultiplications, Budget budget) {
        MinimumDegree run = new MinimumDegree(graph.lines(), budget);
        run.load(graph, first, mostDegree);
        while (run.order.size() + run.putOff.size() < run.size) {
            if (run.multiplications > mostMultiplications || budget.stopped()) {
                return null;
            }
            run.eliminate(run.queue.takeLeast());
        }
        run.order.addAll(run.putOff);
        return run.order.toIntArray();
    }

    private void load(SparseMatrix graph, boolean[] first, double mostDegree) {
        for (int i = 0; i < size; i++) {
            mergedLast[i] = i;
            if (first[i]) {
                order.add(i);
                count(1, graph.length(i));
            } else if (graph.length(i) > mostDegree) {
                putOff.add(i);
            } else {
                weight[i] = 1;
            }
        }
        for (int i = 0; i < size; i++) {
            loadList(graph, first, i);
        }
        for (int i = size - 1; i >= 0; i--) {
            if (weight[i] > 0) {
                long bound = (long) length[i] - elementCount[i];
                for (int k = 0; k < elementCount[i]; k++) {
                    bound += degree[lists[i][k]] - 1;
                }
                degree[i] = (int) Math.min(bound, size);
                queue.add(i, degree[i]);
            }
        }
        budget.charge(6L * graph.nonzeros() + 30L * size);
    }

    private void loadList(SparseMatrix graph, boolean[] first, int i) {
        int[] list = new int[weight[i] > 0 || first[i] ? graph.length(i) : 0];
        lists[i] = list;
        for (int k = 0; k < list.length; k++) {
            int other = graph.index[graph.start[i] + k];
            if (first[other]) {
                list[length[i]++] = list[elementCount[i]];
                list[elementCount[i]++] = other;
            } else if (weight[other] > 0) {
                list[length[i]++] = other;
            }
        }
        degree[i] = first[i] ? length[i] : 0;
    }

    /** Counts so many pivots, with so many rows below them. */
    private void count(double pivots, double below) {

        multiplications += pivots * (below * below + below * pivots + pivots * pivots / 3) / 2;
    }

    private void eliminate(int pivot) {
        int before = order.size();
        emit(pivot);
        gather(pivot);
        time++;
        for (int k = 0; k < memberCount; k++) {
            measureElements(members[k]);
        }
        for (int k = 0; k < memberCount; k++) {
            prune(members[k], pivot);
        }
        for (int k = 0; k < memberCount; k++) {
            mergeTwins(members[k]);
        }
        int kept = 0;
        int total = 0;
        for (int k = 0; k < memberCount; k++) {
            total += weight[members[k]];
            members[kept] = members[k];
            kept += weight[members[k]] > 0 ? 1 : 0;
        }
        lists[pivot] = Arrays.copyOf(members, kept);
        length[pivot] = kept;
        degree[pivot] = total;
        for (int k = 0; k < kept; k++) {
            requeue(members[k], total);
        }
        count(order.size() - before, total);
        budget.charge(30 + 20L * memberCount);
    }

    private void emit(int node) {
        for (int i = node; i >= 0; i = mergedNext[i]) {
            order.add(i);
        }
        weight[node] = 0;
    }

    /** Collects the pivot's neighbours, and absorbs its elements. */
    private void gather(int pivot) {
        memberCount = 0;
        int[] list = lists[pivot];
        for (int k = 0; k < elementCount[pivot]; k++) {
            int element = list[k];
            if (degree[element] >= 0) {
                gather(lists[element], 0, length[element], pivot);
                absorb(element);
            }
        }
        gather(list, elementCount[pivot], length[pivot], pivot);
    }

    private void gather(int[] nodes, int from, int to, int pivot) {
        for (int k = from; k < to; k++) {
            int i = nodes[k];
            if (weight[i] > 0 && inPivot[i] != pivot) {
                inPivot[i] = pivot;
                members[memberCount++] = i;
                queue.remove(i);
            }
        }
    }

    private void absorb(int element) {
        degree[element] = -1;
        lists[element] = IntArrays.EMPTY_ARRAY;
    }

    private void measureElements(int i) {
        int[] list = lists[i];
        for (int k = 0; k < elementCount[i]; k++) {
            int element = list[k];
            outside[element] = (stamp[element] == time ? outside[element] : degree[element]) - weight[i];
            stamp[element] = time;
        }
        budget.charge(3L * length[i]);
    }

    /** Drops what the new element covers from a node's list, and bounds its degree outside that element. */
    private void prune(int i, int pivot) {
        int[] list = lists[i];
        int kept = 0;
        long beyond = 0;
        int sum = 0;
        for (int k = 0; k < elementCount[i]; k++) {
            int element = list[k];
            if (degree[element] >= 0 && outside[element] > 0) {
                beyond += outside[element];
                sum += element;
                list[kept++] = element;
            } else {
                absorb(element);
            }
        }
        int elements = kept;
        for (int k = elementCount[i]; k < length[i]; k++) {
            int other = list[k];
            if (weight[other] > 0 && inPivot[other] != pivot) {
                beyond += weight[other];
                sum += other;
                list[kept++] = other;
            }
        }
        if (kept == 0) {
            emit(i);
            return;
        }
        // The pivot, or an element that it has absorbed, has left the list, so there is room.
        list[kept] = list[elements];
        list[elements] = pivot;
        elementCount[i] = elements + 1;
        length[i] = kept + 1;
        degree[i] = (int) Math.min(degree[i], beyond);
        hash[i] = Math.floorMod(sum, size);
        hashNext[i] = hashHead[hash[i]];
        hashHead[hash[i]] = i;
    }

    /** Merges the nodes with equal lists among those of this one's hash. */
    private void mergeTwins(int node) {
        if (weight[node] == 0) {
            return;
        }
        for (int i = hashHead[hash[node]]; i >= 0 && hashNext[i] >= 0; i = hashNext[i]) {
            if (weight[i] > 0) {
                time++;
                for (int k = 0; k < length[i]; k++) {
                    stamp[lists[i][k]] = time;
                }
                for (int twin = hashNext[i]; twin >= 0; twin = hashNext[twin]) {
                    if (weight[twin] > 0 && length[twin] == length[i] && isStamped(twin)) {
                        weight[i] += weight[twin];
                        weight[twin] = 0;
                        mergedNext[mergedLast[i]] = twin;
                        mergedLast[i] = mergedLast[twin];
                    }
                }
            }
        }
        hashHead[hash[node]] = -1;
    }

    private boolean isStamped(int node) {
        for (int k = 0; k < length[node]; k++) {
            if (stamp[lists[node][k]] != time) {
                return false;
            }
        }
        return true;
    }

    /** The key is the root of the fill for each node eliminated: the pairs of neighbours, less those in the newest clique. */
    private void requeue(int i, int cliqueWeight) {
        double clique = cliqueWeight - weight[i];
        degree[i] = (int) Math.min(degree[i] + clique, size - order.size() - weight[i]);
        double fill = (double) degree[i] * degree[i] - clique * clique;

        queue.add(i, (int) Math.sqrt(Math.max(0, fill) / weight[i]));
    }
}
