package dev.afp;

/** What the default solver spends most of its work on, once it has a solution. */
public enum Emphasis {
    /** It goes by what has brought gains, and by how near a proof seems. */
    BALANCED(1),
    /** Better solutions: the tree gets a tenth of its usual weight. */
    SOLUTIONS(0.1),
    /** The bound: the tree gets ten times its usual weight. */
    BOUND(10);

    final double proofWeight;

    Emphasis(double proofWeight) {
        this.proofWeight = proofWeight;
    }
}
