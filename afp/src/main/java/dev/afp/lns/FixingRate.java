package dev.afp.lns;

/** The share of variables that a neighbourhood fixes. It falls after an easy sub-MIP and rises after a hard one. */
final class FixingRate {
    private double free;
    private double step = 1.6;

    FixingRate(double freeShare) {
        free = freeShare;
    }

    double value() {
        return 1 - free;
    }

    void update(boolean searchedToTheEnd, boolean improved) {
        if (searchedToTheEnd) {
            free = Math.min(0.9, free * (improved ? Math.sqrt(step) : step));
        } else if (!improved) {
            free = Math.max(1e-4, free / step);
        }
        step = 1.15 + 0.85 * (step - 1.15);
    }
}
