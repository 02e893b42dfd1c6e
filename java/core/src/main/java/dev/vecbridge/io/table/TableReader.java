package dev.vecbridge.io.table;

import dev.vecbridge.io.FileFormatException;
import dev.vecbridge.io.TableOptions.Gaps;
import dev.vecbridge.io.text.InputFile;
import dev.vecbridge.linalg.Dyn;
import dev.vecbridge.linalg.MatNd;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads a table in one pass, after a look at its start for the delimiter and the header. */
public final class TableReader {
    /**
     * What was read.
     *
     * @param gaps how many of the chosen cells were gaps
     * @param skippedRows how many rows were left out for them
     */
    public record Result(List<String> names, MatNd<Dyn, Dyn> matrix, long gaps, long skippedRows) {}

    /** The line by which Excel can be told the delimiter. */
    private static final Pattern SEP = Pattern.compile("(?i)\"?sep=([,;\\t|:])\"?(?=[\\r\\n])");

    /** How zip archives such as XLSX begin, and Microsoft's older containers. */
    private static final Pattern WORKBOOK = Pattern.compile("PK\\x03\\x04|\\xd0\\xcf\\x11\\xe0");

    private final String file;
    private final TableSettings settings;
    private final TableLayout layout;
    private final RowScanner in;
    private final int[] columns;
    private final int[] unused;
    private final int mostNumbers;
    private final double[] row;
    private final TableValues values;
    private final TableNumbers numbers;
    private final Totals totals;
    private final BitSet skippedRows = new BitSet();
    private long gaps;

    private TableReader(TableStart start, TableSettings settings, TableValues values) throws IOException {
        file = start.file;
        this.settings = settings;
        this.values = values;
        layout = new TableLayout(start, settings);
        in = new RowScanner(start.all(), layout.delimiter, settings.charset, !Boolean.FALSE.equals(settings.comments));
        columns = chosenColumns(file, layout, settings);
        unused = IntStream.range(0, layout.width)
                .filter(i -> !layout.used.get(i))
                .toArray();
        mostNumbers = TableLimits.numbers(columns.length);
        row = new double[columns.length];
        numbers = new TableNumbers(in, settings.decimalMark);
        totals = new Totals(in, columns, settings.totalsCheck ? layout.used : new BitSet());
    }

    /** Reads the table in a file. */
    public static Result read(Path file, TableSettings given) throws IOException {
        try (InputFile input = InputFile.open(file);
                TableValues values = new TableValues()) {
            String head = input.headText();
            if (WORKBOOK.matcher(head).lookingAt()) {
                throw new FileFormatException(
                        file + ", line 1: this is a workbook or an archive, not text: save the sheet as CSV");
            }
            TableStart start = new TableStart(file.toString(), input.textStream());
            TableSettings settings = new TableSettings(given);
            Matcher sep = SEP.matcher(head);
            if (sep.lookingAt()) {
                settings.delimiter =
                        given.delimiter == TableSettings.UNSET ? sep.group(1).charAt(0) : given.delimiter;
                start.blank(sep.end());
            }
            return new TableReader(start, settings, values).readRows();
        }
    }

    private static int[] chosenColumns(String file, TableLayout layout, TableSettings settings)
            throws FileFormatException {
        String place = file + ", line " + layout.headerLine + ": ";
        List<List<Integer>> found = ColumnNames.findAll(layout.names, settings.names);
        for (int i = 0; i < found.size(); i++) {
            if (found.get(i).size() != 1) {
                throw new FileFormatException(place
                        + ColumnNames.refusal(layout.names, settings.names.get(i))
                        + (layout.names.isEmpty() || !found.get(i).isEmpty()
                                ? ". Choose columns by position (withColumnIndices)"
                                : ""));
            }
        }
        for (int index : settings.indices) {
            if (index >= layout.width) {
                throw new FileFormatException(place + "there is no column " + (index + 1L) + " (index " + index
                        + "): the table has " + layout.width);
            }
        }
        List<Integer> chosen = found.isEmpty()
                ? settings.indices
                : found.stream().map(List::getFirst).toList();
        return (chosen.isEmpty() ? layout.used.stream() : chosen.stream().mapToInt(Integer::intValue)).toArray();
    }

