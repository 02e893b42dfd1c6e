package dev.vecbridge.io.table;

import dev.vecbridge.io.FileFormatException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The headers of R, NumPy and pandas, which would pass for a title, a comment or a row with a gap. */
final class ScriptHeaders {
    private static final Pattern PLAIN_NAME = Pattern.compile("[^\";,:=!]{0,60}(?<!\\.)");
    private static final Pattern ASIDE = Pattern.compile("^# of | ?[(\\[].{0,20}[)\\]]$");
    private static final Pattern YEAR = Pattern.compile("[12]\\d{3}");

    private final TableStart start;
    private final TableSample sample;
    private final TableSettings settings;

    /** The rows from the first that may be data. */
    private final List<Row> data;

    private final @Nullable Row above;
    private final int width;

    ScriptHeaders(TableStart start, TableSample sample, TableSettings settings, int firstData) {
        this.start = start;
        this.sample = sample;
        this.settings = settings;
        data = sample.rows().subList(firstData, sample.rows().size());
        above = firstData > 0 ? sample.rows().get(firstData - 1) : null;
        width = sample.widthWithGaps(data.getFirst());
    }

    /** The header of pandas, whose first cell stands empty above the index. Unnamed columns count from 0. */
    @Nullable
    Header overIndex() {
        if (above != null && above.isText() && !above.filled.get(0) && above.width() == 2 && width == 2) {
            boolean indexed = data.stream().allMatch(row -> row.filled.get(0));
            return indexed && !above.mayBeValue(1) ? new Header(above) : null;
        }
        Row top = sample.rows().getFirst();
        List<Row> below = sample.rows().subList(1, sample.rows().size());
        boolean counts = top.width() > 1
                && !top.filled.get(0)
                && IntStream.range(1, top.width()).allMatch(i -> top.cell(i).equals(Integer.toString(i - 1)));
        return counts && !below.isEmpty() && below.stream().allMatch(row -> row.filled.get(0)) ? new Header(top) : null;
    }

    /** The header of R, which has no cell above the row names. A header that is merely too short stays a fault. */
    @Nullable
    Header overRowNames() {
        Row top = above;
        List<Row> body = data;
        if (top == null && data.size() > 1 && data.getFirst().count < data.get(1).count) {
            // Its names are numbers.
            top = data.getFirst();
            body = data.subList(1, data.size());
        }
        Row first = body.getFirst();
        if (top == null || top.isPadded() || top.count != first.count - 1 || top.count + 1 < sample.width()) {
            return null;
        }
        Header header = new Header(top.line, top.names(1));
        if (top.quoted.cardinality() == top.count && body.stream().allMatch(row -> row.quoted.get(0))) {
            return header;
        }
        boolean spaces = sample.delimiter() == RowScanner.WHITE_SPACE;
        boolean chosen = !settings.names.isEmpty() && header.hasAll(settings.names);
        boolean mayBeTitle = first.afterGap || top.count == 1;
        if (!top.isText()
                || (mayBeTitle && !chosen && settings.header == null)
                || (sample.delimiter() == ',' && body.stream().allMatch(ScriptHeaders::maySplitANumber))) {
            return null;
        }
        List<Row> rows = body;
        boolean numbered = IntStream.range(0, rows.size())
                .allMatch(i -> rows.get(i).cell(0).equals(Integer.toString(i + 1)));
        boolean named = rows.stream().allMatch(row -> row.filled.get(0) && !row.numbers.get(0));
        boolean distinct = rows.stream().map(row -> row.cell(0)).distinct().count() == rows.size();
        boolean subset =
                spaces && chosen && rows.stream().allMatch(row -> row.cell(0).matches("\\d+"));
        return numbered || (distinct && (named || subset)) ? header : null;
    }

    /** The header of NumPy: a comment above the numbers. Unless a header is asked for, it mustn't read as prose. */
    @Nullable
    Header inComment(Row first) throws IOException {
        if (settings.names.isEmpty() && settings.header != null && namesYears()) {
            return null;
        }
        boolean asked = !settings.names.isEmpty() || settings.header != null;
        for (Row.Comment comment : first.commentsAbove.reversed()) {
            for (Row row : readings(comment)) {
                Header header = new Header(comment.line(), row.names(0));
                if (row.width() == width
                        && (settings.names.isEmpty()
                                ? namesColumns(row) && (asked || (isPlain(row) && comment.line() + 1 == first.line))
                                : header.hasAll(settings.names))) {
                    return header;
                }
            }
        }
        return null;
    }

    /** Splits a comment as the table is split and as people type headers, without its number sign and then with it. */
    private List<Row> readings(Row.Comment comment) throws IOException {
        List<Row> rows = new ArrayList<>();
        for (char delimiter : new char[] {sample.delimiter(), ',', RowScanner.WHITE_SPACE}) {
            for (boolean stripped : new boolean[] {true, false}) {
                RowScanner in =
                        new RowScanner(start.part(comment.from(), comment.to()), delimiter, settings.charset, false);
                try {
                    if (stripped) {
                        in.skipNumberSigns();
                    }
                    // In "# of items", the sign is a word of the name.
                    if (in.nextRow()
                            && (stripped ? !in.cell(0).startsWith("of ") : delimiter != RowScanner.WHITE_SPACE)) {
                        rows.add(new Row(in, false, List.of()));
                    }
                } catch (FileFormatException e) {
                    // Prose needn't close its quotes.
                    return rows;
                }
            }
        }
        return rows;
    }

    /** Tells whether the first row is the header of numbers that was asked for: years, above a row of other things. */
    private boolean namesYears() {
        return data.size() > 1 && isYears(data.getFirst()) && !isYears(data.get(1));
    }

    private static boolean isYears(Row row) {
        return row.numbers.cardinality() > 1
                && row.numbers.stream().allMatch(i -> YEAR.matcher(row.cell(i)).matches());
    }

    /** A row that was commented out is no header, nor is a line of dashes. */
    private static boolean namesColumns(Row row) {
        return row.isText()
                && IntStream.range(0, row.width())
                        .anyMatch(i -> !row.mayBeValue(i) && row.cell(i).chars().anyMatch(Character::isLetter));
    }

    private boolean isPlain(Row row) {
        int mostWords = row.width() == 1 ? 1 : 2;
        return !(sample.delimiter() == RowScanner.WHITE_SPACE && Titles.isSentence(String.join(" ", row.names(0))))
                && row.names(0).stream()
                        .allMatch(name -> PLAIN_NAME.matcher(name).matches()
                                && CellText.words(ASIDE.matcher(name).replaceAll("")) <= mostWords);
    }

    /** A number with a comma in it also makes a row one cell longer than its header. */
    private static boolean maySplitANumber(Row row) {
        return IntStream.range(1, row.width())
                .anyMatch(i -> TableNumbers.isNumber(row.cell(i - 1) + "," + row.cell(i)));
    }
}
