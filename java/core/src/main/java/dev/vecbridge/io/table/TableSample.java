package dev.vecbridge.io.table;

import dev.vecbridge.io.FileFormatException;
import dev.vecbridge.io.text.ByteInput;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
 */
record TableSample(char delimiter, List<Row> rows, @Nullable FileFormatException fault) {
    private static final int MOST_ROWS = 400;
    private static final Pattern SPACED_THOUSANDS = Pattern.compile("[-+]?\\d{1,3} \\d{3}\\b.*");

    /**
     * One row.
     *
     * @param cells the cells up to the last that isn't empty
     * @param numbers which of them are numbers
     * @param padded whether empty cells follow
     */
    record Row(long line, boolean afterGap, List<String> cells, BitSet numbers, boolean padded) {
        int width() {
            return cells.size();
        }

        long filled() {
            return cells.stream().filter(cell -> !cell.isEmpty()).count();
        }

        boolean isText() {
            return numbers.isEmpty();
        }

        boolean isNumbers() {
            return numbers.cardinality() == filled();
        }
    }

    static TableSample of(String file, byte[] text, char delimiter, Charset legacy) throws IOException {
        RowScanner in =
                new RowScanner(new ByteInput(file, new ByteArrayInputStream(text), text.length), delimiter, legacy);
        List<Row> rows = new ArrayList<>();
        try {
            while (rows.size() < MOST_ROWS && in.nextRow()) {
                int width = in.count();
                while (in.isEmpty(width - 1)) {
                    width--;
                }
                List<String> cells =
                        IntStream.range(0, width).mapToObj(in::cell).toList();
                BitSet numbers = new BitSet();
                IntStream.range(0, width)
                        .filter(i -> TableNumbers.isNumber(cells.get(i)))
                        .forEach(numbers::set);
                rows.add(new Row(in.line(), in.afterGap(), cells, numbers, width < in.count()));
            }
        } catch (FileFormatException e) {
            // The delimiter may be wrong, or the sample end inside a quote. A real fault comes again in the full pass.
            return new TableSample(delimiter, rows, e);
        }
        return new TableSample(delimiter, rows, null);
    }

    /** Splits the text at the delimiter that makes the best table of it. */
    static TableSample best(String file, byte[] text, char decimalMark, Charset legacy) throws IOException {
        TableSample best = null;
        for (char delimiter : "\t;,|".toCharArray()) {
            TableSample sample = of(file, text, delimiter, legacy);
            // A file with decimal commas can still be split at commas, if it quotes its numbers.
            boolean splitsNumbers =
                    delimiter == ',' && decimalMark == ',' && !sample.hasHeader() && !sample.hasCommaInNumber();
            // A single column has no delimiter. Taking the comma makes "1,5" a ragged row there, and not a guess.
            boolean tie = best != null && delimiter == ',' && !best.splits() && sample.score() == best.score();
            if (!splitsNumbers && (best == null || tie || sample.score() > best.score())) {
                best = sample;
            }
        }
        TableSample words = of(file, text, RowScanner.WHITE_SPACE, legacy);
        TableSample delimited = Objects.requireNonNull(best);
        boolean wordsWin = words.splits()
                && (!delimited.splits()
                        || (!delimited.hasHeader()
                                && !delimited.hasSpacedThousands()
                                && words.numberShare() > delimited.numberShare()));
        return wordsWin ? words : delimited;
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

    /** The columns in which most of the body has numbers. */
    BitSet numberColumns() {
        int[] counts = new int[width()];
        body().forEach(row ->
                row.numbers().stream().filter(i -> i < counts.length).forEach(i -> counts[i]++));
        BitSet columns = new BitSet();
        IntStream.range(0, counts.length)
                .filter(i -> 2 * counts[i] >= body().size())
                .forEach(columns::set);
        return columns;
    }

    private double score() {
        return numberShare() + (splits() ? (hasHeader() ? 4 : 2) : 0);
    }

    /** Tells whether the delimiter is in most of the body, or in a header and some of the body. */
    private boolean splits() {
        long split =
                rows.stream().filter(row -> row.filled() > 1 && !row.isText()).count();
        long inBody = body().stream().filter(row -> row.filled() > 1).count();
        return split > 0
                && (2 * inBody >= body().size()
                        || (2 * split
                                >= rows.stream().filter(row -> !row.isText()).count()));
    }

    private boolean hasHeader() {
        int width = width();
        return width > 1
                && rows.stream()
                        .takeWhile(row -> !row.isNumbers())
                        .anyMatch(row -> row.isText() && row.width() == width);
    }

    private double numberShare() {
        long cells = body().stream().mapToLong(Row::filled).sum();
        return body().stream().mapToDouble(row -> row.numbers().cardinality()).sum() / (double) Math.max(cells, 1);
    }

    private boolean hasCommaInNumber() {
        return bodyCells().anyMatch(cell -> cell.contains(",") && TableNumbers.isNumber(cell));
    }

    private boolean hasSpacedThousands() {
        return bodyCells().anyMatch(cell -> SPACED_THOUSANDS.matcher(cell).matches() && TableNumbers.isNumber(cell));
    }

    private Stream<String> bodyCells() {
        return body().stream().flatMap(row -> row.cells().stream());
    }
}
