package dev.vecbridge.kernel;

import dev.vecbridge.bindings.Chunks;
import dev.vecbridge.kernel.dispatch.Target;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** One run of a kernel in a property test. Its random numbers depend on its length and layout, not on its target. */
public record Trial(Target target, int count, Layout layout, SplittableRandom random) {
    /** How the arrays of a trial lie in memory. */
    public enum Layout {
        PACKED,
        /** At an odd address. */
        MISALIGNED,
        STRIDED,
        /** Each array is packed or strided by chance, and in a Java array. */
        MIXED_ON_HEAP
    }

    /** Runs a test for each layout and each length from 0 to 67, and for lengths that take several downcalls. */
    public static void forAll(Target target, Consumer<Trial> test) {
        for (Layout layout : Layout.values()) {
            IntStream.concat(IntStream.rangeClosed(0, 67), IntStream.of(largeCount(layout)))
                    .forEach(count -> {
                        Trial trial =
                                new Trial(target, count, layout, new SplittableRandom(31L * count + layout.ordinal()));
                        try {
                            test.accept(trial);
                        } catch (AssertionError e) {
                            throw new AssertionError(
                                    target + ", " + count + " elements, " + layout + ": " + e.getMessage(), e);
                        }
                    });
        }
    }

    /** As {@link #forAll}, but the short trials run several times, for a kernel that has many forms to draw from. */
    public static void forAll(Target target, int draws, Consumer<Trial> test) {
        forAll(target, trial -> {
            for (int draw = 0; draw < (trial.count < 100 ? draws : 1); draw++) {
                test.accept(trial);
            }
        });
    }

    private static int largeCount(Layout layout) {
        return switch (layout) {
            case PACKED -> 2 * Chunks.SIZE + 37;
            case STRIDED -> Chunks.SIZE + 1;
            default -> 1024;
        };
    }

    /** Returns memory for {@link #count} elements, with guard bytes before, between and after them. */
    public Guarded array(int elementBytes) {
        return array(elementBytes, count);
    }

    public Guarded array(int elementBytes, int elements) {
        boolean strided = layout == Layout.STRIDED || (layout == Layout.MIXED_ON_HEAP && random.nextBoolean());
        return new Guarded(
                elementBytes,
                elements,
                layout == Layout.PACKED ? 0 : random.nextInt(32) * 2 + 1,
                strided ? random.nextInt(1, 21) : 0,
                layout == Layout.MIXED_ON_HEAP);
    }
}
