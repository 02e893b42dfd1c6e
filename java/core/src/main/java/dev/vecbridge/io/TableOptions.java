package dev.vecbridge.io;

import dev.vecbridge.io.table.TableSettings;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Settles what a table's file leaves in doubt, and chooses its columns. It is immutable. */
public final class TableOptions {
    /** Reads all columns, and finds out the rest from the file. */
    public static final TableOptions DEFAULT = new TableOptions(List.of(), (char) 0, (char) 0, null, null);

    private final List<String> columns;
    private final char delimiter;
    private final char decimalMark;
    private final @Nullable Boolean header;
    private final @Nullable Charset charset;

    private TableOptions(
            List<String> columns,
            char delimiter,
            char decimalMark,
            @Nullable Boolean header,
            @Nullable Charset charset) {

        this.columns = columns;
        this.delimiter = delimiter;
        this.decimalMark = decimalMark;
        this.header = header;
        this.charset = charset;
    }

    /** Reads only the columns with these names, in this order. The others may hold anything. No names means all. */
    public TableOptions withColumns(String... names) {
        return new TableOptions(List.of(names), delimiter, decimalMark, header, charset);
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
        return new TableOptions(columns, delimiter, decimalMark, header, charset);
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
        return new TableOptions(columns, delimiter, decimalMark, header, charset);
    }

    /** Says whether the first row of full width names the columns, as is in doubt when the names are numbers. */
    public TableOptions withHeader(boolean header) {
        return new TableOptions(columns, delimiter, decimalMark, header, charset);
    }

    /** Sets the code page of a file that isn't Unicode. Without one, it is windows-1252. Only names depend on it. */
    public TableOptions withCharset(Charset charset) {
        return new TableOptions(columns, delimiter, decimalMark, header, Objects.requireNonNull(charset));
    }

    TableSettings settings() {
        return new TableSettings(columns, delimiter, decimalMark, header, charset);
    }
}
