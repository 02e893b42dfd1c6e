package dev.vecbridge.stats;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An estimate of the mean that a few wild values can't move. Observations are dealt to groups in turn, and the estimate
 * is the median of the groups' means. Merging deals as if the other's observations had followed this one's.
 */
public final class MedianOfMeans implements Accumulator<MedianOfMeans> {
    private static final long serialVersionUID = 1;
    private static final int MOST_GROUPS = 1_000_000;

    private final Summary[] groups;
    private long count;

    /** Creates an estimator with up to a million groups. It withstands wild values in fewer than half of them. */
    public MedianOfMeans(int groups) {
        Checks.within("the number of groups", groups, 1, MOST_GROUPS);
        this.groups = Stream.generate(Summary::new).limit(groups).toArray(Summary[]::new);
    }

    @Override
    public MedianOfMeans observe(double value, double weight) {
        long total = Checks.counted(count, weight > 0 ? 1 : 0);
        groups[(int) (count % groups.length)].observe(value, weight);
        count = total;
        return this;
    }

    @Override
    public MedianOfMeans merge(MedianOfMeans other) {
        Checks.size("groups in the other estimator", other.groups.length, groups.length);
        long total = Checks.counted(count, other.count);
        // Copies, since the other may be this one.
        Summary[] added =
                Stream.of(other.groups).map(group -> new Summary().merge(group)).toArray(Summary[]::new);
        for (int i = 0; i < groups.length; i++) {
            groups[(int) ((count % groups.length + i) % groups.length)].merge(added[i]);
        }
        count = total;
        return this;
    }

    /** Returns the number of observations that had any weight. */
    public long count() {
        return count;
    }

    /** Returns the median of the groups' means. It needs an observation for each group. */
    public double estimate() {
        Checks.observed("a median of " + groups.length + " means", count, groups.length);
        double[] means = Stream.of(groups).mapToDouble(Summary::mean).sorted().toArray();
        return Summary.of(means[(means.length - 1) / 2], means[means.length / 2])
                .mean();
    }

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        Checks.stored(
                groups != null
                        && groups.length > 0
                        && groups.length <= MOST_GROUPS
                        && Stream.of(groups).filter(Objects::nonNull).distinct().count() == groups.length
                        && count == Stream.of(groups).mapToLong(Summary::count).sum()
                        && (isDealtInTurn() || hasWrappedAround()),
                this);
    }

    private boolean isDealtInTurn() {
        return IntStream.range(0, groups.length)
                .allMatch(i -> groups[i].count() == Math.ceilDiv(count - i, groups.length));
    }

    /** The first version let merging overflow the count, and read that back. */
    private boolean hasWrappedAround() {
        return Stream.of(groups).mapToDouble(group -> (double) group.count()).sum() >= 0x1p63;
    }
}
