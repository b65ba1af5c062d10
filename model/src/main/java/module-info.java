/** The immutable model, its builder and its check. */
@SuppressWarnings("requires-automatic")
module dev.afp.model {
    requires static transitive org.jspecify;
    requires it.unimi.dsi.fastutil.core;

    exports dev.afp.model;
    exports dev.afp.sparse to
            dev.afp,
            dev.afp.io,
            dev.afp.lp;
    exports dev.afp.serial to
            dev.afp;
    exports dev.afp.numerics to
            dev.afp,
            dev.afp.io,
            dev.afp.lp;
    exports dev.afp.problem to
            dev.afp,
            dev.afp.io,
            dev.afp.lp;
}
