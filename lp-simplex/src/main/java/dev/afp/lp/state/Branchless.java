package dev.afp.lp.state;

/** Tests whose outcome no branch predictor can guess, as arithmetic. */
public final class Branchless {
    private Branchless() {}

    /** 1 if the value is above zero, else 0. */
    public static int isPositive(double value) {
        return (int) (Double.doubleToRawLongBits(0.0 - value) >>> 63);
    }
}
