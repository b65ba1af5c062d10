package dev.afp.model;

/** A model that can be built but not solved, such as one whose objective is not convex. The message names the cause. */
public final class UnsupportedModelException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    /**
     * Makes one.
     *
     * @param cause what is not supported, and where
     */
    public UnsupportedModelException(String cause) {
        super(cause);
    }
}
