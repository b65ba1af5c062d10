package dev.afp.sparse;

/** Unwinds a search whose final stop came during a long step; see {@link Budget#abandonOnStop}. */
public final class Abandoned extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Abandoned() {
        super("the search was stopped", null, false, false);
    }
}
