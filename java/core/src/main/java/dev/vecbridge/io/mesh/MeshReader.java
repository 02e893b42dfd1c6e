package dev.vecbridge.io.mesh;

import dev.vecbridge.io.text.InputFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Tells the format of a mesh file by its content, and reads it. */
public final class MeshReader {
    private static final Pattern PLY = Pattern.compile("(?i)\\s*ply[ \\t]*[\\r\\n]");
    private static final Pattern ASCII_STL = Pattern.compile("(?i)(?:\\s|#[^\\r\\n]*+)*+solid");
    private static final Pattern BINARY = Pattern.compile("\\x00[^\\x00\\x1a\\r\\n ]");

    private MeshReader() {}

    /** Reads a file whose coordinates must fit a precision. */
    public static Polygons read(Path file, Precision precision) throws IOException {
        try (InputFile input = InputFile.open(file)) {
            String head = input.headText();
            boolean wide = input.encoding().wide() != null;
            if (PLY.matcher(head).lookingAt()) {
                return PlyReader.read(input.text(), wide, precision);
            }
            // Binary STL has no mark, and its header is free text that often begins with "solid".
            if (StlReader.fitsExactly(input)
                    || (input.head().length >= StlReader.HEADER_BYTES
                            && BINARY.matcher(head).find())) {
                return StlReader.readBinary(input.bytes());
            }
            WordScanner words = new WordScanner(input.text(), precision);
            return ASCII_STL.matcher(head).lookingAt() ? StlReader.readText(words) : ObjReader.read(words);
        }
    }
}
