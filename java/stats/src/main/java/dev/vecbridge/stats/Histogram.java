package dev.vecbridge.stats;

import dev.vecbridge.linalg.VecNd;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The weight of the values in each of some bins of equal width. A bin includes its lower edge. A dense histogram covers
 * a range, and a sparse one keeps only the bins that values fall in.
 */
public final class Histogram implements Accumulator<Histogram>, Sampleable<Double> {
    private static final long serialVersionUID = 1;
    private static final int MOST_DENSE_BINS = 100_000_000;

    /** Adding no more than this at a time, no program lives to see the total weight overflow. */
    private static final double HEAVIEST_MERGED = 1e250;

    /**
     * One bin.
     *
     * @param interval the values that it takes
     * @param weight the total weight of those observed
     */
    public record Bin(Interval interval, double weight) {}

    private record Cumulative(List<Bin> bins, Roulette roulette) {}

    private final BinEdges edges;

    /** The weights of a dense histogram. A sparse one has none here. */
    private final double[] dense;

    /** The weights of a sparse histogram, by the index of the bin. */
    private final TreeMap<Long, Double> sparse = new TreeMap<>();

    private double below;
    private double above;
    private transient @Nullable Cumulative cumulative;

    private Histogram(BinEdges edges, int denseBins) {
        this.edges = edges;
        dense = new double[denseBins];
    }

    /** Returns an empty histogram of up to 10⁸ bins from {@code min} up to and including {@code max}. */
    public static Histogram dense(double min, double max, int bins) {
        Checks.within("the number of bins", bins, 1, MOST_DENSE_BINS);
        return new Histogram(new BinEdges(min, max, bins), bins);
    }

    /**
     * Returns an empty histogram whose edges are the multiples of a width. It takes values up to 10¹² widths from 0.
     */
    public static Histogram sparse(double binWidth) {
        return new Histogram(new BinEdges(0, Checks.positive("the width", binWidth), 1), 0);
    }

    /** Returns a dense histogram of a vector's entries, with round edges and about so many bins. */
    public static Histogram of(VecNd<?> values, int bins) {
        Checks.within("the number of bins", bins, 1, MOST_DENSE_BINS / 2.0);
        Checks.that(values.size() > 0, "the number of values", "at least 1", 0);
        Checks.finite("the value", values.asColumn());
        double min = values.min();
        double max = values.max();
        double size = Math.max(Math.abs(min), Math.abs(max));
        double rough = min == max ? (size == 0 ? 1 : size / 10) : Math.max(max / bins - min / bins, size * 1e-11);
        BigDecimal width = roundWidth(Math.clamp(rough, 1e-300, Double.MAX_VALUE));
        BigDecimal first = BigDecimal.valueOf(min).divide(width, 0, RoundingMode.FLOOR);
        BigDecimal last =
                BigDecimal.valueOf(max).divide(width, 0, RoundingMode.CEILING).max(first.add(BigDecimal.ONE));
        Histogram histogram = dense(
                first.multiply(width).doubleValue(),
                last.multiply(width).doubleValue(),
                last.subtract(first).intValue());
        for (long i = 0; i < values.size(); i++) {
            histogram.observe(values.get(i));
        }
        return histogram;
    }

    @Override
    public Histogram observe(double value, double weight) {
        Checks.finite("an observation", value);
        if (Checks.weight(weight) == 0) {
            return this;
        }
        if (dense.length == 0) {
            sparse.merge(edges.indexOf(value), weight, Double::sum);
        } else if (value < edges.start()) {
            below += weight;
        } else if (value > edges.end()) {
            above += weight;
        } else {
            dense[(int) Math.min(edges.indexOf(value), dense.length - 1)] += weight;
        }
        cumulative = null;
        return this;
    }

