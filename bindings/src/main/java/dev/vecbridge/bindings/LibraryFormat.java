package dev.vecbridge.bindings;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/**
 * Looks at a library before the system does. Linux maps a truncated file without complaint, and the first touch of a
 * missing page kills the JVM. The loaders of Windows and macOS check a file's length themselves.
 */
final class LibraryFormat {
    private static final int ELF = 0x464c457f;
    private static final int MACH_O = 0xfeedfacf;
    private static final short PE = 0x5a4d;
    private static final int ELF_HEADER_BYTES = 64;
    private static final int ELF_SEGMENT_BYTES = 56;

    private LibraryFormat() {}

    /** Returns what is wrong with a library, as the end of a sentence about it, or null if nothing is. */
    static @Nullable String problem(byte[] library, Platform platform) {
        if (!platform.isShipped()) {
            return null;
        }
        if (library.length < ELF_HEADER_BYTES) {
            return truncated(library.length);
        }
        ByteBuffer file = ByteBuffer.wrap(library).order(ByteOrder.LITTLE_ENDIAN);
        String os = file.getInt(0) == ELF
                ? "linux"
                : file.getInt(0) == MACH_O ? "osx" : file.getShort(0) == PE ? "windows" : null;
        if (!platform.os().equals(os)) {
            return os == null ? "is not a shared library" : "is for " + os + ", not " + platform.os();
        }
        return platform.os().equals("linux") ? elfProblem(file, platform) : null;
    }

    /** The offsets are those of the ELF-64 header and program header. */
    private static @Nullable String elfProblem(ByteBuffer file, Platform platform) {
        int machine = platform.arch().equals("x86_64") ? 62 : 183;
        if (file.get(4) != 2 || file.getShort(18) != machine) {
            return "is for another processor than " + platform.arch();
        }
        long segments = file.getLong(32);
        int segmentCount = file.getChar(56);
        boolean whole = fits(file, segments, (long) segmentCount * ELF_SEGMENT_BYTES)
                && fits(file, file.getLong(40), (long) file.getChar(58) * file.getChar(60));
        for (int i = 0; whole && i < segmentCount; i++) {
            int segment = (int) segments + i * ELF_SEGMENT_BYTES;
            whole = fits(file, file.getLong(segment + 8), file.getLong(segment + 32));
        }
        return whole ? null : truncated(file.limit());
    }

    private static boolean fits(ByteBuffer file, long offset, long bytes) {
        return offset >= 0 && bytes >= 0 && bytes <= file.limit() - offset;
    }

    private static String truncated(int bytes) {
        return "is truncated after " + bytes + " bytes";
    }
}
