package dev.vecbridge.integration;

import static org.junit.jupiter.api.Assertions.*;

import dev.vecbridge.bindings.NativeLibrary;
import dev.vecbridge.kernel.Backend;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Runs {@link Probe} in JVMs whose temporary, home and working folders are new, and must stay empty. */
abstract class LoaderTestBase {
    static final String PLATFORM = System.getProperty("vecbridge.platform");
    static final String NAME = System.mapLibraryName("vecbridge");
    static final String ALLOW = "--enable-native-access=ALL-UNNAMED";

    @TempDir
    Path folder;

    Path temp;
    Path home;
    byte[] library;

    @BeforeEach
    void prepare() throws IOException {
        Needs.nativeBackend();
        temp = Files.createDirectory(folder.resolve("temp"));
        home = Files.createDirectory(folder.resolve("home"));
        try (InputStream in = ClassLoader.getSystemResourceAsStream("META-INF/vecbridge/" + PLATFORM + "/" + NAME)) {
            library = in.readAllBytes();
        }
    }

    @AfterEach
    void nothingIsLeftBehind() {
        if (library != null) {
            assertEquals(List.of(), List.of(temp.toFile().list()));
            assertEquals(List.of(), List.of(home.toFile().list()));
        }
    }

    static String location(Class<?> type) {
        try {
            return Path.of(type.getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .toString();
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Returns the core, the bindings, and the given jars. */
    static String path(Path... natives) {
        StringBuilder path =
                new StringBuilder(location(Backend.class) + File.pathSeparator + location(NativeLibrary.class));
        for (Path jar : natives) {
            path.append(File.pathSeparator).append(jar);
        }
        return path.toString();
    }

    static Path nativesJar(Path where, String platform, String name, byte[] bytes) throws IOException {
        Path jar = where.resolve("natives-" + platform + ".jar");
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes()
                .putValue("Automatic-Module-Name", "dev.vecbridge.natives." + platform.replace('-', '_'));
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
            out.putNextEntry(new JarEntry("META-INF/vecbridge/" + platform + "/" + name));
            out.write(bytes);
        }
        return jar;
    }

    Path nativesJar() throws IOException {
        return nativesJar(folder, PLATFORM, NAME, library);
    }

    ProcessBuilder probe(String classPath, String... options) {
        List<String> line = new ArrayList<>(List.of(
                Command.JAVA,
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "-Djava.io.tmpdir=" + temp,
                "-Duser.home=" + home));
        line.addAll(List.of(options));
        line.addAll(List.of("-cp", location(Probe.class) + File.pathSeparator + classPath, Probe.class.getName()));
        ProcessBuilder builder = new ProcessBuilder(line).directory(home.toFile());
        builder.environment().remove("XDG_RUNTIME_DIR");
        return builder;
    }

    static String nativeOutput() {
        return Probe.RESULT + "\n" + Backend.active() + "\n";
    }

    static void assertNative(ProcessBuilder probe) {
        Command run = Command.run(probe).ok();
        assertEquals(nativeOutput(), run.out());
        assertEquals("", run.err());
    }
}
