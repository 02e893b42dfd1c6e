package dev.vecbridge.io.table;

import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The options of one reading. */
public record TableSettings(
        List<String> columns,
        char delimiter,
        char decimalMark,
        @Nullable Boolean header,
        @Nullable Charset charset) {
    /** Stands for a delimiter or a decimal mark that isn't given. */
    static final char UNSET = 0;
}
