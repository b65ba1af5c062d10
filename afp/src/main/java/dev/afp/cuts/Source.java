package dev.afp.cuts;

/** The separators, in the order in which they run. */
enum Source {
    IMPLICATIONS,
    AGGREGATION,
    CUT_SETS,
    TABLEAU_ROWS
}
