package dev.vecbridge.bindings;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;

/**
 * A file to load the library from. Its folder is new, has a random name, and only its owner can enter it, so nobody can
 * put another library there. Closing deletes both: a loaded library doesn't need its file.
 */
final class PrivateCopy implements AutoCloseable {
    private static final String PREFIX = "vecbridge-native-";

    /** A younger copy may be one that another JVM is about to load. */
    private static final Duration STALE = Duration.ofMinutes(1);

    private final Path folder;
    private final String name;

    private PrivateCopy(Path folder, String name) {
        this.folder = folder;
        this.name = name;
    }

    /** Returns the folders to try, in order. */
    static Set<String> places() {
        Set<String> places = new LinkedHashSet<>();
        String[] candidates = {
            System.getProperty("java.io.tmpdir"),
            System.getenv("XDG_RUNTIME_DIR"),
            System.getProperty("user.home"),
            File.separatorChar == '/' ? "/var/tmp" : null,
            System.getProperty("user.dir")
        };
        for (String candidate : candidates) {
            if (candidate != null && !candidate.isEmpty()) {
                places.add(candidate);
            }
        }
        return places;
    }

    static PrivateCopy in(Path place, String name) throws IOException {
        // Files.createTempDirectory does the same, but its SecureRandom takes a fifth of the whole loading to start.
        byte[] random = new byte[16];
        if (File.separatorChar != '/' || !readSystemRandom(random)) {
            return new PrivateCopy(Files.createTempDirectory(place.toAbsolutePath(), PREFIX), name);
        }
        Path folder = place.toAbsolutePath().resolve(PREFIX + HexFormat.of().formatHex(random));
        return new PrivateCopy(
                Files.createDirectory(
                        folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------"))),
                name);
    }

    private static boolean readSystemRandom(byte[] bytes) {
        try (InputStream in = new FileInputStream("/dev/urandom")) {
            return in.readNBytes(bytes, 0, bytes.length) == bytes.length;
        } catch (IOException e) {
            return false;
        }
    }

    Path write(byte[] library) throws IOException {
        return Files.write(folder.resolve(name), library, StandardOpenOption.CREATE_NEW);
    }

    @Override
    public void close() {
        if (!delete(folder.toFile())) {
            // Windows can't delete a loaded library, so each run clears away those of earlier ones.
            deleteStaleSiblings();
        }
    }

    void deleteStaleSiblings() {
        File[] siblings = Objects.requireNonNull(folder.getParent()).toFile().listFiles();
        for (File other : siblings == null ? new File[0] : siblings) {
            if (other.getName().startsWith(PREFIX)
                    && Files.isDirectory(other.toPath(), LinkOption.NOFOLLOW_LINKS)
                    && other.lastModified() < System.currentTimeMillis() - STALE.toMillis()) {
                delete(other);
            }
        }
    }

    private boolean delete(File copy) {
        File file = new File(copy, name);
        return (file.delete() || !file.exists()) && copy.delete();
    }
}
