package dev.afp.model;

import dev.afp.numerics.Tolerances;

/** A continuous piecewise linear function through corners, given as x, y, x, y and so on. Its outer pieces have no end. */
record Polyline(double[] corners) {
    int pieces() {
        return corners.length / 2 - 1;
    }

    double x(int corner) {
        return corners[2 * corner];
    }

    double y(int corner) {
        return corners[2 * corner + 1];
    }

    double slope(int piece) {
        return (y(piece + 1) - y(piece)) / (x(piece + 1) - x(piece));
    }

    /** The last piece that starts at or below x; the first if there is none. */
    int pieceOf(double x) {
        int low = 0;
        int high = pieces() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (x(middle) <= x) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    /** The value, also at an infinite x. */
    double at(double x) {
        int piece = pieceOf(x);
        int corner = x >= x(piece + 1) ? piece + 1 : piece;
        return slope(piece) == 0 ? y(corner) : y(corner) + slope(piece) * (x - x(corner));
    }

    /** Whether the slopes of these pieces never fall, or with a sign of -1 never rise, by more than rounding. */
    boolean isConvex(int first, int last, double sign) {
        for (int piece = first; piece < last; piece++) {
            if (sign * (slope(piece + 1) - slope(piece)) < -Tolerances.SUM_ROUNDING * Math.abs(slope(piece))) {
                return false;
            }
        }
        return true;
    }
}
