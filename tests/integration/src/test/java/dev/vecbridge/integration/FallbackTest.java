package dev.vecbridge.integration;

import static org.junit.jupiter.api.Assertions.*;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Where the native library can't load: the result is the same, and one log record says why and what to do. */
@EnabledOnOs(OS.LINUX)
class FallbackTest extends LoaderTestBase {
    private static final String DENY = "--illegal-native-access=deny";

    @Test
    void withNoNativesJar() {
        assertFallback(
                probe(path(), DENY),
                "no native library for " + PLATFORM
                        + ": add the dependency dev.vecbridge:vecbridge-natives with the classifier " + PLATFORM);
    }

    @Test
    void withAnotherPlatformsJar() throws IOException {
        assertFallback(
                probe(path(nativesJar(folder, "osx-aarch_64", "libvecbridge.dylib", library)), ALLOW),
                "only for osx-aarch_64: add the dependency");
    }

    @Test
    void onAPlatformThatHasNoLibrary() throws IOException {
        assertFallback(probe(path(nativesJar()), ALLOW, "-Dos.arch=riscv64"), "no native library for linux-riscv64");
    }

    @Test
    void withATruncatedLibrary() throws IOException {
        byte[] half = Arrays.copyOf(library, library.length / 2);
        assertFallback(
                probe(path(nativesJar(folder, PLATFORM, NAME, half)), ALLOW),
                "is truncated after " + half.length + " bytes: download");
        assertFallback(
                withLibrary(Files.write(folder.resolve(NAME), half)),
                "is truncated after " + half.length + " bytes: correct it");
    }

    @Test
    void withAMissingOrForeignLibrary() {
        assertFallback(withLibrary(folder.resolve("absent.so")), "absent.so is not a file");
        assertFallback(
                withLibrary(Path.of(System.getProperty("java.home"), "lib", "libjsig.so")), "is not vecbridge's");
    }

    @Test
    void withALibraryOfAnotherVersionOrThatComputesWrongly() throws IOException {
        assertFallback(withOverride("int vb_abi_version(void) { return 99; }"), "has ABI version 99, not ");
        assertFallback(withOverride("int vb_header_digest(void) { return -1; }"), "built from another vecbridge.h");
        assertFallback(withOverride("void vb_transform_affine_f32(void) {}"), "fails its self-test");
    }

    @Test
    void whenNativeAccessIsDenied() throws IOException {
        assertFallback(probe(path(nativesJar()), DENY), "start Java with --enable-native-access=ALL-UNNAMED");
        assertFallback(
                probe(home.toString(), DENY, "--module-path", path(nativesJar()), "--add-modules=dev.vecbridge"),
                "--enable-native-access=dev.vecbridge.bindings");
    }

    @Test
    void askingForJavaLogsNothingAndNeedsNoNativeAccess() throws IOException {
        Command run = Command.run(probe(path(nativesJar()), DENY, "-Dvecbridge.backend=java"))
                .ok();
        assertEquals(Probe.RESULT + "\njava\n-Dvecbridge.backend=java asks for it\n", run.out() + run.err());
    }

    @Test
    void insistingOnNativeMakesItAnError() {
        Command run = Command.run(probe(path(), "-Dvecbridge.backend=native"));
        assertNotEquals(0, run.exitCode());
        assertEquals("", run.out());
        assertTrue(
                run.err()
                        .contains("IllegalStateException: -Dvecbridge.backend=native is set, but"
                                + " there is no native library"),
                run.err());
    }

    private ProcessBuilder withLibrary(Path file) {
        return probe(path(), ALLOW, "-Dvecbridge.library=" + file);
    }

    /** Builds a library that has one function of its own, and gets the others from the real one. */
    private ProcessBuilder withOverride(String function) throws IOException {
        Path real = Files.write(folder.resolve(NAME), library);
        Path source = Files.writeString(folder.resolve("fake.c"), function);
        Path fake = folder.resolve("fake.so");
        Command.run(new ProcessBuilder(
                        "cc",
                        "-shared",
                        "-fPIC",
                        "-o",
                        fake.toString(),
                        source.toString(),
                        "-Wl,--no-as-needed,-rpath," + folder,
                        real.toString()))
                .ok();
        return withLibrary(fake);
    }

    private static void assertFallback(ProcessBuilder probe, String reason) {
        probe.command().add(1, "-Djava.util.logging.SimpleFormatter.format=%3$s: %5$s%n");
        Command run = Command.run(probe).ok();
        List<String> lines = run.out().lines().toList();
        assertEquals(List.of(Probe.RESULT, "java"), lines.subList(0, 2));
        assertTrue(lines.get(2).contains(reason), lines.get(2));
        assertEquals(
                "dev.vecbridge: vecbridge uses its slower Java backend, because " + lines.get(2) + "\n", run.err());
    }
}
