package dev.vecbridge.io.table;

import dev.vecbridge.io.FileFormatException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The first rows of a table, split at one delimiter.
 *
 * @param delimiter what the cells were split at
 * @param rows the rows that aren't empty
 * @param fault what ended the sample early, if anything did
 * @param overLimit whether that was a row too large to hold
 */
record TableSample(char delimiter, List<Row> rows, @Nullable FileFormatException fault, boolean overLimit) {
    private static final int MOST_COMMENTS = 8;
    private static final Pattern SPACED_THOUSANDS = Pattern.compile("[-+]?\\d{1,3} \\d{3}\\b.*");

    /** Splits the text at the given delimiter, or at the one that makes the best table of it. */
    static TableSample of(TableStart start, TableSettings settings) throws IOException {
        TableSample sample = best(start, settings, false);
        if (settings.comments != null
                || sample.rows.stream().filter(row -> !row.isText()).count() > 1) {
            return sample;
        }
        // Every row may begin with a number sign, as ranks and colours do.
        boolean onlyHeader = sample.rows.size() <= 1 || sample.rows.stream().allMatch(Row::isText);
        TableSample labelled = onlyHeader ? best(start, settings, true) : sample;
        return sample.rows.stream().anyMatch(Row::isNumbers)
                        || labelled.rows.stream().allMatch(Row::isText)
                ? sample
                : labelled;
    }

    private static TableSample best(TableStart start, TableSettings settings, boolean hashLabels) throws IOException {
        if (settings.delimiter != TableSettings.UNSET) {
            return split(start, settings, settings.delimiter, hashLabels);
        }
        TableSample best = null;
        for (char delimiter : "\t;,|".toCharArray()) {
            TableSample sample = split(start, settings, delimiter, hashLabels);
            if (sample.isTooWide()) {
                return sample;
            }
            // A file with decimal commas can still be split at commas, if it quotes its numbers.
            boolean splitsNumbers = delimiter == ','
                    && settings.decimalMark == ','
                    && !sample.hasHeader()
                    && !sample.hasCommaInNumber();
            // A single column has no delimiter. Taking the comma makes "1,5" a ragged row there, and not a guess.
            boolean tie = best != null && delimiter == ',' && !best.splits() && sample.score() == best.score();
            if (!splitsNumbers && (best == null || tie || sample.score() > best.score())) {
                best = sample;
            }
        }
        TableSample words = split(start, settings, RowScanner.WHITE_SPACE, hashLabels);
        TableSample delimited = Objects.requireNonNull(best);
        boolean wordsWin = (words.splits() || words.isTooWide())
                && (!delimited.splits()
                        || (!delimited.hasHeader()
                                && !delimited.hasSpacedThousands()
                                && words.numberShare() > delimited.numberShare()));
        return wordsWin ? words : delimited;
    }

    private static TableSample split(TableStart start, TableSettings settings, char delimiter, boolean hashLabels)
            throws IOException {
        RowScanner in =
                new RowScanner(start.lines(), delimiter, settings.charset, !Boolean.FALSE.equals(settings.comments));
        List<Row> rows = new ArrayList<>();
        List<Row.Comment> comments = new ArrayList<>();
        boolean gap = false;
        long cells = 0;
        try {
            while (rows.size() < TableLimits.SAMPLE_ROWS && cells < TableLimits.SAMPLE_CELLS && in.nextRow()) {
                gap |= in.afterEmptyLine();
                if (in.beginsWithHash() && !(hashLabels && HashRows.hasLabel(in) && HashRows.hasNumber(in))) {
                    comments.add(new Row.Comment(in.line(), (int) in.startOffset(), (int) in.endOffset()));
                    if (comments.size() > MOST_COMMENTS) {
                        comments.removeFirst();
                    }
                    gap = true;
                } else if (in.isBlank()) {
                    gap = true;
                } else {
                    rows.add(new Row(in, gap, comments));
                    cells += in.count();
                    comments.clear();
                    gap = false;
                }
            }
        } catch (FileFormatException e) {
            // The delimiter may be wrong, or the sample end inside a quote. A real fault comes again in the full pass.
            return new TableSample(delimiter, rows, e, in.isOverLimit());
        }
        return new TableSample(delimiter, rows, null, false);
    }

    /** The later half of the rows, which is past any title. */
    List<Row> body() {
        return rows.subList(rows.size() / 2, rows.size());
    }

    /** The commonest width in the body. */
    int width() {
        Map<Integer, Long> counts =
                body().stream().collect(Collectors.groupingBy(Row::width, LinkedHashMap::new, Collectors.counting()));
        return counts.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(0);
    }

    /** The width of a table that starts with a row. One that ends in a delimiter may lack its last numbers. */
    int widthWithGaps(Row first) {
        int widest = rows.stream()
                .filter(row -> row.line >= first.line && row.width() <= first.count)
                .mapToInt(Row::width)
                .max()
                .orElseThrow();
        return first.isPadded() ? Math.max(widest, width()) : widest;
    }

    /** The columns in which most of the body has numbers. */
    BitSet numberColumns() {
        List<Row> body = body();
        int[] counts = new int[width()];
        body.forEach(row -> row.numbers.stream().filter(i -> i < counts.length).forEach(i -> counts[i]++));
        BitSet columns = new BitSet();
        IntStream.range(0, counts.length)
                .filter(i -> 2 * counts[i] >= body.size())
                .forEach(columns::set);
        return columns;
    }

    /** The columns that have no number in the body, but something other than gaps. */
    BitSet labelColumns() {
        BitSet numbers = new BitSet();
        BitSet labels = new BitSet();
        for (Row row : body()) {
            numbers.or(row.numbers);
            row.filled.stream()
                    .filter(i -> !labels.get(i) && !row.isNumberOrGap(i))
                    .forEach(labels::set);
        }
        labels.andNot(numbers);
        return labels;
    }

    /** Returns the index of the first row that passes, among those before an end, or -1. */
    int first(int end, Predicate<Row> test) {
        return IntStream.range(0, end)
                .filter(i -> test.test(rows.get(i)))
                .findFirst()
                .orElse(-1);
    }

    private boolean isTooWide() {
        return overLimit && rows.stream().allMatch(Row::isText);
    }

    private double score() {
        return numberShare() + (splits() ? (hasHeader() ? 4 : 2) : 0);
    }

    /** Tells whether the delimiter is in most of the body, or in a header and some of the body. */
    private boolean splits() {
        long split = rows.stream()
                .filter(row -> row.filledCount() > 1 && !row.isText())
                .count();
        long inBody = body().stream().filter(row -> row.filledCount() > 1).count();
        return split > 0
                && (2 * inBody >= body().size()
                        || 2 * split
                                >= rows.stream().filter(row -> !row.isText()).count());
    }

    private boolean hasHeader() {
        int width = width();
        return width > 1
                && rows.stream()
                        .takeWhile(row -> !row.isNumbers())
                        .anyMatch(row -> row.isText() && row.width() == width);
    }

    private double numberShare() {
        long cells = body().stream().mapToLong(Row::filledCount).sum();
        return body().stream().mapToDouble(row -> row.numbers.cardinality()).sum() / (double) Math.max(cells, 1);
    }

    private boolean hasCommaInNumber() {
        return bodyNumbers().anyMatch(cell -> cell.contains(","));
    }

    private boolean hasSpacedThousands() {
        return bodyNumbers().anyMatch(cell -> SPACED_THOUSANDS.matcher(cell).matches());
    }

    private Stream<String> bodyNumbers() {
        return body().stream().flatMap(row -> row.numbers.stream().mapToObj(row::cell));
    }
}
