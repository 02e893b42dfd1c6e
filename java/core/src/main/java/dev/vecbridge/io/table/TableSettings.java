package dev.vecbridge.io.table;

import dev.vecbridge.io.TableOptions.Gaps;
import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The options of one reading. {@code TableOptions} says what they mean, and changes only its own copy. */
public final class TableSettings {
    /** Stands for a delimiter or a decimal mark that isn't given. */
    static final char UNSET = 0;

    public List<String> names = List.of();
    public List<Integer> indices = List.of();
    public char delimiter = UNSET;
    public char decimalMark = UNSET;
    public @Nullable Boolean header;
    public @Nullable Boolean comments;
    public Charset charset = Charset.forName("windows-1252");
    public Gaps gaps = Gaps.REFUSE;
    public boolean totalsCheck = true;

    /** Creates the defaults. */
    public TableSettings() {}

    /** Creates a copy. */
    public TableSettings(TableSettings other) {
        names = other.names;
        indices = other.indices;
        delimiter = other.delimiter;
        decimalMark = other.decimalMark;
        header = other.header;
        comments = other.comments;
        charset = other.charset;
        gaps = other.gaps;
        totalsCheck = other.totalsCheck;
    }
}
