package dev.vecbridge.bindings;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.FindException;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds a platform's library on the class path or the module path. */
final class NativesJar {
    private NativesJar() {}

    static byte[] read(Platform platform) throws LoadException {
        if (!platform.isShipped() && loader().getResource(platform.resource()) == null) {
            throw new LoadException("vecbridge has no native library for " + platform.classifier()
                    + ": set -Dvecbridge.backend=java to say that this is expected");
        }
        try {
            byte[] library = find(platform);
            if (library != null) {
                return library;
            }
            List<String> others = new ArrayList<>();
            for (Platform other : Platform.SHIPPED) {
                if (find(other) != null) {
                    others.add(other.classifier());
                }
            }
            throw new LoadException("there is no native library for " + platform.classifier()
                    + (others.isEmpty() ? "" : ", only for " + String.join(" and ", others))
                    + ": add the dependency dev.vecbridge:vecbridge-natives with the classifier "
                    + platform.classifier());
        } catch (IOException | FindException | InvalidPathException e) {
            throw new LoadException("the natives jar can't be read (" + e + "): download vecbridge-natives again", e);
        }
    }

    private static byte @Nullable [] find(Platform platform) throws IOException {
        try (InputStream in = loader().getResourceAsStream(platform.resource())) {
            if (in != null) {
                return in.readNBytes(Loader.MAX_LIBRARY_BYTES);
            }
        }
        // No module requires the natives, so the JVM leaves them out unless it is told --add-modules.
        String modulePath = System.getProperty("jdk.module.path");
        if (modulePath == null) {
            return null;
        }
        List<Path> entries = new ArrayList<>();
        for (String entry : modulePath.split(File.pathSeparator, -1)) {
            entries.add(Path.of(entry));
        }
        for (ModuleReference module :
                ModuleFinder.of(entries.toArray(new Path[0])).findAll()) {
            if (module.descriptor().name().startsWith("dev.vecbridge.natives")) {
                try (ModuleReader reader = module.open()) {
                    Optional<InputStream> found = reader.open(platform.resource());
                    if (found.isPresent()) {
                        try (InputStream in = found.get()) {
                            return in.readNBytes(Loader.MAX_LIBRARY_BYTES);
                        }
                    }
                }
            }
        }
        return null;
    }

    private static ClassLoader loader() {
        return Objects.requireNonNullElse(NativesJar.class.getClassLoader(), ClassLoader.getSystemClassLoader());
    }
}
