package dev.vecbridge.stats;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Draws a histogram as text. */
enum BarPlot {
    UNICODE("▏▎▍▌▋▊▉█", "│", "⋮"),
    ASCII("#", "|", ":");

    private static final int BAR_WIDTH = 40;

    /** A character for each fraction of a cell, ending with the full one. */
    private final String blocks;

    private final String axis;
    private final String gap;

    BarPlot(String blocks, String axis, String gap) {
        this.blocks = blocks;
        this.axis = axis;
        this.gap = gap;
    }

    private record Row(String label, double weight, boolean afterGap) {}

    String draw(Histogram histogram) {
        List<Row> rows = rows(histogram);
        int labelWidth =
                rows.stream().mapToInt(row -> row.label().length()).max().orElse(0);
        int weightWidth = rows.stream()
                .mapToInt(row -> rounded(row.weight(), 6).length())
                .max()
                .orElse(0);
        double heaviest = rows.stream().mapToDouble(Row::weight).max().orElse(0);
        double total = histogram.weight();
        StringBuilder text = new StringBuilder();
        double sum = 0;
        for (Row row : rows) {
            sum += row.weight();
            if (row.afterGap()) {
                text.append(" ".repeat(labelWidth + 1)).append(gap).append('\n');
            }
            text.append(String.format(
                    Locale.ROOT,
                    "%" + labelWidth + "s %s%-" + BAR_WIDTH + "s %" + weightWidth + "s %5.1f%%\n",
                    row.label(),
                    axis,
                    bar(row.weight(), heaviest),
                    rounded(row.weight(), 6),
                    total == 0 ? 0 : 100 * sum / total));
        }
        return text.toString();
    }

    private static List<Row> rows(Histogram histogram) {
        List<Histogram.Bin> bins = histogram.bins();
        List<Row> rows = new ArrayList<>();
        if (bins.isEmpty()) {
            return rows;
        }
        // Enough digits to tell the edges apart, and a few more.
        double min = bins.getFirst().interval().min();
        double max = bins.getLast().interval().max();
        int digits = 4
                + (int) Math.max(
                        Math.log10(
                                Math.max(-min, max) / bins.getFirst().interval().length()),
                        0);
        if (histogram.below() > 0) {
            rows.add(new Row("< " + rounded(min, digits), histogram.below(), false));
        }
        double reached = min;
        for (Histogram.Bin bin : bins) {
            Interval interval = bin.interval();
            String label = "[" + rounded(interval.min(), digits) + ", " + rounded(interval.max(), digits)
                    + (interval.includesMax() ? "]" : ")");
            rows.add(new Row(label, bin.weight(), interval.min() > reached));
            reached = interval.max();
        }
        if (histogram.above() > 0) {
            rows.add(new Row("> " + rounded(max, digits), histogram.above(), false));
        }
        return rows;
    }

    /** Any weight at all shows, so that an outlier can't hide. */
    private String bar(double weight, double heaviest) {
        int steps = blocks.length();
        int length = weight == 0 ? 0 : (int) Math.max(Math.round(weight / heaviest * BAR_WIDTH * steps), 1);
        int rest = length % steps;
        return blocks.substring(steps - 1).repeat(length / steps) + blocks.substring(Math.max(rest - 1, 0), rest);
    }

    /** Whole numbers, such as counts, keep all their digits. */
    private static String rounded(double value, int digits) {
        boolean whole = value == Math.rint(value) && Math.abs(value) < 1e12;
        return Labels.number(
                whole
                        ? value
                        : BigDecimal.valueOf(value)
                                .round(new MathContext(digits))
                                .doubleValue());
    }
}
