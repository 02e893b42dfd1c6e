package dev.vecbridge.kernel;

import dev.vecbridge.kernel.dispatch.Selection;
import dev.vecbridge.kernel.dispatch.Target;
import java.util.Optional;

/**
 * Tells which code runs the batch operations: the SIMD C library, or Java. It is chosen once, on first use.
 *
 * <p>{@code -Dvecbridge.backend=auto}, the default, takes C if it loads, and otherwise logs a warning to the
 * {@link System.Logger} {@code dev.vecbridge} and takes Java. {@code native} makes that an error, and {@code java}
 * never loads C. {@code -Dvecbridge.isa=avx512|avx2|sse2|neon|plain} picks an instruction set in place of the fastest.
 */
public final class Backend {
    private static final Backend ACTIVE = new Backend();

    private Backend() {}

    /**
     * Returns the backend of this JVM.
     *
     * @throws IllegalStateException if a property has a bad value, or {@code native} is asked for and can't be had;
     *     every batch operation then throws the same
     */
    public static Backend active() {
        Selection.get();
        return ACTIVE;
    }

    /** Tells whether the C library runs the kernels. */
    public boolean isNative() {
        return Selection.get().target() != Target.JAVA;
    }

    /** Returns the instruction set as {@code -Dvecbridge.isa} names it, or {@code java} on the Java backend. */
    public String isa() {
        return Selection.get().target().toString();
    }

    /** Returns why the Java backend runs and how to change that, or nothing on the native backend. */
    public Optional<String> fallbackReason() {
        return Optional.ofNullable(Selection.get().reason());
    }

    /** Returns {@code java}, or {@code native} and the instruction set, as in {@code native (avx512)}. */
    @Override
    public String toString() {
        return isNative() ? "native (" + isa() + ")" : "java";
    }
}
