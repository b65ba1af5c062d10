/** Readers and writers for MPS, LP and solution files. */
@SuppressWarnings("requires-automatic")
module dev.afp.io {
    requires transitive dev.afp.model;
    requires it.unimi.dsi.fastutil.core;

    exports dev.afp.io;
    exports dev.afp.io.text to
            dev.afp;
}
