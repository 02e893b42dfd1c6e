package dev.vecbridge.math.internal;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

/** Calls through method handles, which are the only way for a library to tell the JIT when to inline. */
public final class Calls {
    /** False, as the JIT knows and javac doesn't. */
    private static final boolean NEVER = Boolean.parseBoolean("false");

    private Calls() {}

    /** Finds a static method of the class that made a lookup. */
    public static MethodHandle find(MethodHandles.Lookup lookup, String name, Class<?> result, Class<?>... parameters) {
        try {
            return lookup.findStatic(lookup.lookupClass(), name, MethodType.methodType(result, parameters));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(e.getMessage(), e);
        }
    }

    /**
     * Returns a constant handle, so that the JIT inlines it after all else. One access to a segment is 900 nodes until
     * it is simplified. At 18,000 the JIT stops inlining the user's code, whose values are then allocated. But what a
     * loop assigns is known to be constant only once the whole method has been read, and then the limit is on the
     * simplified nodes. A loop that starts with its test would be seen through at once.
     */
    public static MethodHandle late(MethodHandle handle) {
        MethodHandle same = handle;
        do {
            if (NEVER) {
                same = same.asFixedArity();
            }
        } while (NEVER);
        return same;
    }

    /** Returns, to be thrown again, what a method that has no checked exception threw. */
    public static RuntimeException unchecked(Throwable thrown) {
        if (thrown instanceof Error error) {
            throw error;
        }
        return (RuntimeException) thrown;
    }
}