    private Result readRows() throws IOException {
        while (in.nextRow()) {
            if (in.line() > layout.lastLineAbove && isData()) {
                checkWidth();
                addRow();
            }
        }
        totals.finish();
        if (values.size() / columns.length == skippedRows.cardinality()) {
            throw new FileFormatException(file + ", line " + layout.headerLine + ": "
                    + (values.size() == 0 ? "no row of numbers follows the header" : "every row has a gap"));
        }
        numbers.finish(values, layout.delimiter, layout.width);
        List<String> names = layout.names.isEmpty()
                ? List.of()
                : Arrays.stream(columns).mapToObj(layout.names::get).toList();
        try {
            return new Result(names, values.toMatrix(columns.length, skippedRows), gaps, skippedRows.cardinality());
        } catch (OutOfMemoryError e) {
            // The limit can't know what else the program keeps. This one array failed, and nothing else has.
            throw new FileFormatException(
                    file + ", line " + in.line() + ": the heap has no room left for " + values.size() + " numbers");
        }
    }

    private boolean isData() throws FileFormatException {
        if (in.beginsWithHash()) {
            return settings.comments == null
                    && layout.labelled
                    && !isCommentedTotal()
                    && HashRows.isData(in, layout, columns);
        }
        if (!in.isBlank()) {
            return true;
        }
        // Spreadsheets space rows with bare delimiters, which is also how scripts write a row of gaps. Only scripts
        // put nothing in quotes.
        return layout.width == 1
                ? in.count() == 1
                : in.count() >= layout.width
                        && (settings.gaps != Gaps.REFUSE || !in.quoted().isEmpty());
    }

    private boolean isCommentedTotal() throws FileFormatException {
        if (in.count() < layout.width) {
            return false;
        }
        TableNumbers aside = new TableNumbers(in, settings.decimalMark);
        for (int j = 0; j < columns.length; j++) {
            row[j] = aside.parse(columns[j], 0);
        }
        return totals.sumsUp(row);
    }

    private void addRow() throws FileFormatException {
        if (columns.length > mostNumbers - values.size()) {
            throw in.error(0, "a table has " + TableLimits.describe(mostNumbers, "numbers"));
        }
        for (int j = 0; j < columns.length; j++) {
            row[j] = numbers.parse(columns[j], values.size());
            if (Double.isNaN(row[j])) {
                if (settings.gaps == Gaps.REFUSE || !CellText.isGap(in.cell(columns[j]))) {
                    throw notANumber(columns[j]);
                }
                gaps++;
                if (settings.gaps == Gaps.SKIP_ROWS) {
                    skippedRows.set(values.size() / columns.length);
                }
            }
            values.add(row[j]);
        }
        totals.check(row);
    }

    private void checkWidth() throws FileFormatException {
        int count = in.count() > layout.width ? Math.max(in.width(), layout.width) : in.count();
        if (count != layout.width) {
            throw in.error(
                    Math.min(count, layout.width),
                    "this row has " + count + (count == 1 ? " cell" : " cells") + ", but the "
                            + (layout.names.isEmpty() ? "first" : "header") + " has " + layout.width
                            + (layout.delimiter == ',' && layout.width == 1
                                    ? ". If the comma is decimal, give the decimal mark (withDecimalMark)"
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

    private FileFormatException notANumber(int column) {
        String cell = in.cell(column);
        String name = layout.names.isEmpty() ? "" : " under " + ColumnNames.shown(layout.names.get(column));
        String fault = cell.isEmpty()
                ? "the cell" + name + " is empty"
                : ColumnNames.shown(cell) + name + " is not a finite number";
        return in.error(column, fault + advice(cell, column));
    }

    private String advice(String cell, int column) {
        if (CellText.isGap(cell)) {
            return ". To read on, say what to do with gaps (withGaps)";
        } else if (values.size() >= columns.length) {
            return "";
        } else if (!layout.numberColumns.get(column)) {
            return !settings.names.isEmpty() || !settings.indices.isEmpty()
                    ? ""
                    : ". To leave out a column of text, choose the others by "
                            + (layout.names.isEmpty() ? "position (withColumnIndices)" : "name (withColumns)");
        } else if (layout.names.isEmpty()) {
            return ". If this row is a header, say so (withHeader)";
        }
        return CellText.mayBeValue(cell) || !settings.names.isEmpty()
                ? ""
                : ". If this row holds units, put # before it. If it is the header, name its columns (withColumns)";
    }
}
