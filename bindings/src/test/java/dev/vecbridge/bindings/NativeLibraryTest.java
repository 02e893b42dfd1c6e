package dev.vecbridge.bindings;

import static org.junit.jupiter.api.Assertions.*;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class NativeLibraryTest {
    @BeforeEach
    void needsTheLibraryToHaveBeenBuilt() {
        boolean built =
                getClass().getClassLoader().getResource(Platform.current().resource()) != null;
        assumeTrue(built || "true".equals(System.getenv("CI")), "built with -DskipNative");
    }

    @Test
    void theLibraryMatchesTheBindingsAndPassesItsSelfTest() {
        assertEquals(Optional.empty(), NativeLibrary.failure());
        assertTrue(NativeLibrary.passesSelfTest(Abi.ISA_PLAIN));
    }

    @Test
    void anElfFileIsRefusedWhereverItIsCut() throws LoadException {
        Platform platform = Platform.current();
        assumeTrue(platform.os().equals("linux"));
        byte[] library = NativesJar.read(platform);
        assertNull(LibraryFormat.problem(library, platform));
        for (int length = library.length - 1; length >= 0; length -= 1 + length / 10) {
            assertEquals(
                    "is truncated after " + length + " bytes",
                    LibraryFormat.problem(Arrays.copyOf(library, length), platform));
        }
        Platform other = new Platform("linux", platform.arch().equals("x86_64") ? "aarch_64" : "x86_64");
        assertEquals("is for another processor than " + other.arch(), LibraryFormat.problem(library, other));
        assertEquals("is for linux, not osx", LibraryFormat.problem(library, new Platform("osx", "x86_64")));
        assertEquals("is not a shared library", LibraryFormat.problem(new byte[100], platform));
    }
}
