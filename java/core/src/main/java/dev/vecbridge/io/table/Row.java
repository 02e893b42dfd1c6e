package dev.vecbridge.io.table;

import dev.vecbridge.io.text.Decimals;
import java.nio.charset.Charset;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** A row of the sample. It keeps its cells as bytes, since a string for each would take ten times the memory. */
final class Row {
    /**
     * A line that begins with {@code #}.
     *
     * @param from where its bytes start in the sample
     * @param to where they end
     */
    record Comment(long line, int from, int to) {}

    final long line;

    /** Whether an empty row or a comment comes just before this row. */
    final boolean afterGap;

    /** The last few comments between the row before and this one. */
    final List<Comment> commentsAbove;

    /** The number of cells, with any empty ones at the end. */
    final int count;

    final BitSet numbers = new BitSet();
    final BitSet filled = new BitSet();
    final BitSet quoted;

    private final byte[] text;
    private final int[] ends;
    private final Charset legacy;

    /** Copies the scanner's current row. */
    Row(RowScanner in, boolean afterGap, List<Comment> commentsAbove) {
        line = in.line();
        this.afterGap = afterGap;
        this.commentsAbove = List.copyOf(commentsAbove);
        count = in.count();
        quoted = (BitSet) in.quoted().clone();
        legacy = in.legacy();
        IntStream.range(0, count).filter(i -> !in.isEmpty(i)).forEach(filled::set);
        ends = IntStream.range(0, width()).map(in::end).toArray();
        text = Arrays.copyOf(in.bytes(), in.start(width()));
        filled.stream()
                .filter(i ->
                        !Double.isNaN(Decimals.parse(text, in.start(i), ends[i])) || TableNumbers.isNumber(cell(i)))
                .forEach(numbers::set);
    }

    /** The number of cells up to the last that isn't empty. */
    int width() {
        return filled.length();
    }

    int filledCount() {
        return filled.cardinality();
    }

    boolean isPadded() {
        return width() < count;
    }

    boolean isText() {
        return numbers.isEmpty();
    }

    boolean isNumbers() {
        return numbers.equals(filled);
    }

    /** Returns a cell's text, which is empty past the row's end. */
    String cell(int index) {
        return index < ends.length ? CellText.decode(text, index == 0 ? 0 : ends[index - 1], ends[index], legacy) : "";
    }

    /** Returns a view of the cells as names, after so many columns that have none. */
    List<String> names(int unnamed) {
        return new AbstractList<>() {
            @Override
            public String get(int index) {
                return Objects.checkIndex(index, size()) < unnamed ? "" : ColumnNames.ofCell(cell(index - unnamed));
            }

            @Override
            public int size() {
                return unnamed + width();
            }
        };
    }

    /** Tells whether a cell is more like a value than a name. A word in quotes is a name, as writing makes them. */
    boolean mayBeValue(int index) {
        String cell = cell(index);
        return CellText.mayBeValue(cell) && !(quoted.get(index) && ColumnNames.isWrittenAsIs(cell));
    }

    /** Tells whether this is a line that is drawn under a header. */
    boolean isRule() {
        return filled.stream().allMatch(i -> CellText.isRule(cell(i)));
    }

    /** Tells whether a cell is a number or a gap. */
    boolean isNumberOrGap(int index) {
        return numbers.get(index) || CellText.isGap(cell(index));
    }
}
