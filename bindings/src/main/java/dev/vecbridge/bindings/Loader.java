package dev.vecbridge.bindings;

import java.io.IOException;
import java.io.InputStream;
import java.lang.foreign.Arena;
import java.lang.foreign.SymbolLookup;
import java.nio.file.Files;
import java.nio.file.Path;

/** Copies the library out of its natives jar and opens it. */
final class Loader {
    private Loader() {}

    static SymbolLookup load(Platform platform) throws LoadException {
        try (InputStream library = Loader.class.getClassLoader().getResourceAsStream(platform.resource())) {
            if (library == null) {
                throw new LoadException("there is no native library for " + platform.classifier()
                        + ": add the dependency dev.vecbridge:vecbridge-natives with that classifier");
            }
            // A new folder has an unpredictable name, and only its owner can enter it.
            Path folder = Files.createTempDirectory("vecbridge");
            Path file = folder.resolve(platform.libraryName());
            try {
                Files.copy(library, file);
                return open(file);
            } finally {
                if (!file.toFile().delete() || !folder.toFile().delete()) {
                    folder.toFile().deleteOnExit();
                    file.toFile().deleteOnExit();
                }
            }
        } catch (IOException e) {
            throw new LoadException("the native library could not be extracted (" + e + ")", e);
        }
    }

    @SuppressWarnings("restricted")
    private static SymbolLookup open(Path file) throws LoadException {
        try {
            return SymbolLookup.libraryLookup(file, Arena.global());
        } catch (IllegalCallerException e) {
            throw new LoadException("native access is denied: start Java with --enable-native-access", e);
        } catch (IllegalArgumentException e) {
            throw new LoadException("the system could not load " + file, e);
        }
    }
}
