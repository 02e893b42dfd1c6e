package dev.vecbridge.io.table;

import dev.vecbridge.io.FileFormatException;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** How a table is split, and where its header and its numbers are. */
final class TableLayout {
    final char delimiter;

    /** The header's cells, or none. */
    final List<String> names;

    /** The line of the header, or without one, of the first row. */
    final long headerLine;

    /** The rows that begin on a later line than this are data. */
    final long lastLineAbove;

    final int width;

    /** The columns that have a name or a value. */
    final BitSet used = new BitSet();

    /** The columns that mostly hold numbers. */
    final BitSet numberColumns;

    /** Whether the first column holds text, so that a cell in it might begin with a number sign. */
    final boolean labelled;

    /** The first cell of the last row that was sampled. */
    final String someLabel;

    TableLayout(TableStart start, TableSettings settings) throws IOException {
        TableSample sample = TableSample.of(start, settings);
        List<Row> rows = sample.rows();
        delimiter = sample.delimiter();
        numberColumns = sample.numberColumns();
        HeaderSearch search = new HeaderSearch(start, sample, settings, firstData(start, sample));
        Header header = search.find();
        if (header != null) {
            names = header.names();
            headerLine = header.line();
            int next = sample.first(rows.size(), row -> row.line > header.line());
            lastLineAbove = next >= 0 && rows.get(next).isRule() ? rows.get(next).line : header.line();
            width = names.size();
            IntStream.range(0, width).filter(i -> !names.get(i).isEmpty()).forEach(used::set);
        } else {
            int first = search.firstBelowTitle();
            checkNotOneColumn(start.file, sample, first, settings);
            names = List.of();
            headerLine = rows.get(first).line;
            lastLineAbove = first > 0 ? rows.get(first - 1).line : 0;
            width = sample.widthWithGaps(rows.get(first));
        }
        List<Row> data = rows.stream().filter(row -> row.line > lastLineAbove).toList();
        data.forEach(row -> used.or(row.filled.get(0, width)));
        someLabel = data.isEmpty() ? "" : data.getLast().cell(0);
        labelled = used.get(0) && (data.isEmpty() || data.stream().anyMatch(row -> !row.isNumberOrGap(0)));
    }

    /** Returns the first row that has a number, and no text where the table has numbers. */
    private int firstData(TableStart start, TableSample sample) throws FileFormatException {
        int rows = sample.rows().size();
        int usual = sample.width();
        int data = sample.first(
                rows,
                row -> row.isNumbers()
                        || (row.width() == usual
                                && row.numbers.intersects(numberColumns)
                                && numberColumns.stream().allMatch(row::isNumberOrGap)));
        data = data >= 0 ? data : sample.first(rows, row -> !row.isText());
        if (data >= 0) {
            return data;
        }
        FileFormatException fault = sample.fault();
        if (fault != null) {
            throw fault;
        }
        boolean whole = start.isWhole() && rows < TableLimits.SAMPLE_ROWS;
        throw new FileFormatException(start.file + ", line 1: "
                + (rows == 0 && whole ? "the file is empty" : "there is no row of numbers")
                + (whole ? "" : " near the start of the file"));
    }

    /** One name above "1,5" is a title over two columns, or the header of one. A spreadsheet would pad a title. */
    private static void checkNotOneColumn(String file, TableSample sample, int first, TableSettings settings)
            throws FileFormatException {
        List<Row> rows = sample.rows();
        if (first > 0
                && settings.delimiter == TableSettings.UNSET
                && settings.decimalMark == TableSettings.UNSET
                && sample.delimiter() == ','
                && !rows.get(first - 1).isPadded()
                && !rows.get(first).afterGap
                && rows.subList(first, rows.size()).stream()
                        .allMatch(row -> row.width() <= 2 && TableNumbers.isNumber(String.join(",", row.names(0))))) {
            throw new FileFormatException(file + ", line " + rows.get(first).line + ", column 1: "
                    + ColumnNames.shown(String.join(",", rows.get(first).names(0)))
                    + " is ambiguous: it may be two numbers, or one with a decimal comma. "
                    + TableNumbers.GIVE_THE_MARK);
        }
    }
}
