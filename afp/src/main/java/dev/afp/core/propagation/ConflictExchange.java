package dev.afp.core.propagation;

import dev.afp.core.ConflictPool;

/** Passes clauses and global bounds between one domain and its problem's {@link ConflictPool}. */
public final class ConflictExchange {
    private final Domain domain;
    private final ConflictPool pool;
    private int cursor;
    /** The changes on the trail before this place have been passed on. */
    private int published;

    /** Whatever the domain holds before its first decision must hold for all better solutions. */
    public ConflictExchange(Domain domain, ConflictPool pool) {
        this.domain = domain;
        this.pool = pool;
    }

    public boolean hasNews() {
        return cursor < pool.size();
    }

    /** Passes on a clause that the domain has. A single literal comes back at the next trade, and then holds for good. */
    void publish(int[] clause) {
        boolean isCurrent = !hasNews();
        pool.add(clause);
        cursor = isCurrent && clause.length > 2 ? pool.size() : cursor;
    }

    /** Gives and takes what is new, without propagating. No decision may be in force. */
    public void trade() {
        Trail trail = domain.trail;
        if (hasNews()) {
            domain.clauses().thin();
        }
        for (; published < trail.size; published++) {
            if (domain.isLiteral(published)) {
                pool.add(new int[] {trail.side[published], (int) trail.after[published]});
            }
        }
        for (; cursor < pool.size() && !domain.hasConflict(); cursor++) {
            domain.clauses().adopt(pool.get(cursor));
        }
    }
}