    @Override
    public Histogram merge(Histogram other) {
        if (!edges.equals(other.edges) || dense.length != other.dense.length) {
            throw new IllegalArgumentException("histograms merge only if their bins are the same, unlike " + describe()
                    + " and " + other.describe());
        }
        Checks.within("the weight of a merged histogram", other.weight(), 0, HEAVIEST_MERGED);
        Arrays.setAll(dense, i -> dense[i] + other.dense[i]);
        Map.copyOf(other.sparse).forEach((index, weight) -> sparse.merge(index, weight, Double::sum));
        below += other.below;
        above += other.above;
        cumulative = null;
        return this;
    }

    /** Returns the bins in order: all of a dense histogram, and those with any weight of a sparse one. */
    public List<Bin> bins() {
        return dense.length > 0
                ? IntStream.range(0, dense.length)
                        .mapToObj(i -> bin(i, dense[i]))
                        .toList()
                : sparse.entrySet().stream()
                        .map(entry -> bin(entry.getKey(), entry.getValue()))
                        .toList();
    }

    /** Returns the weight of the values below a dense histogram's range. */
    public double below() {
        return below;
    }

    /** Returns the weight of the values above a dense histogram's range. */
    public double above() {
        return above;
    }

    /** Returns the weight of all values, in the bins or not. */
    public double weight() {
        return below
                + above
                + Arrays.stream(dense).sum()
                + sparse.values().stream().mapToDouble(w -> w).sum();
    }

    /**
     * Draws a bin by its weight, and a value uniformly from it. Values outside the range don't count.
     *
     * @throws IllegalStateException if all bins are empty
     */
    @Override
    public Double sample(RandomGenerator random) {
        Cumulative known = cumulative;
        if (known == null) {
            List<Bin> filled = bins().stream().filter(bin -> bin.weight() > 0).toList();
            Checks.observed("sampling from the bins", filled.size(), 1);
            known = new Cumulative(
                    filled,
                    new Roulette(filled.stream().mapToDouble(Bin::weight).toArray()));
            cumulative = known;
        }
        return known.bins().get(known.roulette().spin(random)).interval().sample(random);
    }

    /** Returns a line for each bin, with its interval, a bar of Unicode blocks, its weight and the cumulative share. */
    public String plot() {
        return BarPlot.UNICODE.draw(this);
    }

    /** As {@link #plot()}, in plain ASCII. */
    public String plotAscii() {
        return BarPlot.ASCII.draw(this);
    }

    /** Returns the {@link #plot()}. */
    @Override
    public String toString() {
        return plot();
    }

    /** Returns the nearest of 1, 2 and 5 times a power of ten. */
    private static BigDecimal roundWidth(double rough) {
        int power = (int) Math.floor(Math.log10(rough));
        double leading = rough / Math.pow(10, power);
        return BigDecimal.valueOf(leading < 1.5 ? 1 : leading < 3.2 ? 2 : leading < 7 ? 5 : 10, -power);
    }

    private Bin bin(long index, double weight) {
        boolean last = dense.length > 0 && index == dense.length - 1;
        return new Bin(new Interval(edges.edge(index), edges.edge(index + 1), true, last), weight);
    }

    private String describe() {
        return dense.length > 0
                ? dense.length + " on " + Interval.closed(edges.start(), edges.end())
                : "those of width " + Labels.number(edges.end());
    }

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        Checks.stored(
                edges != null
                        && dense != null
                        && sparse != null
                        && (dense.length == 0 ? isSoundlySparse() : dense.length == edges.steps() && sparse.isEmpty())
                        && dense.length <= MOST_DENSE_BINS
                        && below >= 0
                        && above >= 0
                        && Arrays.stream(dense).allMatch(weight -> weight >= 0)
                        && Double.isFinite(weight()),
                this);
    }

    /** A stored map may hold anything, in any order. */
    private boolean isSoundlySparse() {
        long last = Long.MIN_VALUE;
        for (Map.Entry<?, ?> bin : sparse.entrySet()) {
            if (!(bin.getKey() instanceof Long index && index > last && edges.reaches(index))
                    || !(bin.getValue() instanceof Double weight && weight > 0)) {
                return false;
            }
            last = index;
        }
        return sparse.comparator() == null && edges.start() == 0 && edges.steps() == 1 && below == 0 && above == 0;
    }
}
