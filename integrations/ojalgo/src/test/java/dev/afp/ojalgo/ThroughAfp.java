package dev.afp.ojalgo;

import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeTestExecutionCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.ojalgo.optimisation.ExpressionsBasedModel;

/** Adds the plug-in before each of ojAlgo's own tests, some of which clear it, and says how many models it has solved. */
public final class ThroughAfp implements BeforeTestExecutionCallback, AfterAllCallback {
    private int solved;

    @Override
    public void beforeTestExecution(ExtensionContext context) {
        ExpressionsBasedModel.clearIntegrations();
        ExpressionsBasedModel.addIntegration(AfpIntegration.INSTANCE.withOptionsModifier(options -> solved++));
    }

    @Override
    public void afterAll(ExtensionContext context) {
        System.out.println(context.getDisplayName() + ": AFP has solved " + solved + " models so far");
    }
}
