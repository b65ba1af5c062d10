/** The immutable model and the linear-programming solver. */
@SuppressWarnings("requires-automatic")
module dev.afp.lp {
    requires static transitive org.jspecify;
    requires it.unimi.dsi.fastutil.core;

    exports dev.afp.model;
    exports dev.afp.lp;
    exports dev.afp.sparse to
            dev.afp,
            dev.afp.io;
    exports dev.afp.serial to
            dev.afp;
    exports dev.afp.numerics to
            dev.afp;
    exports dev.afp.problem to
            dev.afp;
    exports dev.afp.lp.engine to
            dev.afp;
    exports dev.afp.lp.firstorder to
            dev.afp;
    exports dev.afp.lp.state to
            dev.afp;
}
