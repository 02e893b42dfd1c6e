package dev.vecbridge.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Draws the speed-ups of the batch kernels as bars on a logarithmic scale, in SVG. */
final class Chart {
    private static final int LEFT = 150;
    private static final int PER_DOUBLING = 90;
    private static final int ROW = 20;

    private Chart() {}

    static String of(List<Work> works) {
        Goal batch = Goal.BATCH_MEAN;
        List<Map.Entry<String, Double>> bars = works.stream()
                .filter(work -> work.name().matches(batch.works()))
                .flatMap(work -> work.speedUp(batch.ours(), batch.peer()).stream()
                        .mapToObj(ratio -> Map.entry(work.name().replace("batch.", ""), ratio)))
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .toList();
        int bottom = 36 + ROW * bars.size();
        StringBuilder svg = new StringBuilder(format(
                "<svg xmlns='http://www.w3.org/2000/svg' width='720' height='%d'"
                        + " font-family='sans-serif' font-size='12'>\n"
                        + "<rect width='100%%' height='100%%' fill='white'/>\n",
                bottom + 24));
        svg.append(format(
                "<text x='%d' y='20' font-weight='bold'>Speed-up over JOML's fastest form, 4,096 elements</text>\n",
                LEFT));
        for (int ratio = 1; ratio <= 64; ratio *= 2) {
            svg.append(format(
                    "<path d='M%d 32V%d' stroke='#ccc'/>" + "<text x='%1$d' y='%d' text-anchor='middle'>%d×</text>\n",
                    place(ratio), bottom, bottom + 16, ratio));
        }
        int y = 36;
        for (Map.Entry<String, Double> bar : bars) {
            int end = place(bar.getValue());
            svg.append(format("<text x='%d' y='%d' text-anchor='end'>%s</text>", LEFT - 8, y + 12, bar.getKey()));
            svg.append(format(
                    "<rect x='%d' y='%d' width='%d' height='15' fill='#3b76c4'/>\n",
                    Math.min(LEFT, end), y, Math.abs(end - LEFT)));
            y += ROW;
        }
        return svg + "</svg>\n";
    }

    private static int place(double ratio) {
        return LEFT + (int) Math.round(PER_DOUBLING * Math.log(ratio) / Math.log(2));
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static String format(String pattern, Object... arguments) {
        return String.format(Locale.ROOT, pattern, arguments);
    }
}
