import org.jspecify.annotations.NullMarked;

/** Loads the kernel library and calls it. Only the core may use it, since nothing here checks an argument. */
@NullMarked
@SuppressWarnings("module") // The core is compiled after this module.
module dev.vecbridge.bindings {
    requires static org.jspecify;

    exports dev.vecbridge.bindings to
            dev.vecbridge;
}
