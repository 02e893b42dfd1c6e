package dev.vecbridge.kernel;

import static org.junit.jupiter.api.Assertions.assertNotEquals;

import dev.vecbridge.bindings.NativeLibrary;
import dev.vecbridge.kernel.dispatch.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Everything that can run a kernel here. For {@code @MethodSource(Targets.ALL)}. */
public final class Targets {
    public static final String ALL = "dev.vecbridge.kernel.Targets#all";

    private Targets() {}

    /** Returns Java and each instruction set of this CPU. In CI, it fails if the native library is missing. */
    public static List<Target> all() {
        List<Target> targets = new ArrayList<>(List.of(Target.JAVA));
        Optional<String> failure = NativeLibrary.failure();
        if (failure.isEmpty()) {
            targets.addAll(Target.supportedByLibrary());
        } else {
            assertNotEquals("true", System.getenv("CI"), failure.get());
        }
        return targets;
    }
}
