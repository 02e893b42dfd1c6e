package dev.vecbridge.io.table;

import dev.vecbridge.io.FileFormatException;
import dev.vecbridge.io.table.TableSample.Row;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Where a table's header and numbers are. A row is passed over as a title only if it can't be damaged data: any other
 * is left to the reader, which names its fault.
 */
final class TableLayout {
    private static final Pattern MISSING =
            Pattern.compile("(?i)[-+]?(nan|inf|infinity)|n/?a|null|none|[-?.]|#.*|[-+.]?\\d.*");

    /** How many rows come before the numbers. */
    final int skippedRows;

    /** The header's cells, or none. */
    final List<String> names;

    final long headerLine;
    final int width;

    /** The columns that have a name or a value. */
    final BitSet used = new BitSet();

    /** The columns that mostly hold numbers. */
    final BitSet numberColumns;

    private final TableSample sample;
    private final List<Row> rows;

    TableLayout(String file, TableSample sample, TableSettings options) throws FileFormatException {
        this.sample = sample;
        rows = sample.rows();
        numberColumns = sample.numberColumns();
        int data = firstData();
        if (data == rows.size()) {
            throw sample.fault() != null
                    ? sample.fault()
                    : new FileFormatException(file + ", line 1: "
                            + (rows.isEmpty() ? "the file is empty" : "there is no row of numbers"));
        }
        int header = Boolean.FALSE.equals(options.header()) ? -1 : header(data, options);
        int first = header + 1;
        while (header < 0
                && first < data
                && isTitle(rows.get(first), rows.get(data).width())) {
            first++;
        }
        if (header < 0
                && first > 0
                && options.delimiter() == TableSettings.UNSET
                && options.decimalMark() == TableSettings.UNSET
                && mayBeOneColumn(first)) {
            throw new FileFormatException(file + ", line " + rows.get(first).line() + ", column 1: "
                    + ColumnNames.shown(String.join(",", rows.get(first).cells()))
                    + " is ambiguous: it may be two numbers, or one with a decimal comma. Give the decimal mark");
        }
        skippedRows = first;
        names = header < 0 ? List.of() : namesIn(rows.get(header));
        headerLine = rows.get(Math.max(header, 0)).line();
        Row top = rows.get(header < 0 ? first : header);
        // Without a header, a first row that ends in a delimiter may lack its last number.
        width = header < 0 && top.padded() ? Math.max(top.width(), sample.width()) : top.width();
        for (Row row : rows.subList(header < 0 ? first : header, rows.size())) {
            IntStream.range(0, Math.min(width, row.width()))
                    .filter(i -> !row.cells().get(i).isEmpty())
                    .forEach(used::set);
        }
    }

    private int firstData() {

        int usual = sample.width();
        int data = first(
                rows.size(),
                row -> row.isNumbers()
                        || (row.width() == usual
                                && !numberColumns.isEmpty()
                                && numberColumns.stream().allMatch(row.numbers()::get)));
        return data >= 0 ? data : Math.floorMod(first(rows.size(), row -> !row.isText()), rows.size() + 1);
    }

    private int header(int data, TableSettings options) {
        int usual = sample.width();
        if (!options.columns().isEmpty()) {
            int numbers = first(rows.size(), Row::isNumbers);
            int named = first(
                    numbers < 0 ? rows.size() : numbers + 1,
                    row -> row.width() >= usual
                            && options.columns().stream()
                                    .allMatch(name -> !ColumnNames.find(namesIn(row), name)
                                            .isEmpty()));
            if (named >= 0) {
                return named;
            }
        }
        if (options.header() != null) {
            return first(
                    rows.size(),
                    row -> row.width() >= usual
                            && row.filled()
                                    >= Math.min(2, sample.body().getFirst().filled()));
        }
        long singles = sample.body().stream().filter(row -> row.filled() == 1).count();
        boolean oneColumn =
                rows.get(data).filled() == 1 && 2 * singles > sample.body().size();
        return sample.delimiter() == RowScanner.WHITE_SPACE || oneColumn
                ? headerAmongProse(data)
                : headerAmongCells(data);
    }

    /** A title has as many words as it likes, so the header is the last text of the right width. */
    private int headerAmongProse(int data) {
        for (int i = data - 1; i >= 0; i--) {
            Row row = rows.get(i);
            boolean fits = row.width() == rows.get(data).width()
                    || row.width() == sample.width()
                    || (sample.delimiter() != RowScanner.WHITE_SPACE && row.filled() > 1 && i == data - 1);
            if (row.isText() && fits && !looksLikeData(row)) {
                return i;
            }
        }
        return -1;
    }

    /** Of rows of text that follow each other the header is the first, so that the rest are faults and not lost. */
    private int headerAmongCells(int data) {
        int needed = Math.min(rows.get(data).width(), sample.width());
        for (int i = data - 1; i >= 0; i--) {
            if (rows.get(i).isText() && rows.get(i).filled() > 1 && !looksLikeData(rows.get(i))) {
                int header = i;
                while (header > 0
                        && !rows.get(header).afterGap()
                        && rows.get(header - 1).isText()
                        && rows.get(header - 1).filled() >= rows.get(header).filled()
                        && rows.get(header - 1).width() >= needed) {
                    header--;
                }
                return header;
            }
        }
        return -1;
    }

    private boolean isTitle(Row row, int dataWidth) {
        if (row.numbers().get(0) || looksLikeData(row)) {
            return false;
        }
        return sample.delimiter() == RowScanner.WHITE_SPACE
                ? row.width() != dataWidth
                : row.isText() && row.filled() == 1 && dataWidth > 1;
    }

    /** One name above "1,5" is a title over two columns, or the header of one. A spreadsheet would pad a title. */
    private boolean mayBeOneColumn(int first) {
        return sample.delimiter() == ','
                && !rows.get(first - 1).padded()
                && !rows.get(first).afterGap()
                && rows.subList(first, rows.size()).stream()
                        .allMatch(row -> row.width() <= 2 && TableNumbers.isNumber(String.join(",", row.cells())));
    }

    /** Tells whether every cell is a missing value or a mangled number. */
    private static boolean looksLikeData(Row row) {
        return row.cells().stream()
                .allMatch(cell -> cell.isEmpty() || MISSING.matcher(cell).matches());
    }

    private static List<String> namesIn(Row row) {
        return row.cells().stream().map(ColumnNames::ofCell).toList();
    }

    /** Returns the index of the first row that passes, among those before an end, or -1. */
    private int first(int end, Predicate<Row> test) {
        return IntStream.range(0, end)
                .filter(i -> test.test(rows.get(i)))
                .findFirst()
                .orElse(-1);
    }
}
