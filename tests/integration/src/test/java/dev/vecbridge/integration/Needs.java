package dev.vecbridge.integration;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.vecbridge.kernel.Backend;
import java.nio.file.Path;

/** What a test needs of the machine. */
final class Needs {
    private Needs() {}

    /** Skips the test, or fails it in CI, where nothing may be lacking. */
    static <T> T lacking(String reason) {
        return "true".equals(System.getenv("CI")) ? fail(reason) : abort(reason);
    }

    static void nativeBackend() {
        Backend.active().fallbackReason().ifPresent(Needs::lacking);
    }

    /** Returns a public test file, or skips the test if their folder wasn't given. */
    static Path testData(String name) {
        String folder = System.getProperty("vecbridge.testdata", "");
        assumeFalse(folder.isEmpty(), "-Dvecbridge.testdata is not set");
        return Path.of(folder, name);
    }
}
