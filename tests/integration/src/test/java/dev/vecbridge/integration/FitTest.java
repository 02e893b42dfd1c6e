package dev.vecbridge.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vecbridge.examples.Fit;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FitTest {
    private static final String TABLE = "x,y\n0,1.5\n1,2.5\n2,4.5\n3,7.5\n";

    @TempDir
    Path folder;

    private Command fit(String text, Charset charset, String... options) throws IOException {
        String file = Files.writeString(folder.resolve("t.csv"), text, charset).toString();
        return Command.main(
                Fit.class, Stream.concat(Stream.of(file), Stream.of(options)).toArray(String[]::new));
    }

    @Test
    void givesTheSameAnswerHoweverTheTableWasSaved() throws IOException {
        String out = fit(TABLE, StandardCharsets.UTF_8, "--response=y", "--ascii")
                .ok()
                .out();
        assertTrue(
                out.matches("(?s).*\\(intercept\\) +1\\.0{14} +0\\.591607978310 .*\n"
                        + "x +2\\.0{14} .*R squared: 0\\.952380952381.*#.*100\\.0%\n"),
                out);
        String german = "Messung;;\r\n;;\r\n"
                + TABLE.replace(',', ';').replace('.', ',').replace("\n", ";\r\n");
        assertEquals(
                out,
                fit(german, StandardCharsets.UTF_16, "--response=y", "--ascii")
                        .ok()
                        .out());
        String named = TABLE.replace(',', '\t').replace("\n", "\tM\u00fcller\n");
        assertEquals(
                out,
                fit(named, StandardCharsets.ISO_8859_1, "--response=y", "--predictors=x", "--ascii")
                        .ok()
                        .out());
        assertTrue(fit(
                        TABLE.substring(4),
                        StandardCharsets.UTF_8,
                        "--response=2",
                        "--predictors=1",
                        "--svd",
                        "-Dstdout.encoding=UTF-8")
                .ok()
                .out()
                .matches("(?s).*\n1 +2\\.0{14} .*\u2588.*"));
    }

    @Test
    void skipsGapsAndChoosesColumnsByNumberBesideText() throws IOException {
        String text = "a,0,1.5\nb,1,2.5\nc,NA,3\nd,2,4.5\nTotal,3,7.5\n";
        String out = fit(
                        text,
                        StandardCharsets.UTF_8,
                        "--response=3",
                        "--predictors=2",
                        "--skip-gaps",
                        "--no-totals-check",
                        "--no-comments")
                .ok()
                .out();
        assertTrue(out.matches("(?s).*rows: 4\nrows skipped for gaps: 1\n.*\n2 +2\\.0{14} .*"), out);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        x,z/1,2/3,4               | no column is named 'y': the header has 'x', 'z'
        x,y/1,2/3,                | t.csv, line 3, column 2: the cell under 'y' is empty
        x,y/1,2/3,NA              | say what to do with gaps (--skip-gaps)
        x,y/1,2/3,5               | needs at least 3 observations, but there are 2
        x,k,y/1,7,2/2,7,3/3,7,5   | the feature 'k' is a linear combination
        ,x,y/0,1,2/1,4,3/2,5,5    | a column has no name
        """)
    void badInputGetsOneLineAndNoResult(String text, String message) throws IOException {
        Command fit = fit(text.replace('/', '\n'), StandardCharsets.UTF_8, "--response=y");
        assertEquals(1, fit.exitCode());
        assertEquals("", fit.out());
        assertTrue(fit.err().lines().count() == 1 && fit.err().contains(message), fit.err());
    }
}
