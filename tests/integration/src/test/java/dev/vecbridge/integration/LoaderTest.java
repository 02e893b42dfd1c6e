package dev.vecbridge.integration;

import static org.junit.jupiter.api.Assertions.*;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Where the native library must load. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class LoaderTest extends LoaderTestBase {
    @Test
    void onTheClassPathBesideAnotherPlatformsJar() throws IOException {
        assertNative(
                probe(path(nativesJar(folder, "windows-x86_64", "vecbridge.dll", new byte[1]), nativesJar()), ALLOW));
    }

    @Test
    void onTheModulePathWithoutNamingTheNatives() throws IOException {
        assertNative(probe(
                home.toString(),
                "--module-path",
                path(nativesJar()),
                "--add-modules=dev.vecbridge",
                "--enable-native-access=dev.vecbridge.bindings"));
    }

    @Test
    void inTwoClassLoaders() throws IOException {
        ProcessBuilder probe = probe(path(), ALLOW);
        probe.command()
                .addAll(List.of(
                        path(nativesJar(), Path.of(location(Probe.class))).split(File.pathSeparator)));
        assertEquals(nativeOutput().repeat(2), Command.run(probe).ok().out());
    }

    @Test
    void inTenJvmsAtOnce() throws IOException {
        String path = path(nativesJar());
        List<CompletableFuture<Void>> runs = new ArrayList<>();
        for (int i = 0; i < 10; i++) {
            runs.add(CompletableFuture.runAsync(
                    () -> assertNative(probe(path, ALLOW)), task -> new Thread(task).start()));
        }
        runs.forEach(CompletableFuture::join);
    }

    @Test
    void fromPathsWithSpacesAndOtherLetters() throws IOException {
        Path odd = Files.createDirectory(folder.resolve("Jos\u00e9 \u6570\u5b66 100% #1"));
        temp = Files.createDirectory(odd.resolve("temp"));
        ProcessBuilder probe = probe(path(nativesJar(odd, PLATFORM, NAME, library)), ALLOW);
        assertExtractsInto(temp, probe);
        assertNative(probe(path(), ALLOW, "-Dvecbridge.library=" + Files.write(odd.resolve(NAME), library)));
    }

    @Test
    void fromTheNamedFileEvenIfTheJarsIsBroken() throws IOException {
        Files.write(folder.resolve("mine"), library);
        assertNative(
                probe(path(nativesJar(folder, PLATFORM, NAME, new byte[1])), ALLOW, "-Dvecbridge.library=../mine"));
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void whenTheTemporaryFolderIsUnwritable() throws IOException {
        // Not even root can make a folder there.
        assertExtractsInto(home, probe(path(nativesJar()), ALLOW, "-Djava.io.tmpdir=/proc"));
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void whenTheTemporaryFolderIsMountedNoexec() throws IOException {
        // The mount lives in a namespace of the probe's own.
        List<String> mounted = List.of(
                "unshare",
                "--map-root-user",
                "--mount",
                "sh",
                "-c",
                "mount -t tmpfs -o noexec none \"$0\" && \"$@\" && ls -A \"$0\"",
                temp.toString());
        List<String> trial = new ArrayList<>(mounted);
        trial.addFirst("env");
        trial.add("true");
        assumeTrue(Command.run(new ProcessBuilder(trial)).exitCode() == 0, "this system allows no private mounts");
        ProcessBuilder probe = probe(path(nativesJar()), ALLOW);
        probe.command().addAll(0, mounted);
        assertExtractsInto(home, probe);
    }

    /** Making and deleting the copy shows in the folder's time. */
    private static void assertExtractsInto(Path place, ProcessBuilder probe) {
        assertTrue(place.toFile().setLastModified(0));
        assertNative(probe);
        assertNotEquals(0, place.toFile().lastModified());
    }
}
