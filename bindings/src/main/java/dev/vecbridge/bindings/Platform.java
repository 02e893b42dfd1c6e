package dev.vecbridge.bindings;

import java.util.List;
import java.util.Locale;

/**
 * An operating system and a processor, named as os-maven-plugin names them.
 *
 * @param os {@code linux}, {@code osx}, {@code windows}, or the JVM's name for another
 * @param arch {@code x86_64}, {@code aarch_64}, or the JVM's name for another
 */
record Platform(String os, String arch) {
    /** Those that have a natives jar. */
    static final List<Platform> SHIPPED = List.of(
            new Platform("linux", "x86_64"),
            new Platform("linux", "aarch_64"),
            new Platform("windows", "x86_64"),
            new Platform("osx", "aarch_64"),
            new Platform("osx", "x86_64"));

    static Platform current() {
        return of(System.getProperty("os.name", "unknown"), System.getProperty("os.arch", "unknown"));
    }

    static Platform of(String osName, String osArch) {
        String os = osName.toLowerCase(Locale.ROOT).replace(" ", "");
        String arch = osArch.toLowerCase(Locale.ROOT);
        return new Platform(
                os.startsWith("windows") ? "windows" : os.startsWith("mac") ? "osx" : os,
                switch (arch) {
                    case "amd64" -> "x86_64";
                    case "aarch64", "arm64" -> "aarch_64";
                    default -> arch;
                });
    }

    /** Compares without a record's {@code equals}, whose first call slows start-up. */
    boolean isShipped() {
        for (Platform shipped : SHIPPED) {
            if (shipped.os.equals(os) && shipped.arch.equals(arch)) {
                return true;
            }
        }
        return false;
    }

    String classifier() {
        return os + "-" + arch;
    }

    String libraryName() {
        return switch (os) {
            case "windows" -> "vecbridge.dll";
            case "osx" -> "libvecbridge.dylib";
            default -> "libvecbridge.so";
        };
    }

    /** Returns where a natives jar keeps the library. Under META-INF, no module encapsulates it. */
    String resource() {
        return "META-INF/vecbridge/" + classifier() + "/" + libraryName();
    }
}
