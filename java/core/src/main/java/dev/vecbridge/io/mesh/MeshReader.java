package dev.vecbridge.io.mesh;

import dev.vecbridge.io.FileFormatException;
import dev.vecbridge.io.text.InputFile;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Tells the format of a mesh file by its content, and reads it. */
final class MeshReader {
    private static final Pattern PLY = Pattern.compile("(?i)\\s*ply[ \\t]*[\\r\\n]");
    private static final Pattern ASCII_STL =
            Pattern.compile("(?i)(?:\\s|#[^\\r\\n]*+)*+(?:solid|facet[\\s_-]*+normal)");
    private static final Pattern OWN_OBJ = Pattern.compile(ObjWriter.SIGNATURE + "[\\r\\n]");
    private static final Pattern BINARY = Pattern.compile("\\x00[^\\x00\\x1a\\r\\n ]");

    private MeshReader() {}

    /** Reads a file. Some of the result lies in the scratch arena. */
    static Polygons read(Path file, Coordinates coordinates, Arena scratch) throws IOException {
        try (InputFile input = InputFile.open(file)) {
            String head = input.headText();
            boolean wide = input.encoding().wide() != null;
            if (PLY.matcher(head).lookingAt()) {
                return PlyReader.read(input.text(), wide, coordinates, scratch);
            }
            // Binary STL has no mark, and its header is free text that often begins with "solid".
            if (StlReader.fitsExactly(input)
                    || (input.head().length >= StlReader.HEADER_BYTES
                            && BINARY.matcher(head).find())) {
                return StlReader.readBinary(input.bytes(), coordinates);
            }
            WordScanner words = new WordScanner(input.text(), coordinates);
            return ASCII_STL.matcher(head).lookingAt()
                    ? StlTextReader.read(words)
                    : ObjReader.read(words, OWN_OBJ.matcher(head).lookingAt());
        }
    }

    /** Returns the refusal of a file that is within the limits of the formats, but not those of this JVM. */
    static FileFormatException tooLarge(Path file, OutOfMemoryError cause) {
        FileFormatException refusal = new FileFormatException(file + ": the mesh is too large for this JVM ("
                + cause.getMessage() + "): raise -Xmx, or for direct memory read it into an arena");
        refusal.initCause(cause);
        return refusal;
    }
}
