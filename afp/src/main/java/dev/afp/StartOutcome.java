package dev.afp;

/** What became of a start, or of a point that was handed in. The command line writes these names in lower case. */
public enum StartOutcome {
    /** It was a solution as it stood. */
    TAKEN,
    /** It lacked values, and a solution has been found that keeps the given integers. */
    COMPLETED,
    /** It broke the model, and a solution has been found near it. */
    REPAIRED,
    /** It gave no solution, or none that beats the best so far. A model without integer variables uses no start. */
    DROPPED
}
