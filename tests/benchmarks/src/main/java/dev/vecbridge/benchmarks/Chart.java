package dev.vecbridge.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Draws the speed-ups of the common batch operations and of the everyday loops as bars, in SVG. */
final class Chart {
    private static final int COLUMN = 450;

    /** Where in a column the bars start, at 1×. The scale is logarithmic. */
    private static final int ORIGIN = 230;

    private static final int PER_DOUBLING = 40;
    private static final int ROW = 18;
    private static final int TOP = 36;

    private Chart() {}

    static String of(List<Work> works) {
        List<Map.Entry<String, Double>> batches = bars(works, Goal.BATCHES);
        List<Map.Entry<String, Double>> loops = bars(works, "everyday\\..*");
        int bottom = TOP + ROW * Math.max(batches.size(), loops.size());
        return format(
                        "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d'"
                                + " font-family='sans-serif' font-size='12'>\n"
                                + "<rect width='100%%' height='100%%' fill='white'/>\n",
                        2 * COLUMN, bottom + 24)
                + column(0, "Batches of 4,096: speed-up over JOML", batches, bottom)
                + column(COLUMN, "Everyday loops: speed-up over JOML", loops, bottom)
                + "</svg>\n";
    }

    private static List<Map.Entry<String, Double>> bars(List<Work> works, String names) {
        return works.stream()
                .filter(work -> work.name().matches(names))
                .flatMap(work -> work.publishedSpeedUp("vecbridge", "joml.*").stream()
                        .mapToObj(ratio -> Map.entry(work.shortName(), ratio)))
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .toList();
    }

    private static String column(int left, String title, List<Map.Entry<String, Double>> bars, int bottom) {
        StringBuilder svg = new StringBuilder(format(
                "<g transform='translate(%d)'>\n<text x='%d' y='20' font-weight='bold'>%s</text>\n",
                left, place(0.5), title));
        for (double ratio = 0.5; ratio <= 32; ratio *= 2) {
            svg.append(format(
                    "<path d='M%d 32V%d' stroke='#ccc'/><text x='%1$d' y='%d' text-anchor='middle'>%s×</text>\n",
                    place(ratio), bottom, bottom + 16, ratio < 1 ? "½" : Math.round(ratio)));
        }
        int y = TOP;
        for (Map.Entry<String, Double> bar : bars) {
            int end = place(bar.getValue());
            svg.append(format(
                    "<text x='%d' y='%d' text-anchor='end'>%s</text>"
                            + "<rect x='%d' y='%d' width='%d' height='13' fill='%s'/>\n",
                    place(0.45),
                    y + 11,
                    bar.getKey(),
                    Math.min(ORIGIN, end),
                    y,
                    Math.max(1, Math.abs(end - ORIGIN)),
                    end < ORIGIN ? "#c4553b" : "#3b76c4"));
            y += ROW;
        }
        return svg + "</g>\n";
    }

    private static int place(double ratio) {
        return ORIGIN + (int) Math.round(PER_DOUBLING * Math.log(ratio) / Math.log(2));
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static String format(String pattern, Object... arguments) {
        return String.format(Locale.ROOT, pattern, arguments);
    }
}
