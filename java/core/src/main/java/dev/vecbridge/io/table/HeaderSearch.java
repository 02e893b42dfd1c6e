package dev.vecbridge.io.table;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds a table's header. What is above it is lost, so of rows that might be the header it takes the first: the others
 * are then faults that the reader names.
 */
final class HeaderSearch {
    private final TableSample sample;
    private final TableSettings settings;
    private final List<Row> rows;
    private final int data;
    private final int usualWidth;
    private final BitSet numberColumns;
    private final BitSet labelColumns;
    private final boolean spaces;
    private final ScriptHeaders scripts;

    /** Prepares to search above the first row that is clearly data. */
    HeaderSearch(TableStart start, TableSample sample, TableSettings settings, int data) {
        this.sample = sample;
        this.settings = settings;
        this.data = data;
        rows = sample.rows();
        usualWidth = sample.width();
        numberColumns = sample.numberColumns();
        labelColumns = sample.labelColumns();
        spaces = sample.delimiter() == RowScanner.WHITE_SPACE;
        int first = data;
        while (first > 0 && looksLikeData(rows.get(first - 1))) {
            first--;
        }
        scripts = new ScriptHeaders(start, sample, settings, first);
    }

    @Nullable
    Header find() throws IOException {
        if (Boolean.FALSE.equals(settings.header)) {
            return null;
        }
        Header script = scripts.overRowNames();
        script = script != null ? script : scripts.overIndex();
        Header chosen = settings.names.isEmpty() ? null : withChosenNames();
        if (chosen != null && (script == null || script.line() != chosen.line())) {
            return chosen;
        }
        long singles =
                sample.body().stream().filter(row -> row.filledCount() == 1).count();
        boolean oneColumn =
                rows.get(data).filledCount() == 1 && 2 * singles > sample.body().size();
        int text = spaces || oneColumn ? amongProse() : amongCells();
        if (script != null && (text < 0 || rows.get(text).line == script.line())) {
            return script;
        }
        Header comment = text < 0 && settings.comments == null ? scripts.inComment(rows.get(firstBelowTitle())) : null;
        if (comment != null) {
            return comment;
        }
        // A header that is a cell short is a fault, and no reason to take the numbers below it for names.
        if (settings.header != null && (text < 0 || rows.get(text).width() != usualWidth - 1)) {
            int filled = Math.min(2, sample.body().getFirst().filledCount());
            int full = sample.first(rows.size(), row -> row.width() >= usualWidth && row.filledCount() >= filled);
            text = text >= 0 && text < full && rows.get(text).width() >= usualWidth ? text : full;
        }
        return text < 0 ? null : new Header(rows.get(text));
    }

    /** Returns the first row of a table without a header. A row is a title only if it can't be damaged data. */
    int firstBelowTitle() {
        int first = sample.first(data, row -> !isTitle(row));
        return first < 0 ? data : first;
    }

    private @Nullable Header withChosenNames() {
        int numbers = sample.first(rows.size(), Row::isNumbers);
        int named = sample.first(
                numbers < 0 ? rows.size() : numbers + 1,
                row -> row.width() >= usualWidth && new Header(row).hasAll(settings.names));
        return named < 0 ? null : new Header(rows.get(named));
    }

    /** A title has as many words as it likes, so the header must have the width of the table. */
    private int amongProse() {
        boolean nearest = true;
        for (int i = data - 1; i >= 0; i--) {
            Row row = rows.get(i);
            if (row.isText() && !looksLikeData(row)) {
                if (fits(row) || (!spaces && nearest && row.filledCount() > 1)) {
                    return topmost(i);
                }
                nearest = false;
            }
        }
        return -1;
    }

    private int amongCells() {
        for (int i = data - 1; i >= 0; i--) {
            if (rows.get(i).isText() && rows.get(i).filledCount() > 1 && !looksLikeData(rows.get(i))) {
                return topmost(i);
            }
        }
        return -1;
    }

    /** Goes up from a row of text, past damaged data, while there is another that could be the header as well. */
    private int topmost(int text) {
        List<Row> later = rows.subList(data + 1, rows.size());
        boolean doubleSpaced = !later.isEmpty() && later.stream().allMatch(row -> row.afterGap);
        int header = text;
        for (int i = text - 1; i >= 0 && (doubleSpaced || !rows.get(i + 1).afterGap); i--) {
            Row row = rows.get(i);
            if (row.isText() && rivals(row, rows.get(header))) {
                header = i;
            } else if (!looksLikeData(row) && !(fits(row) && row.numbers.get(0))) {
                break;
            }
        }
        return header;
    }

    private boolean rivals(Row upper, Row lower) {
        if (lower.isRule()) {
            return upper.width() == lower.width();
        }
        if (spaces) {
            return fits(upper) && !upper.mayBeValue(0) && !Titles.isAboveWords(upper, lower);
        }
        if (upper.width() == 1 && lower.width() == 1 && Titles.isAboveOneName(upper, lower)) {
            return false;
        }
        int overIndex = upper.filledCount() > 1 && !upper.filled.get(0) ? 1 : 0;
        return upper.filledCount() + overIndex >= lower.filledCount()
                && upper.width() >= Math.min(rows.get(data).width(), usualWidth);
    }

    private boolean fits(Row row) {
        return row.width() == rows.get(data).width() || row.width() == usualWidth;
    }

    private boolean isTitle(Row row) {
        if (row.numbers.get(0) || looksLikeData(row)) {
            return false;
        }
        int dataWidth = rows.get(data).width();
        // Where rows begin with a label, words and then a number may be a row.
        return spaces
                ? row.width() != dataWidth && (row.isText() || numberColumns.get(0))
                : row.isText() && row.filledCount() == 1 && Math.max(dataWidth, usualWidth) > 1;
    }

    /** Tells whether a row has only gaps and mangled numbers, but perhaps for labels where the table has them. */
    private boolean looksLikeData(Row row) {
        boolean labelled = !numberColumns.isEmpty() && (spaces ? row.count == usualWidth : row.count >= usualWidth);
        return IntStream.range(0, row.width()).allMatch(i -> (labelled && labelColumns.get(i)) || row.mayBeValue(i));
    }
}
