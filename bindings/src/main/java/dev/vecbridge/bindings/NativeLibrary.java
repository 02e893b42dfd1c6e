package dev.vecbridge.bindings;

import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.SymbolLookup;
import java.lang.invoke.MethodHandle;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The kernel library, loaded when this class is first used. */
public final class NativeLibrary {
    private static final @Nullable SymbolLookup SYMBOLS;
    private static final @Nullable String LOAD_FAILURE;

    static {
        SymbolLookup symbols = null;
        String failure = null;
        try {
            Linker.nativeLinker();
            symbols = Loader.load(Platform.current());
        } catch (LoadException e) {
            failure = e.getMessage();
        } catch (UnsupportedOperationException e) {
            failure = "this JVM can't call native code (" + e
                    + "): set -Dvecbridge.backend=java to say that this is expected";
        }
        SYMBOLS = symbols;
        LOAD_FAILURE = failure;
    }

    private NativeLibrary() {}

    /** Returns why {@link Downcalls} must not be used, or nothing if the library is loaded and matches them. */
    public static Optional<String> failure() {
        if (SYMBOLS == null) {
            return Optional.ofNullable(LOAD_FAILURE);
        }
        String advice = ": use the same version of vecbridge and vecbridge-natives";
        if (SYMBOLS.find("vb_abi_version").isEmpty()) {
            return Optional.of("the native library is not vecbridge's" + advice);
        }
        int version = Downcalls.abiVersion();
        if (version != Abi.ABI_VERSION) {
            return Optional.of("the native library has ABI version " + version + ", not " + Abi.ABI_VERSION + advice);
        }
        for (String function : Abi.FUNCTIONS) {
            if (SYMBOLS.find(function).isEmpty()) {
                return Optional.of("the native library lacks " + function + advice);
            }
        }
        return Downcalls.headerDigest() == Abi.HEADER_DIGEST
                ? Optional.empty()
                : Optional.of("the native library was built from another vecbridge.h" + advice);
    }

    /** Runs a kernel on one instruction set, and tells whether its result is right. There must be no failure. */
    public static boolean passesSelfTest(int isa) {
        return SelfTest.passes(isa);
    }

    /**
     * Links one function. A critical call skips the thread-state transition and accepts heap segments, but holds up the
     * garbage collector until it returns, so callers keep each one short.
     */
    @SuppressWarnings("restricted")
    static MethodHandle link(String name, FunctionDescriptor descriptor) {
        if (SYMBOLS == null) {
            throw new IllegalStateException(LOAD_FAILURE);
        }
        return Linker.nativeLinker()
                .downcallHandle(SYMBOLS.findOrThrow(name), descriptor, Linker.Option.critical(true));
    }

    /** Passes on what a downcall threw. That is never a checked exception, whatever {@code invokeExact} declares. */
    static RuntimeException unchecked(Throwable thrown) {
        if (thrown instanceof Error error) {
            throw error;
        }
        return thrown instanceof RuntimeException exception ? exception : new IllegalStateException(thrown);
    }
}
