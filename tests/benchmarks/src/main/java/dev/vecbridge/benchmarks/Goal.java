package dev.vecbridge.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * A speed that the project aims for.
 *
 * @param works a pattern for the pieces of work
 * @param ours the form that must be fast
 * @param peer a pattern for the forms that it is compared with
 * @param speedUp what it must reach over the fastest of those
 * @param onAverage whether the geometric mean over the works counts, and not the worst
 */
record Goal(String title, String works, String ours, String peer, double speedUp, boolean onAverage) {
    static final String BATCHES = "batch\\.\\w+";

    static final Goal BATCH_MEAN =
            new Goal("Twenty batch kernels, geometric mean / JOML", BATCHES, "vecbridge", "joml.*", 4.5, true);
    static final Goal SHORT_BATCHES = each("4 to 16 elements / JOML", "batch.ShortBatch .*", "joml.*", 1);

    /** The swept operations that compute nothing. */
    private static final String MOVE = "\\.(copy|fill|gather|split|interleave|transpose)\\(";

    private static final String PACKED = "sweep\\..* packed";

    static final List<Goal> SWEEP = List.of(
            each("Packed arithmetic / JOML", "(?!.*" + MOVE + ")" + PACKED, "joml.*", 2),
            each("Packed moves / JOML", "(?=.*" + MOVE + ")" + PACKED, "joml.*", 1),
            each("Interleaved / JOML", "sweep\\..* interleaved", "joml.*", 1.2),
            new Goal("Packed, geometric mean / JOML", PACKED, "vecbridge", "joml.*", 3, true),
            new Goal("Both layouts, geometric mean / JOML", "sweep\\..*", "vecbridge", "joml.*", 3, true),
            each("Packed numbers / a plain loop", PACKED, "plainLoop", 1),
            each(
                    "A few instructions an element / a copy",
                    "(?=.*\\.(add|sub|mul|fma|min|max|abs|lerp|dot|to(Float|Double))\\(|.*" + MOVE + ")"
                            + "(?!sweep.(Mat|Quat).*mul|.*gather)" + PACKED,
                    "copy",
                    1 / 2.5),
            new Goal("Java backend, geometric mean / JOML", "sweep\\..*", "vecbridgeJava", "joml.*", 0.7, true),
            new Goal("Java backend / JOML", "sweep\\..*", "vecbridgeJava", "joml.*", 0.35, false));

    static final List<Goal> EVERYDAY = Stream.of("vecbridge", "vecbridgeMixed")
            .flatMap(form -> {
                String title = "Everyday loops, " + (form.equals("vecbridge") ? "fresh" : "mixed");
                return Stream.of(
                        new Goal(title + ", mean / JOML", "everyday\\..*", form, "joml.*", 0.9, true),
                        new Goal(title + " / JOML", "everyday\\..*", form, "joml.*", 0.6, false));
            })
            .toList();

    private static final List<Goal> OTHERS = List.of(
            each("Point transform / JOML, with AVX-512", "batch.PointTransform", "joml.*", 9),
            each("4x4 product / JOML, with AVX-512", "batch.MatrixProduct", "joml.*", 7),
            each("Sphere culling / JOML, with AVX-512", "batch.SphereCulling", "joml.*", 12),
            BATCH_MEAN,
            each("A million points or sums / a copy", "sizes.Million.*", "copy", 1 / 1.25),
            SHORT_BATCHES,
            each("4x4 product between Refs / JOML", "sizes.RefProduct", "joml.*", 1.5),
            each("4x4 inverse between Refs / JOML", "sizes.RefInverse", "joml.*", 1.5),
            new Goal("The Java backend / JOML on a FloatBuffer", BATCHES, "vecbridgeJava", "jomlBuffer", 1.5, false),
            each("GEMM / OpenBLAS", "linalg.Gemm .*", "openblas", 0.9),
            each("LU, Cholesky, QR / OpenBLAS", "linalg.(Lu|Cholesky|Qr)Decomposition.*", "openblas", 0.6),
            each("Rays on the bunny / Embree", ".*BunnyRays.*", "embree", 1),
            each("Reading the bunny / de.javagl:obj", "files.ObjReading", "javagl", 2),
            each("The demo's frame / JOML", "sizes.Frame.*", "joml.*", 5),
            new Goal("Two threads / one", ".*", "vecbridgeTwoThreads", "vecbridge", 1.6, false));

    static final List<Goal> ALL =
            Stream.of(EVERYDAY, SWEEP, OTHERS).flatMap(List::stream).toList();

    private static Goal each(String title, String works, String peer, double speedUp) {
        return new Goal(title, works, "vecbridge", peer, speedUp, false);
    }

    double[] speedUps(List<Work> all) {
        return all.stream()
                .filter(work -> work.name().matches(works))
                .flatMapToDouble(work -> work.speedUp(ours, peer).stream())
                .sorted()
                .toArray();
    }

    static double geometricMean(double[] ratios) {
        return Math.exp(Arrays.stream(ratios).map(Math::log).average().orElse(Double.NaN));
    }

    /** Returns what was reached, or nothing if none of the works was measured. */
    String line(List<Work> all) {
        double[] ratios = speedUps(all);
        if (ratios.length == 0) {
            return "";
        }
        double reached = onAverage ? geometricMean(ratios) : ratios[0];
        String range = ratios.length == 1
                ? ""
                : String.format(
                        Locale.ROOT,
                        "  (%d works, %s%.2fx to %.2fx)",
                        ratios.length,
                        onAverage
                                ? ""
                                : Arrays.stream(ratios)
                                                .filter(ratio -> ratio < speedUp)
                                                .count() + " short, ",
                        ratios[0],
                        ratios[ratios.length - 1]);
        return String.format(
                Locale.ROOT,
                "  %-44s %6.2fx of %5.2fx  %s%s\n",
                title,
                reached,
                speedUp,
                reached >= speedUp ? "met" : "SHORT",
                range);
    }
}
