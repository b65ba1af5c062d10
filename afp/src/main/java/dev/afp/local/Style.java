package dev.afp.local;

/**
 * How a walk weighs violations, and gets out of a local minimum. No style suits all models, and one that suits a model
 * mostly succeeds soon, so episodes take them in turn.
 *
 * @param slope what a violated row counts for each mean coefficient by which it is missed, beside a half for being violated
 * @param daring the share of local minima that it leaves by a move that loses
 * @param growth the share of its weight that a row gains when it is bumped, beside 1
 * @param memory the weight that a row has gained, on average, when all weights decay
 */
record Style(double slope, double daring, double growth, double memory) {
    /** Steers by the sizes of violations. It is the style for improving a solution. */
    static final Style BY_SIZE = new Style(0.5, 0.25, 0, 30);

    /** Steers by their number, which a big-M does not distort. */
    static final Style BY_COUNT = new Style(0.05, 0.05, 0, 30);

    /** The same, with weights that grow fast enough to push a violation along a chain of rows. */
    static final Style INSISTENT = new Style(0.05, 0.05, 0.03, 300);

    /** For an episode that looks for a first solution. */
    static Style ofEpisode(int episode) {
        return episode % 3 == 0 ? INSISTENT : episode % 3 == 1 ? BY_SIZE : BY_COUNT;
    }
}
