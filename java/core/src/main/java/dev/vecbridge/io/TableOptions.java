package dev.vecbridge.io;

import dev.vecbridge.io.table.TableSettings;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/** Settles what a table's file leaves in doubt, and chooses its columns. It is immutable. */
public final class TableOptions {
    /** Reads all columns, refuses gaps, and finds out the rest from the file. */
    public static final TableOptions DEFAULT = new TableOptions(new TableSettings());

    /**
     * What becomes of a gap in a chosen column. That is an empty cell, or one such as {@code NA}, {@code N/A},
     * {@code NaN}, {@code null}, {@code missing}, {@code ?}, {@code .} or {@code -}. Other text is always refused.
     */
    public enum Gaps {
        /** Reading fails, with its line and column. */
        REFUSE,
        /** It reads as NaN. {@link NumberTable#gapCount()} tells how many did. */
        KEEP_AS_NAN,
        /** Its row is left out. {@link NumberTable#skippedRowCount()} tells how many were. */
        SKIP_ROWS
    }

    private final TableSettings settings;

    private TableOptions(TableSettings settings) {
        this.settings = settings;
    }

    /** Reads only the columns with these names, in this order. The others may hold anything. No names means all. */
    public TableOptions withColumns(String... names) {
        return with(copy -> {
            copy.names = List.of(names);
            copy.indices = List.of();
        });
    }

    /**
     * As {@link #withColumns}, and in place of it, by position. The file's first column has index 0, even if it is
     * empty.
     *
     * @throws IllegalArgumentException if an index is negative
     */
    public TableOptions withColumnIndices(int... indices) {
        List<Integer> chosen = Arrays.stream(indices).boxed().toList();
        if (chosen.stream().anyMatch(index -> index < 0)) {
            throw new IllegalArgumentException("a column's index must be at least 0, not " + Collections.min(chosen));
        }
        return with(copy -> {
            copy.names = List.of();
            copy.indices = chosen;
        });
    }

    /** Sets what becomes of gaps. Unless they are refused, a row of nothing but delimiters is a row of gaps. */
    public TableOptions withGaps(Gaps gaps) {
        return with(copy -> copy.gaps = Objects.requireNonNull(gaps));
    }

    /** Says whether to refuse a row that is labelled as a total or an average, and is one. The default is true. */
    public TableOptions withTotalsCheck(boolean check) {
        return with(copy -> copy.totalsCheck = check);
    }

    /**
     * Says whether {@code #} begins a comment, or is text like any other. Without this option, a line that begins with
     * it may also be a header, or a row with a label such as {@code #ff0000}.
     */
    public TableOptions withComments(boolean comments) {
        return with(copy -> copy.comments = comments);
    }

    /**
     * Sets what separates cells. A space stands for any run of spaces and tabs.
     *
     * @throws IllegalArgumentException unless it is a comma, a semicolon, a tab, a space, {@code |} or {@code :}
     */
    public TableOptions withDelimiter(char delimiter) {
        if (",;\t |:".indexOf(delimiter) < 0) {
            throw new IllegalArgumentException(
                    "the delimiter must be a comma, a semicolon, a tab, a space, | or :, not '" + delimiter + "'");
        }
        return with(copy -> copy.delimiter = delimiter);
    }

    /**
     * Sets the decimal mark. The other of point and comma may then group thousands.
     *
     * @throws IllegalArgumentException unless it is a point or a comma
     */
    public TableOptions withDecimalMark(char decimalMark) {
        if (decimalMark != '.' && decimalMark != ',') {
            throw new IllegalArgumentException(
                    "the decimal mark must be a point or a comma, not '" + decimalMark + "'");
        }
        return with(copy -> copy.decimalMark = decimalMark);
    }

    /** Says whether the first row of full width names the columns, as is in doubt when the names are numbers. */
    public TableOptions withHeader(boolean header) {
        return with(copy -> copy.header = header);
    }

    /** Sets the code page of a file that isn't Unicode. Without one, it is windows-1252. Only names depend on it. */
    public TableOptions withCharset(Charset charset) {
        return with(copy -> copy.charset = Objects.requireNonNull(charset));
    }

    TableSettings settings() {
        return settings;
    }

    private TableOptions with(Consumer<TableSettings> change) {
        TableSettings copy = new TableSettings(settings);
        change.accept(copy);
        return new TableOptions(copy);
    }
}
