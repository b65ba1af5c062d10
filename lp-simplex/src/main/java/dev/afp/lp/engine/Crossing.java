package dev.afp.lp.engine;

import dev.afp.lp.dual.DualPush;
import dev.afp.lp.primal.PrimalPush;
import dev.afp.lp.state.Tableau;
import org.jspecify.annotations.Nullable;

/** The way from a nearly optimal point and its prices to a nearly optimal basis. It can stop after any pivot. */
final class Crossing {
    private final Driver driver;
    private final BasisGuess guess;
    private final double[] duals;
    private @Nullable PrimalPush primal;
    private @Nullable DualPush dual;

    /** The driver must hold the guess's basis. */
    Crossing(Driver driver, BasisGuess guess, double[] duals) {
        this.driver = driver;
        this.guess = guess;
        this.duals = duals;
    }

    /** Goes on until the budget ends, or returns true at the basis. */
    boolean advance() {
        Tableau tableau = driver.tableau;
        if (dual == null) {
            if (primal == null) {
                if (!tableau.rebuild()) {
                    return false;
                }
                primal = new PrimalPush(tableau, guess.point, guess.held);
            }
            if (!primal.advance()) {
                return false;
            }
            dual = new DualPush(driver.dual, tableau, duals, guess.held);
        }
        return dual.advance();
    }
}
