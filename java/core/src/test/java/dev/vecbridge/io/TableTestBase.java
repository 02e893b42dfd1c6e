package dev.vecbridge.io;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/** Writes tables that are spelled on one line. */
abstract class TableTestBase {
    @TempDir
    Path folder;

    /** In the texts, / ends a line, > is a tab and a backslash is a slash. */
    Path file(String text) throws IOException {
        Files.deleteIfExists(folder.resolve("t"));
        return Files.writeString(
                folder.resolve("t"), text.replace('/', '\n').replace('>', '\t').replace('\\', '/'));
    }

    void assertBroken(String message, Executable reading) {
        String actual = assertThrows(FileFormatException.class, reading).getMessage();
        assertTrue(actual.startsWith(folder.resolve("t") + ", line " + message), actual);
    }
}
