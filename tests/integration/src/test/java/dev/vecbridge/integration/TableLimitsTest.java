package dev.vecbridge.integration;

import static org.junit.jupiter.api.Assertions.assertLinesMatch;

import dev.vecbridge.io.FileFormatException;
import dev.vecbridge.io.NumberTable;
import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Huge tables in a small heap, in a JVM that ends at the first {@code OutOfMemoryError}, even one that is caught. */
class TableLimitsTest {
    @Test
    void aHugeTableIsReadOrRefusedByName(@TempDir Path folder) {
        Command command = Command.main(
                HugeTables.class,
                "-Xmx256m",
                "-XX:TieredStopAtLevel=4",
                "-XX:+ExitOnOutOfMemoryError",
                folder.resolve("t").toString());
        assertLinesMatch(
                List.of(
                        "line 1, column 1: a row has at most \\d+ bytes in a heap of \\d+ MiB",
                        "line 3, column 1: a row has at most \\d+ bytes .*: is a quote left open\\?",
                        "line 1, column \\d+: a row has at most \\d+ (bytes|cells) .*",
                        "line 2, column \\d+: a row has at most \\d+ cells .*",
                        "NumberTable[rows=3, columns=800000]",
                        "NumberTable[rows=1, columns=100000]",
                        "NumberTable[rows=1400000, columns=10]",
                        "line \\d+, column 1: a table has at most \\d+ numbers .*"),
                command.ok().out().lines().toList());
    }

    /** Writes and reads one file after the other, and prints what came of each. */
    static final class HugeTables {
        private HugeTables() {}

        static void main(String[] args) throws IOException {
            Path file = Path.of(args[0]);
            String thousand = "1".repeat(1000);
            read(write(file, "", 300_000, _ -> thousand, "\n"));
            read(write(file, "x,y\n1,2\n\"", 10_000_000, _ -> "3,4\n", ""));
            read(write(file, "", 10_000_000, _ -> "1,", "1\n"));
            read(write(file, "x y\n", 3_000_000, _ -> "1 ", "1\n"));
            read(write(
                    file,
                    "",
                    3_200_000,
                    i -> (i < 800_000 ? "c" + i : "1") + ((i + 1) % 800_000 > 0 ? "," : "\n"),
                    ""));
            read(
                    write(
                            file,
                            "",
                            200_000,
                            i -> (i < 100_000 ? "c" + i : "1") + ((i + 1) % 100_000 > 0 ? "," : "\n"),
                            ""),
                    IntStream.range(0, 100_000).mapToObj(i -> "C" + i).toArray(String[]::new));
            read(write(file, "", 1_400_000, _ -> "1,2,3,4,5,6,7,8,9,0\n", ""));
            read(write(file, "", 2_000_000, _ -> "1,2,3,4,5,6,7,8,9,0\n", ""));
        }

        private static Path write(Path file, String start, int count, IntFunction<String> part, String end)
                throws IOException {
            Files.deleteIfExists(file);
            try (BufferedWriter out = Files.newBufferedWriter(file)) {
                out.write(start);
                for (int i = 0; i < count; i++) {
                    out.write(part.apply(i));
                }
                out.write(end);
            }
            return file;
        }

        private static void read(Path file, String... columns) throws IOException {
            try {
                System.out.println(NumberTable.read(file, columns));
            } catch (FileFormatException e) {
                System.out.println(e.getMessage().replace(file + ", ", ""));
            }
        }
    }
}
