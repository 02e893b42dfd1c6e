package dev.vecbridge.bindings;

import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.SymbolLookup;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Opens the library that {@code -Dvecbridge.library} names, or else a private copy of the one in the natives jar. */
final class Loader {
    /** A hundred times the real one. */
    static final int MAX_LIBRARY_BYTES = 256 << 20;

    private Loader() {}

    static SymbolLookup load(Platform platform) throws LoadException {
        String override = System.getProperty("vecbridge.library", "");
        return override.isEmpty() ? loadBundled(platform) : loadFile(override, platform);
    }

    private static SymbolLookup loadFile(String name, Platform platform) throws LoadException {
        String problem;
        try {
            Path file = Path.of(name).toAbsolutePath();
            if (!Files.isRegularFile(file)) {
                problem = "is not a file";
            } else if (Files.size(file) > MAX_LIBRARY_BYTES) {
                problem = "is too large to be the library";
            } else {
                problem = LibraryFormat.problem(Files.readAllBytes(file), platform);
                if (problem == null) {
                    return open(file);
                }
            }
        } catch (IOException | InvalidPathException e) {
            problem = "can't be used (" + e + ")";
        }
        throw new LoadException(
                "-Dvecbridge.library=" + name + " " + problem + ": correct it, or leave it out to use the natives jar");
    }

    private static SymbolLookup loadBundled(Platform platform) throws LoadException {
        byte[] library = NativesJar.read(platform);
        String problem = LibraryFormat.problem(library, platform);
        if (problem != null) {
            throw new LoadException("the library in the natives jar " + problem
                    + ": download vecbridge-natives again, and keep resource filtering away from it");
        }
        List<String> failures = new ArrayList<>();
        for (String place : PrivateCopy.places()) {
            try (PrivateCopy copy = PrivateCopy.in(Path.of(place), platform.libraryName())) {
                return open(copy.write(library));
            } catch (IOException | InvalidPathException e) {
                failures.add(place + " (" + e + ")");
            }
        }
        throw new LoadException("the native library could not be loaded from " + String.join(", ", failures)
                + ": set -Djava.io.tmpdir to a writable folder that isn't mounted noexec, or unpack "
                + platform.resource() + " and set -Dvecbridge.library to it");
    }

    @SuppressWarnings("restricted")
    private static SymbolLookup open(Path file) throws LoadException, IOException {
        try {
            return SymbolLookup.libraryLookup(file, Arena.global());
        } catch (IllegalCallerException e) {
            Module module = Loader.class.getModule();
            throw new LoadException(
                    "native access is denied: start Java with --enable-native-access="
                            + (module.isNamed() ? module.getName() : "ALL-UNNAMED"),
                    e);
        } catch (IllegalArgumentException e) {
            throw new IOException("the system refuses to load it from there", e);
        }
    }
}
