package dev.afp.lp.cholesky;

import java.util.Arrays;

/** Nodes in doubly linked lists by a small key, so that one of the least key can be taken. */
final class DegreeLists {
    private final int[] head;
    private final int[] next;
    private final int[] previous;
    private final int[] key;
    private int least;

    /** Keys go from 0 to the number of nodes. */
    DegreeLists(int nodes) {
        head = new int[nodes + 1];
        next = new int[nodes];
        previous = new int[nodes];
        key = new int[nodes];
        Arrays.fill(head, -1);
    }

    void add(int node, int value) {
        key[node] = value;
        next[node] = head[value];
        previous[node] = -1;
        if (head[value] >= 0) {
            previous[head[value]] = node;
        }
        head[value] = node;
        least = Math.min(least, value);
    }

    void remove(int node) {
        if (previous[node] >= 0) {
            next[previous[node]] = next[node];
        } else {
            head[key[node]] = next[node];
        }
        if (next[node] >= 0) {
            previous[next[node]] = previous[node];
        }
    }

    /** There must be a node left. */
    int takeLeast() {
        while (head[least] < 0) {
            least++;
        }
        int node = head[least];
        remove(node);
        return node;
    }
}
