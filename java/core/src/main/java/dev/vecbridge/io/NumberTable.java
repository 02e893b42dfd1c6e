package dev.vecbridge.io;

import dev.vecbridge.io.table.ColumnNames;
import dev.vecbridge.io.table.TableReader;
import dev.vecbridge.io.text.Output;
import dev.vecbridge.linalg.Dim;
import dev.vecbridge.linalg.Dyn;
import dev.vecbridge.linalg.MatNd;
import dev.vecbridge.linalg.VecNd;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * A table of numbers, with or without names for its columns, as spreadsheets and scripts save it.
 *
 * <p>Cells are separated by commas, semicolons, tabs or white space, and may be quoted. A title, comments after
 * {@code #}, and empty rows and columns are passed over. Where the file leaves a number or a row in doubt, reading
 * fails with its line and column, and {@link TableOptions} can settle it. Every number read is finite, unless
 * {@linkplain TableOptions#withGaps gaps are kept} as NaN.
 */
public final class NumberTable {
    private final List<String> names;
    private final MatNd<Dyn, Dyn> matrix;
    private final long gapCount;
    private final long skippedRowCount;

    private NumberTable(List<String> names, MatNd<?, ?> matrix, long gapCount, long skippedRowCount) {
        this.gapCount = gapCount;
        this.skippedRowCount = skippedRowCount;
        this.names = names;
        this.matrix = matrix.as(Dim.of(matrix.rows()), Dim.of(matrix.columns()));
    }

    /** Returns a table without names that views a matrix. */
    public static NumberTable of(MatNd<?, ?> matrix) {
        return new NumberTable(List.of(), matrix, 0, 0);
    }

    /**
     * Returns a table that views a matrix. The names lose any white space at their ends, as they do in a file.
     *
     * @throws IllegalArgumentException unless there is a name for each column, or none at all
     */
    public static NumberTable of(List<String> columnNames, MatNd<?, ?> matrix) {
        if (!columnNames.isEmpty() && columnNames.size() != matrix.columns()) {
            throw new IllegalArgumentException(
                    "there are " + columnNames.size() + " names for " + matrix.columns() + " columns");
        }
        return new NumberTable(columnNames.stream().map(ColumnNames::strip).toList(), matrix, 0, 0);
    }

    /**
     * Reads all columns of a file.
     *
     * @throws FileFormatException if it has no numbers, a ragged row, or a cell that is empty, text or ambiguous, or if
     *     it is too large for the heap
     * @throws IOException if it can't be read
     */
    public static NumberTable read(Path file) throws IOException {
        return read(file, TableOptions.DEFAULT);
    }

    /** As {@link #read(Path)}, for the columns with these names, in this order. The others may hold anything. */
    public static NumberTable read(Path file, String... columns) throws IOException {
        return read(file, TableOptions.DEFAULT.withColumns(columns));
    }

    /** As {@link #read(Path)}, with options. */
    public static NumberTable read(Path file, TableOptions options) throws IOException {
        TableReader.Result read = TableReader.read(file, options.settings());
        return new NumberTable(read.names(), read.matrix(), read.gaps(), read.skippedRows());
    }

    /** Returns the numbers. They are no copy. */
    public MatNd<Dyn, Dyn> matrix() {
        return matrix;
    }

    /** Returns how many cells of the chosen columns were gaps in the file, whether they were kept or skipped. */
    public long gapCount() {
        return gapCount;
    }

    /** Returns how many of the file's rows were left out for their gaps. */
    public long skippedRowCount() {
        return skippedRowCount;
    }

    /** Returns the name of each column, or an empty list if the table has no header. */
    public List<String> columnNames() {
        return names;
    }

    /**
     * Returns the index of the column with a name. If none has exactly that, case and spacing don't count.
     *
     * @throws IllegalArgumentException unless exactly one column has it
     */
    public int columnIndex(String name) {
        List<Integer> found = ColumnNames.find(names, name);
        if (found.size() != 1) {
            throw new IllegalArgumentException(ColumnNames.refusal(names, name));
        }
        return found.getFirst();
    }

    /** Returns a view of the column that {@link #columnIndex} finds. */
    public VecNd<Dyn> column(String name) {
        return matrix.column(columnIndex(name));
    }

    /**
     * Writes the table in UTF-8, with tabs if the file's name ends in {@code .tsv} and otherwise with commas. Each
     * number reads back exactly. A name that a spreadsheet would take for a formula, a number or a date gets an
     * apostrophe in front, which reading takes off. A failure leaves the old file whole.
     *
     * @throws IllegalArgumentException if there is no number, or one that isn't finite
     */
    public void write(Path file) throws IOException {
        if (matrix.rows() == 0 || matrix.columns() == 0) {
            throw new IllegalArgumentException("a table file needs a number, but this is " + this);
        }
        String delimiter = file.toString().toLowerCase(Locale.ROOT).endsWith(".tsv") ? "\t" : ",";
        Output.write(file, out -> {
            String header = names.stream().map(ColumnNames::quoted).collect(Collectors.joining(delimiter));
            if (!header.isEmpty()) {
                // Excel takes a file without the mark to be in the local code page.
                out.text(header.chars().allMatch(c -> c < 0x80) ? "" : "\ufeff")
                        .text(header)
                        .text("\n");
            }
            for (long row = 0; row < matrix.rows(); row++) {
                for (long column = 0; column < matrix.columns(); column++) {
                    double value = matrix.get(row, column);
                    if (!Double.isFinite(value)) {
                        throw new IllegalArgumentException("the entry (" + row + ", " + column + ") is " + value
                                + ", but a table file holds only finite numbers");
                    }
                    out.text(Double.toString(value)).text(column + 1 < matrix.columns() ? delimiter : "\n");
                }
            }
        });
    }

    /** Returns the type and the counts. */
    @Override
    public String toString() {
        return "NumberTable[rows=" + matrix.rows() + ", columns=" + matrix.columns() + "]";
    }
}
