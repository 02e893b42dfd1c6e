package dev.vecbridge.io;

import static dev.vecbridge.math.Values.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vecbridge.linalg.Dim;
import dev.vecbridge.linalg.Dyn;
import dev.vecbridge.linalg.MatNd;
import dev.vecbridge.linalg.VecNd;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumberTableTest extends TableTestBase {
    private static final MatNd<Dyn, Dyn> NUMBERS = MatNd.ofRows(new double[][] {{1.5, -2}, {1234, 0.25}});

    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '`', textBlock = """
        1.5,-2/1234,.25                                      !
        x,y/1.5,-2/1234,0.25/                                ! x y
        x>y/1,5>-2/1234>0,25                                 ! x y
        x;y/1,5;-2/1234;2,5E-1                               ! x y
        x;y/1,500;-2/1234;0,25                               ! x y
        x;y/1,5;\u22122/1.234,0;0,25                         ! x y
        x;y/1,5;-2/1 234;0,25                                ! x y
        1,5>-2/1 234>0,25                                    !
        x,y/1.5,-2/"1,234.0",.25                             ! x y
        "x","y"/"1,5","-2"/"1234","0,25"                     ! x y
        x, y/1.5,>-2 /1234, 0.25 # last                      ! x y
        `  x   y/ 1.5 >-2 # first//1234  .25  `              ! x y
        x y/1,5 -2/1234 0,25                                 ! x y
        1.5 >-2/1234 .25                                     !
        `# a, b; "c/1.5,-2/#3,4/1234,.25`                    !
        Results for 2024/x y/1.5 -2/1234 .25                 ! x y
        My results/x y/1.5 -2/1234 .25                       ! x y
        Results for 2024/1.5 -2/1234 .25                     !
        Results; final/x,y/1.5,-2/1234,.25                   ! x y
        Results/1.5,-2/1234,.25                              !
        Author,Ann/Year,2024//x,y/1.5,-2/1234,.25            ! x y
        ;Results;;/;;;/;x;y;/;1,5;-2;/;;;/;1234;0,25;/;;;    ! x y
        sep=;/x;y/1.5;-2/1234;.25                            ! x y
        "a,""b",c#/1.5,-2/1234,.25                           ! a,"b c#
        `#,y/1.5,-2/1234,.25`                                ! # y
        """)
    void readsWhatPeopleSave(String text, String names) throws IOException {
        NumberTable table = NumberTable.read(file(text));
        assertEquals(NUMBERS, table.matrix());
        assertEquals(names == null ? "" : names, String.join(" ", table.columnNames()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        x,y/1,2/3,/5,6          | 3, column 2: the cell under 'y' is empty
        1,/3,4/5,6              | 1, column 2: the cell is empty
        1>>3/4>5>6              | 1, column 2: the cell is empty
        x,y/1,2/3               | 3, column 2: this row has 1 cell, but the header has 2
        x,y/1,2,3/4,5,6         | 2, column 3: this row has 3 cells, but the header has 2
        x,y,z/1,2/4,5           | 2, column 3: this row has 2 cells, but the header has 3
        1 2/3 4 5/6 7 8         | 2, column 3: this row has 3 cells, but the first has 2
        1,abc/3,4/5,6           | 1, column 2: 'abc' is not a finite number
        abc 2/3 4/5 6           | 1, column 1: 'abc' is not a finite number
        NA,NA/3,4/5,6           | 1, column 1: 'NA' is not a finite number
        x,y/abc,def/3,4/5,6     | 2, column 1: 'abc' under 'x' is not a finite number
        x y/NaN NaN/3 4/5 6     | 2, column 1: 'NaN' under 'x' is not a finite number
        x/1O/3/5                | 2, column 1: '1O' under 'x' is not a finite number
        x,y/1,2/#N\\A,4         | 3, column 1: '#N/A' under 'x' is not a finite number
        x,y/1,2/#DIV\\0!,4      | 3, column 1: '#DIV/0!' under 'x'
        x,y/1,2/3,4/Total,6     | 4, column 1: 'Total' under 'x'
        x,y/1,2/"3"4,5          | 3, column 1: '3"4' under 'x'
        x,y/1,1e999             | 2, column 2: '1e999' is too large
        x;y/1;2/1,234;3         | 3, column 1: '1,234' is ambiguous
        x,y/"1,234",2.5         | 2, column 1: '1,234' is ambiguous
        x;y/1.234;2,5           | 2, column 1: '1.234' is ambiguous
        x;y/950;1/1.200;2       | 3, column 1: '1.200' is ambiguous
        x/1,5/2,25              | 2, column 1: '1,5' is ambiguous
        x/1/2/3/4/2,25          | 6, column 2: this row has 2 cells, but the header has 1. If the comma
        x;y/1.5;2,5             | 2, column 2: '2,5' doesn't fit a table whose decimal mark is the point
        x,y/1,2/"3,4/5,6        | 3, column 1: the quote that opens this cell is never closed
        x,y/1,2/"a,4/"b,6       | 3, column 1: the quote that opens this cell isn't closed where
        x,y                     | 1: there is no row of numbers
        /,,/                    | 1: the file is empty
        //                      | 1: the file is empty
        """)
    void namesTheLineTheColumnAndTheCause(String text, String message) {
        assertBroken(message, () -> NumberTable.read(file(text)));
    }

    @Test
    void choosesColumnsByName() throws IOException {
        Path file = file("Samples,2/name,2019,note,X/\"a/b\",-2,,1.5/Room 5 6,.25,x,1234");
        assertEquals(NUMBERS, NumberTable.read(file, "x", "2019").matrix());
        file("name,x,x,y/a,1,2,3");
        assertEquals(VecNd.of(3), NumberTable.read(file, "y").column("Y"));
        assertBroken("1: 2 columns are named 'x'", () -> NumberTable.read(file, "x"));
        assertBroken(
                "1: no column is named 'z': the header has 'name', 'x', 'x', 'y'", () -> NumberTable.read(file, "z"));
        assertBroken(
                "2, column 1: 'a' under 'name' is not a finite number. To leave out", () -> NumberTable.read(file));
    }

    @Test
    void aRowOfTotalsIsNoSampleThoughItsLabelIsNotRead() throws IOException {
        for (String last : List.of("Total,4", "Summe:,4", "Average,2")) {
            assertBroken(
                    "4, column 1: '" + last.substring(0, 5),
                    () -> NumberTable.read(file("firm,x/a,1/b,3/" + last), "x"));
        }
        assertEquals(
                VecNd.of(1, 3, 9),
                NumberTable.read(file("firm,x/a,1/b,3/Total,9"), "x").column("x"));
        assertEquals(
                VecNd.of(1, 3, 4),
                NumberTable.read(file("firm,x/a,1/b,3/c,4"), "x").column("x"));
    }

    @Test
    void optionsSettleDoubts() throws IOException {
        TableOptions comma = TableOptions.DEFAULT.withDecimalMark(',');
        assertEquals(
                VecNd.of(1.5, 1.234, 1234),
                NumberTable.read(file("x/1,5/1,234/1.234"), comma).column("x"));
        assertEquals(
                VecNd.of(1234),
                NumberTable.read(file("x;y/1,234;2"), comma.withDecimalMark('.'))
                        .column("x"));
        assertEquals(
                VecNd.of(2),
                NumberTable.read(
                                file("Title/2019:2020/1:2"),
                                comma.withDelimiter(':').withHeader(true))
                        .column("2020"));
        assertBroken(
                "1, column 1: 'x'", () -> NumberTable.read(file("x,y/1,2"), TableOptions.DEFAULT.withHeader(false)));
        Charset cyrillic = Charset.forName("windows-1251");
        Path file = Files.writeString(folder.resolve("t"), "\u0432\u0435\u0441\n7", cyrillic);
        assertEquals(
                List.of("\u0432\u0435\u0441"),
                NumberTable.read(file, comma.withCharset(cyrillic)).columnNames());
        assertRefused("delimiter", () -> comma.withDelimiter('1'));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "UTF-32BE", "windows-1252"})
    void readsAnyEncodingAndLineEnding(String charset) throws IOException {
        for (String ending : List.of("\n", "\r\n", "\r")) {
            String text = "Gr\u00f6\u00dfe;\u20ac\n1,5;-2\n1234;0,25\n".replace("\n", ending);
            NumberTable table = NumberTable.read(Files.write(folder.resolve("t"), text.getBytes(charset)));
            assertEquals(NUMBERS, table.matrix());
            assertEquals(List.of("Gr\u00f6\u00dfe", "\u20ac"), table.columnNames());
        }
    }

    @Test
    void whatIsWrittenReadsBackExactly() throws IOException {
        List<String> awkward = List.of(
                "=1+2",
                "@x",
                "-3",
                "2019",
                "",
                "'q",
                "# n",
                "a,b;c\td",
                "\"",
                "x\ny",
                "\u00e9",
                "TRUE",
                "MAR1",
                "NA",
                "missing",
                "n.d.",
                "---",
                "sep=;",
                "a 1 2");
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 300; trial++) {
            int columns = trial == 0 ? 20_000 : random.nextInt(1, 4);
            MatNd<Dyn, Dyn> matrix = MatNd.generate(
                    Dim.of(trial == 1 ? 20_000 : random.nextInt(1, 4)),
                    Dim.of(columns),
                    (i, j) -> switch (random.nextInt(3)) {
                        case 0 -> random.nextInt(1000, 9999) / 1000.0;
                        case 1 -> -0.0;
                        default -> Math.scalb(random.nextDouble(-1, 1), random.nextInt(-1074, 1024));
                    });
            List<String> names = random.ints(trial % 4 == 3 ? 0 : columns, 0, awkward.size())
                    .mapToObj(awkward::get)
                    .toList();
            Path file = folder.resolve(trial % 3 == 0 ? "t.tsv" : "t.csv");
            NumberTable.of(names, matrix).write(file);
            NumberTable back = NumberTable.read(file);
            assertArrayEquals(matrix.toArray(), back.matrix().toArray());
            assertEquals(names, back.columnNames());
        }
    }

    @Test
    void aWrittenNameIsNoFormulaAndAFailureLeavesTheOldFile() throws IOException {
        Path file = folder.resolve("t");
        NumberTable.of(List.of("=A1", "y"), NUMBERS).write(file);
        assertRefused("NaN", () -> NumberTable.of(NUMBERS.mul(Double.NaN)).write(file));
        assertEquals("\"'=A1\",\"y\"\n1.5,-2.0\n1234.0,0.25\n", Files.readString(file));
    }

    @Test
    void aDamagedFileGivesATableOrAMessage() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        int refused = 0;
        for (int trial = 0; trial < 3000; trial++) {
            String text = "Title\n\"x\";y;z\n1,5;2;3e4\n# note\n-4;\"5\";1.000,5\n7;8;9\n";
            String valid = List.of(
                            text,
                            text.replace(';', ' '),
                            text.replace(".", "").replace(',', '.').replace(';', ','))
                    .get(trial % 3);
            Path file = Mutations.write(folder.resolve("t"), valid.getBytes(StandardCharsets.UTF_8), random);
            try {
                double[] numbers = (trial % 2 == 0 ? NumberTable.read(file) : NumberTable.read(file, "y"))
                        .matrix()
                        .toArray();
                assertTrue(numbers.length > 0 && Arrays.stream(numbers).allMatch(Double::isFinite));
            } catch (FileFormatException e) {
                assertTrue(e.getMessage().matches(Pattern.quote(file + ", line ") + "\\d+.*"), e.getMessage());
                refused++;
            }
        }
        assertTrue(refused > 500 && refused < 2900, refused + " refused");
    }
}
