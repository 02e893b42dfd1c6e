package dev.vecbridge.io.table;

import dev.vecbridge.io.FileFormatException;
import dev.vecbridge.io.NumberTable;
import dev.vecbridge.io.text.ByteInput;
import dev.vecbridge.io.text.DoubleList;
import dev.vecbridge.io.text.InputFile;
import dev.vecbridge.linalg.Dim;
import dev.vecbridge.linalg.Dyn;
import dev.vecbridge.linalg.MatNd;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads a table in one pass, after a look at its start for the delimiter and the header. */
public final class TableReader {
    private static final int SAMPLE_BYTES = 1 << 17;
    private static final int MOST_SAMPLE_BYTES = 1 << 27;
    private static final int FEWEST_SAMPLE_LINES = 16;

    /** The line by which Excel can be told the delimiter. */
    private static final Pattern SEP = Pattern.compile("(?i)\"?sep=([,;\\t|:])\"?(?=[\\r\\n])");

    /** How zip archives such as XLSX begin, and Microsoft's older containers. */
    private static final Pattern WORKBOOK = Pattern.compile("PK\\x03\\x04|\\xd0\\xcf\\x11\\xe0");

    private final String file;
    private final RowScanner in;
    private final TableLayout layout;
    private final TableSettings options;

    private TableReader(String file, RowScanner in, TableLayout layout, TableSettings options) {
        this.file = file;
        this.in = in;
        this.layout = layout;
        this.options = options;
    }

    /** Reads the table in an open file. */
    public static NumberTable read(String file, InputFile input, TableSettings given) throws IOException {
        String head = input.headText();
        if (WORKBOOK.matcher(head).lookingAt()) {
            throw new FileFormatException(
                    file + ", line 1: this is a workbook or an archive, not text: save the sheet as CSV");
        }
        InputStream rest = input.textStream();
        byte[] start = readStart(rest);
        TableSettings options = given;
        Matcher sep = SEP.matcher(head);
        if (sep.lookingAt()) {
            options = given.delimiter() == TableSettings.UNSET
                    ? new TableSettings(
                            given.columns(),
                            sep.group(1).charAt(0),
                            given.decimalMark(),
                            given.header(),
                            given.charset())
                    : given;
            Arrays.fill(start, 0, sep.end(), (byte) ' ');
        }
        Charset legacy = options.charset() != null ? options.charset() : Charset.forName("windows-1252");
        byte[] lines = wholeLines(start);
        TableSample sample = options.delimiter() == TableSettings.UNSET
                ? TableSample.best(file, lines, options.decimalMark(), legacy)
                : TableSample.of(file, lines, options.delimiter(), legacy);
        TableLayout layout = new TableLayout(file, sample, options);
        ByteInput all = new ByteInput(
                file, new SequenceInputStream(new ByteArrayInputStream(start), rest), ByteInput.UNKNOWN_SIZE);
        return new TableReader(file, new RowScanner(all, sample.delimiter(), legacy), layout, options)
                .readRows(sample.delimiter());
    }

    /** Returns several lines, however wide the table is. If they are the whole file, a line feed is added. */
    private static byte[] readStart(InputStream in) throws IOException {
        ByteArrayOutputStream start = new ByteArrayOutputStream();
        double lines = 0;
        boolean quoted = false;
        for (int goal = SAMPLE_BYTES; goal <= MOST_SAMPLE_BYTES && lines < FEWEST_SAMPLE_LINES; goal *= 2) {
            byte[] more = in.readNBytes(goal - start.size());
            start.writeBytes(more);
            for (byte c : more) {
                quoted ^= c == '"';
                // A line end within quotes counts for little, but the quote may be stray. A zero means binary data.
                lines += c == 0 ? 1 : c == '\n' || c == '\r' ? (quoted ? 1e-3 : 1) : 0;
            }
            if (start.size() < goal) {
                start.write('\n');
                break;
            }
        }
        return start.toByteArray();
    }

    private static byte[] wholeLines(byte[] text) {
        int end = text.length;
        while (end > 0 && text[end - 1] != '\n' && text[end - 1] != '\r') {
            end--;
        }
        return end == 0 ? text : Arrays.copyOf(text, end);
    }

    private NumberTable readRows(char delimiter) throws IOException {
        int[] columns = chosenColumns();
        int[] unused = IntStream.range(0, layout.width)
                .filter(i -> !layout.used.get(i))
                .toArray();
        DoubleList values = new DoubleList(file);
        TableNumbers numbers = new TableNumbers(in, values, options.decimalMark());
        Totals totals = new Totals(columns, layout.used);
        for (int i = 0; i < layout.skippedRows; i++) {
            in.nextRow();
        }
        while (in.nextRow()) {
            checkWidth(unused, delimiter);
            for (int column : columns) {
                if (!numbers.add(column)) {
                    throw notANumber(column, values.size() < columns.length);
                }
            }
            totals.check(in, values);
        }
        if (values.size() == 0) {
            throw new FileFormatException(
                    file + ", line " + layout.headerLine + ": no row of numbers follows the header");
        }
        numbers.finish(delimiter == ';');
        MatNd<Dyn, Dyn> matrix = MatNd.generate(
                Dim.of(values.size() / columns.length),
                Dim.of(columns.length),
                (i, j) -> values.get((int) (i * columns.length + j)));
        return NumberTable.of(
                layout.names.isEmpty()
                        ? List.of()
                        : Arrays.stream(columns).mapToObj(layout.names::get).toList(),
                matrix);
    }

    private int[] chosenColumns() throws FileFormatException {
        if (options.columns().isEmpty()) {
            return layout.used.stream().toArray();
        }
        int[] columns = new int[options.columns().size()];
        for (int i = 0; i < columns.length; i++) {
            List<Integer> found =
                    ColumnNames.find(layout.names, options.columns().get(i));
            if (found.size() != 1) {
                throw new FileFormatException(file + ", line " + layout.headerLine + ": "
                        + ColumnNames.refusal(layout.names, options.columns().get(i)));
            }
            columns[i] = found.getFirst();
        }
        return columns;
    }

    private void checkWidth(int[] unused, char delimiter) throws FileFormatException {
        int count = in.count();
        while (count > layout.width && in.isEmpty(count - 1)) {
            count--;
        }
        if (count != layout.width) {
            throw in.error(
                    Math.min(count, layout.width),
                    "this row has " + count + (count == 1 ? " cell" : " cells") + ", but the "
                            + (layout.names.isEmpty() ? "first" : "header") + " has " + layout.width
                            + (delimiter == ',' && layout.width == 1
                                    ? ". If the comma is decimal, give the decimal mark"
                                    : ""));
        }
        for (int column : unused) {
            if (!in.isEmpty(column)) {
                throw in.error(
                        column,
                        "this column is empty in the rows above, but has " + ColumnNames.shown(in.cell(column))
                                + " here");
            }
        }
    }

    private FileFormatException notANumber(int column, boolean inFirstRow) {
        String name = layout.names.isEmpty() ? "" : " under " + ColumnNames.shown(layout.names.get(column));
        if (in.isEmpty(column)) {
            return in.error(column, "the cell" + name + " is empty");
        }
        String advice = "";
        if (inFirstRow && layout.names.isEmpty()) {
            advice = ". If this row is a header, say so";
        } else if (inFirstRow && options.columns().isEmpty() && !layout.numberColumns.get(column)) {
            advice = ". To leave out a column of text, choose the others by name";
        }
        return in.error(column, ColumnNames.shown(in.cell(column)) + name + " is not a finite number" + advice);
    }
}
