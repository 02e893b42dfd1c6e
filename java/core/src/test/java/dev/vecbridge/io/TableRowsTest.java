package dev.vecbridge.io;

import static dev.vecbridge.math.Values.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vecbridge.io.TableOptions.Gaps;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which rows of a file are its header, its data and its comments. */
class TableRowsTest extends TableTestBase {
    /** A number is an index, and any other word that isn't an option is a name. */
    private static TableOptions options(String words) {
        TableOptions options = TableOptions.DEFAULT;
        for (String word : words == null ? new String[0] : words.split(" ")) {
            options = switch (word) {
                case "header" -> options.withHeader(true);
                case "keep" -> options.withGaps(Gaps.KEEP_AS_NAN);
                case "skip" -> options.withGaps(Gaps.SKIP_ROWS);
                case "comments" -> options.withComments(true);
                case "no-comments" -> options.withComments(false);
                case "no-totals" -> options.withTotalsCheck(false);
                case "comma" -> options.withDecimalMark(',');
                default ->
                    word.matches("\\d") ? options.withColumnIndices(Integer.parseInt(word)) : options.withColumns(word);
            };
        }
        return options;
    }

    private static String rowsOf(NumberTable table) {
        return LongStream.range(0, table.matrix().rows())
                .mapToObj(i -> DoubleStream.of(table.matrix().row(i).toArray())
                        .mapToObj(value -> Double.toString(value).replaceAll("\\.0$", ""))
                        .collect(Collectors.joining(" ")))
                .collect(Collectors.joining("/"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        color,a/red,1/#ff0000,2/blue,3           | a           | [a] 1/2/3
        color,a/#ff0000,1/#00ff00,2              | a           | [a] 1/2
        color a/#ff0000 1/# a note on 2/red 2    | a           | [a] 1/2
        `#1;5/#2;6/#3;7`                         | 1           | [] 5/6/7
        `#f00,1/red,2/blue,3`                    | 1           | [] 1/2/3
        tag>a/x>1/#1 fan>2/# a note/#note        | a           | [a] 1/2
        color,a/red,1/#ff0000,/blue,3            | a keep      | [a] 1/NaN/3
        color,a/red,1/#ff0000,2/# old,3          | a comments  | [a] 1
        what,a/x,1/# of items,2                  | a no-comments | [a] 1/2
        x,a/1,2/#3,4/#old,5/6,7                  | a           | [a] 2/7
        firm,a/x,1/y,3/#Total,4/# Average,2      | a           | [a] 1/3
        tag,a/x,1/y,3/#total,9                   | a           | [a] 1/3/9
        "a" "b"/"1" 1.5 2/"2" 3.5 4              | a           | [a] 1.5/3.5
        "a" "b"/"1" 1.5 2/"2" 3.5 4              | header      | [, a, b] 1 1.5 2/2 3.5 4
        "a"/"7" 1.5/"3" 3.5                      |             | [, a] 7 1.5/3 3.5
        "a","b"/"Mazda RX4",1,2/"Fiat",3,4       | b           | [b] 2/4
        "2019" "2020"/"x" 1 2/"y" 3 4            | 2019        | [2019] 1/3
        "a" "b"/"1" NA NA/"2" 3.5 4              | a keep      | [a] NaN/3.5
        a b/1 1.5 2/2 3.5 4                      | a           | [a] 1.5/3.5
        a b/7 1.5 2/3 3.5 4                      | a           | [a] 1.5/3.5
        a>b/g1>1.5>2/g2>3.5>4                    | 2           | [b] 2/4
        a,b/g1,1.5,2/g2,3.5,4                    | a           | [a] 1.5/3.5
        `# x,y/1.0e+00,2.5e+00/3.0e+00,-4.0e+00` | x           | [x] 1/3
        `# x,y/1,2.5/3,-4`                       | header      | [x, y] 1 2.5/3 -4
        `# run 5/# x y/1 2.5/3 -4`               |             | [x, y] 1 2.5/3 -4
        `# x, y/1 2.5/3 -4`                      | y           | [y] 2.5/-4
        `#x>y/# m>s/1>2.5/3>-4`                  | y           | [y] 2.5/-4
        `# Sales, EUR/2019,2020/1,2`             | header      | [2019, 2020] 1 2
        `# x/1/3`                                |             | [x] 1/3
        `# x,y/1,2/3,4`                          | comments    | [] 1 2/3 4
        `# Measured by Ann, in Paris/1,2/3,4`    |             | [] 1 2/3 4
        `#5,6/1,2/3,4`                           |             | [] 1 2/3 4
        `# old,names/x,y/1,2`                    |             | [x, y] 1 2
        ,a/0,1.5/1,2.5                           |             | [, a] 0 1.5/1 2.5
        ,a/0,1.5/1,2.5                           | header      | [, a] 0 1.5/1 2.5
        ,0,1/0,1.5,2/1,2.5,3                     | keep        | [, 0, 1] 0 1.5 2/1 2.5 3
        Set 1/Runs 3/Mean 2/Sd 1/Lag 1//Data: Y/-----/1/3/2 |  | [-----] 1/3/2
        x y/---- ----/1 2                        |             | [x, y] 1 2
        Title//x/1/2                             |             | [x] 1/2
        Title/x/1/2                              | x           | [x] 1/2
        a/1.5/""/2.5                             | keep        | [a] 1.5/NaN/2.5
        a,b/1,/NA,2/,/3,4                        | keep        | [a, b] 1 NaN/NaN 2/NaN NaN/3 4
        a,b/1,/NA,2/3,4                          | a skip      | [a] 1/3
        a,b/NA,/1,/2,/3,4                        | keep        | [a, b] NaN NaN/1 NaN/2 NaN/3 4
        1,/2,/3,/4,5/6,                          | keep        | [] 1 NaN/2 NaN/3 NaN/4 5/6 NaN
        ?,setosa/4.9,setosa/5,setosa             | 0 keep      | [] NaN/4.9/5
        a;b/1.200;/950;2,5/1.300,5;1             | keep        | [a, b] 1200 NaN/950 2.5/1300.5 1
        rating,a/Good,8/Poor,2/Average,5/Good,9  | a           | [a] 8/2/5/9
        r,a/Average,7/Good,9/Poor,2/Average,6    | a           | [a] 7/9/2/6
        r,a/x,2001/y,2002/Media,2003/z,2001/Media,2003/w,2002 | a | [a] 2001/2002/2003/2001/2003/2002
        r,a/No,1/Yes,1/Totally,2                 | a           | [a] 1/1/2
        firm,a/x,1/y,3/Total,4                   | a no-totals | [a] 1/3/4
        x>a/1>950/2>1.200                        | a comma     | [a] 950/1200
        x,a/1,950/2,1.125                        | a           | [a] 950/1.125
        x>a/1>12345/2>1.125/3>7                  | a           | [a] 12345/1.125/7
        0 0/1 1.414/2 2/3 2.449                  |             | [] 0 0/1 1.414/2 2/3 2.449
        p/101.325/100/99.871                     |             | [p] 101.325/100/99.871
        x>a/1>1200/2>1.250                       | a           | [a] 1200/1.25
        Results:/conc/1/2                        |             | [conc] 1/2
        Results of run A/conc/1/2                |             | [conc] 1/2
        Spectrometer export/nm abs/400 0.5       |             | [nm, abs] 400 0.5
        Sample Data/x y/1 2                      |             | [x, y] 1 2
        Date: 2024-01-01/t v/1 2                 |             | [t, v] 1 2
        `# Measured data/1 2/3 4`                |             | [] 1 2/3 4
        `# Time speed/1 2/3 4`                   | speed       | [speed] 2/4
        `# of items,a/1,2/3,4`                   |             | [# of items, a] 1 2/3 4
        name a b/Al 1 3/# run 2/Bob 2 4          | a           | [a] 1/2
        `0.1250-100 1.5Q+00/-2.5000+120 2`       |             | [] 1.25E-101 1.5/-2.5E120 2
        ` 1.0D+00 2.5D-03/ 3.d0 -4D+1`           |             | [] 1 0.0025/3 -40
        """)
    void readsEveryRowOfData(String text, String options, String expected) throws IOException {
        NumberTable table = NumberTable.read(file(text), options(options));
        assertEquals(expected, table.columnNames() + " " + rowsOf(table));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        conc/<0.5/2/4                  |        | 2, column 1: '<0.5' under 'conc'
        conc/<0.5/2/4                  | keep   | 2, column 1: '<0.5' under 'conc'
        conc/missing/2/4               |        | 2, column 1: 'missing' under 'conc'
        conc/mg\\L/2/4                 |        | 2, column 1: 'mg/L' under 'conc'
        conc//trace//2//4              |        | 3, column 1: 'trace' under 'conc'
        <0.5/2/4                       |        | 1, column 1: '<0.5' is not
        $5,$6/1,2                      |        | 1, column 1: '$5' is not
        x y/abc def/1 2                |        | 2, column 1: 'abc' under 'x'
        Time speed/s m\\s/1 2          |        | 2, column 1: 's' under 'Time'
        ,a,b/s,m,kg/0,1,2              |        | 2, column 1: 's' under ''
        a,b/1,oops/abc,def/2,3/4,5     |        | 2, column 2: 'oops' under 'b'
        1,NA/abc,def/2,3/4,5           | keep   | 2, column 1: 'abc' is not
        Bob Smith 5/Ann 3/Joe 4        | 1      | 1, column 2: 'Smith' is not
        x,y/1,2,3/4,5,6                | header | 2, column 3: this row has 3 cells
        n,a/x,1,5/y,2,5                | 1      | 2, column 3: this row has 3 cells
        a/1.5/""/2.5                   |        | 3, column 1: the cell under 'a' is empty
        a,b/1,/,2                      | skip   | 1: every row has a gap
        a,b/1,2/inf,2                  | skip   | 3, column 1: 'inf' under 'a'
        a,b/1,2/NA,x                   | skip   | 3, column 2: 'x' under 'b'
        a,b/1,2/####,3                 |        | 3, column 1: '####' under 'a'
        what,a/x,1/# of items,2        | a      | 3, column 1: '# of items' may begin a comment or a row
        c,a,b/x,1,2/#f00,2             | a      | 3, column 1: '#f00' may begin a comment or a row
        t,a/1:30,1/#2:45,2/3:15,3      | a      | 3, column 1: '#2:45' may begin a comment or a row
        c,a/x,1/#f00,<5                | a      | 3, column 2: '<5' under 'a'
        x>a/1>950/2>1.200/3>12.500     |        | 3, column 2: '1.200' is ambiguous
        x a/1 950/2 1.200              |        | 3, column 2: '1.200' is ambiguous
        a/950/1.200                    |        | 3, column 1: '1.200' is ambiguous
        r,a/x,8/y,2/Average,5/Max,8    | a      | 4, column 1: 'Average' sums up
        r,a/x,8/y,2/Mean,5/z,1/w,3/Mean,2/v,7 | a | 4, column 1: 'Mean' sums up
        r,a/x,8/y,2/Subtotal,10/z,1    | a      | 4, column 1: 'Subtotal' sums up
        r,a/x,8/y,/z,2/Total,10        | a skip | 5, column 1: 'Total' sums up
        a/87/1.234/12.567              |        | 3, column 1: '1.234' is ambiguous
        a/950/1.234/812.345            |        | 3, column 1: '1.234' is ambiguous
        a/5/1.200                      |        | 3, column 1: '1.200' is ambiguous
        a/1200/12.500                  |        | 3, column 1: '12.500' is ambiguous
        Lead in water/BDL/2            |        | 2, column 1: 'BDL' under 'Lead in water'
        Lead in water/<0.5/2           |        | 2, column 1: '<0.5' under 'Lead in water'
        Lead in water/ppm/2            |        | 2, column 1: 'ppm' under 'Lead in water'
        Lead in water (ppm)/oops/2     |        | 2, column 1: 'oops' under 'Lead in water (ppm)'
        Lead Zinc/ND trace/1 2         |        | 2, column 1: 'ND' under 'Lead'
        Time Count/s n/1 2             |        | 2, column 1: 's' under 'Time'
        ***** *****/1.0 2.0            |        | 1, column 1: '*****' is not
        a,b/1,2/"",""/3,4              |        | 3, column 1: the cell under 'a' is empty
        a/1/0.001-100                  |        | 3, column 1: '0.001-100' under 'a'
        a/1/3D6                        |        | 3, column 1: '3D6' under 'a'
        1,2/3,4                        | 2      | 1: there is no column 3 (index 2): the table has 2
        """)
    void refusesWhatItCannotRead(String text, String options, String message) {
        assertBroken(message, () -> NumberTable.read(file(text), options(options)));
    }

    @Test
    void adviceNamesTheOptionThatHelps() {
        assertBroken(
                "1, column 3: 'setosa' is not a finite number. To leave out a column of text, choose the others by"
                        + " position (withColumnIndices)",
                () -> NumberTable.read(file("5.1,3.5,setosa/4.9,3.0,setosa")));
        assertBroken(
                "1, column 1: 'id' is not a finite number. If this row is a header, say so (withHeader)",
                () -> NumberTable.read(file("id,2019/1,2/3,4")));
    }

    @Test
    void theLastChoiceOfColumnsHolds() throws IOException {
        TableOptions options = TableOptions.DEFAULT.withColumns("b").withColumnIndices(2, 0);
        assertEquals("3 1", rowsOf(NumberTable.read(file("a,b,c/1,2,3"), options)));
        assertEquals("2", rowsOf(NumberTable.read(file("a,b,c/1,2,3"), options.withColumns("b"))));
        assertRefused("-1", () -> options.withColumnIndices(0, -1));
    }

    @Test
    void commentsMayBeLongerThanTheFirstLookAtAFile() throws IOException {
        assertEquals("1 2", rowsOf(NumberTable.read(file("# a line of a long licence/".repeat(9000) + "x,y/1,2"))));
    }

    @Test
    void everyRowIsKeptOrCounted() throws IOException {
        List<String> labels = List.of("red", "#ff0000", "#7", "Average", "NA", "\"a b\"", "x1");
        SplittableRandom random = new SplittableRandom(1);
        int tablesWithGaps = 0;
        for (int trial = 0; trial < 400; trial++) {
            String delimiter = List.of(",", ";", ">", " ").get(trial % 4);
            List<String> lines = new ArrayList<>();
            if (random.nextBoolean()) {
                lines.add("label" + delimiter + "a" + delimiter + "b");
            }
            double[] expected = random.doubles(trial < 4 ? 9000 : random.nextInt(1, 9))
                    .map(x -> x < 0.25 ? Double.NaN : x)
                    .toArray();
            for (double value : expected) {
                String gap = List.of("NA", "?", "nan", "").get(random.nextInt(delimiter.equals(" ") ? 3 : 4));
                lines.add(String.join(
                        delimiter,
                        labels.get(random.nextInt(labels.size())),
                        Double.isNaN(value) ? gap : "" + value,
                        "7"));
            }
            lines.add(String.join(delimiter, "last", "2.5", "7"));
            expected = DoubleStream.concat(DoubleStream.of(expected), DoubleStream.of(2.5))
                    .toArray();
            String text = String.join("/", lines);
            NumberTable kept = NumberTable.read(file(text), options("1 keep no-totals"));
            NumberTable skipped = NumberTable.read(file(text), options("1 skip no-totals"));
            long gaps = DoubleStream.of(expected).filter(Double::isNaN).count();
            assertArrayEquals(expected, kept.matrix().toArray(), text);
            assertArrayEquals(
                    DoubleStream.of(expected).filter(Double::isFinite).toArray(),
                    skipped.matrix().toArray(),
                    text);
            assertEquals(
                    List.of(gaps, 0L, gaps, gaps),
                    List.of(kept.gapCount(), kept.skippedRowCount(), skipped.gapCount(), skipped.skippedRowCount()));
            tablesWithGaps += gaps > 0 ? 1 : 0;
        }
        assertTrue(tablesWithGaps > 100);
    }
}
