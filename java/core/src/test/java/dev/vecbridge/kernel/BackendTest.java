package dev.vecbridge.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class BackendTest {
    /** Under an emulator, {@code /proc/cpuinfo} is the host's, and the property says what the emulated CPU has. */
    @Test
    void picksTheFastestInstructionSetOfTheCpu() throws IOException {
        String expected = System.getProperty("vecbridge.expectedIsa");
        if (expected == null) {
            Path cpu = Path.of("/proc/cpuinfo");
            assumeTrue(Files.exists(cpu) && Targets.all().size() > 1);
            assumeTrue(System.getProperty("vecbridge.backend") == null && System.getProperty("vecbridge.isa") == null);
            List<String> flags = List.of(Files.readString(cpu).split("\\s+"));
            expected = flags.containsAll(List.of("avx512f", "avx512dq", "avx512bw", "avx512vl"))
                    ? "avx512"
                    : flags.containsAll(List.of("avx2", "fma")) ? "avx2" : flags.contains("sse2") ? "sse2" : "neon";
        }
        assertEquals("native (" + expected + ")", Backend.active().toString());
    }
}
