package dev.afp.lp.factor;

import java.util.Arrays;

/** Lines of the active submatrix, in doubly linked lists by their number of nonzeros. */
final class CountLists {
    final int[] first;
    final int[] next;

    /** The predecessor, or {@code -1 - count} for the head of a list. */
    private final int[] previous;

    CountLists(int size) {
        first = new int[size + 1];
        next = new int[size];
        previous = new int[size];
    }

    void clear(int largestCount) {
        Arrays.fill(first, 0, largestCount + 1, -1);
    }

    void insert(int line, int count) {
        int successor = first[count];
        first[count] = line;
        next[line] = successor;
        previous[line] = -1 - count;
        if (successor >= 0) {
            previous[successor] = line;
        }
    }

    void remove(int line) {
        int successor = next[line];
        int predecessor = previous[line];
        if (predecessor >= 0) {
            next[predecessor] = successor;
        } else {
            first[-1 - predecessor] = successor;
        }
        if (successor >= 0) {
            previous[successor] = predecessor;
        }
    }
}
