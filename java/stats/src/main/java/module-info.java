import org.jspecify.annotations.NullMarked;

/** Distributions, streaming estimates, regression and principal components on vecbridge's vectors. */
@NullMarked
module dev.vecbridge.stats {
    requires static org.jspecify;
    requires transitive dev.vecbridge;
    requires org.apache.commons.numbers.combinatorics;
    requires org.apache.commons.numbers.core;
    requires org.apache.commons.numbers.gamma;
    requires org.apache.commons.rng.api;
    requires org.apache.commons.statistics.distribution;

    exports dev.vecbridge.stats;
}
