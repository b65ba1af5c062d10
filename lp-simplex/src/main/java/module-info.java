/** The linear-programming solver. */
@SuppressWarnings("requires-automatic")
module dev.afp.lp {
    requires transitive dev.afp.model;
    requires it.unimi.dsi.fastutil.core;

    exports dev.afp.lp;
    exports dev.afp.lp.engine to
            dev.afp;
    exports dev.afp.lp.firstorder to
            dev.afp;
    exports dev.afp.lp.interior to
            dev.afp;
    exports dev.afp.lp.cholesky to
            dev.afp;
    exports dev.afp.lp.start to
            dev.afp;
    exports dev.afp.lp.state to
            dev.afp;
}
