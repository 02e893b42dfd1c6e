package dev.vecbridge.stats;

import dev.vecbridge.io.NumberTable;
import dev.vecbridge.linalg.D1;
import dev.vecbridge.linalg.Dim;
import dev.vecbridge.linalg.Dyn;
import dev.vecbridge.linalg.MatNd;
import dev.vecbridge.linalg.Sum;
import dev.vecbridge.linalg.VecNd;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Samples without labels: a row for each, and a named column for each feature. It views its matrix.
 *
 * @param <S> the name of the number of samples
 * @param <F> the name of the number of features
 * @param features the numbers, which must be finite
 * @param featureNames a name for each column
 */
public record DataSet<S, F>(MatNd<S, F> features, List<String> featureNames) {
    /** Creates a data set. */
    public DataSet {
        featureNames = List.copyOf(featureNames);
        Checks.size("names", featureNames.size(), features.columns());
        Checks.finite("the feature", features);
    }

    /** Returns a data set whose features are called x1, x2 and so on. */
    public static <S, F> DataSet<S, F> of(MatNd<S, F> features) {
        return new DataSet<>(
                features,
                LongStream.rangeClosed(1, features.columns())
                        .mapToObj(i -> "x" + i)
                        .toList());
    }

    /** Returns a data set of all columns of a table. */
    public static DataSet<Dyn, Dyn> of(NumberTable table) {
        return table.columnNames().isEmpty() ? of(table.matrix()) : new DataSet<>(table.matrix(), table.columnNames());
    }

    /** Returns this data set with other names for its sizes, which must be the same numbers. */
    public <P, Q> DataSet<P, Q> as(Dim<P> samples, Dim<Q> featureCount) {
        return new DataSet<>(features.as(samples, featureCount), featureNames);
    }

    /** Returns this data set with a label for each sample. */
    public LabeledDataSet<S, F> withLabels(VecNd<S> labels) {
        return new LabeledDataSet<>(this, labels);
    }

    /** Returns a copy with a first column of ones, called {@code (intercept)}. */
    public DataSet<S, Sum<D1, F>> withIntercept() {
        return new DataSet<>(
                MatNd.filled(features.rowDim(), Dim.D1, 1).stackColumns(features),
                Stream.concat(Stream.of("(intercept)"), featureNames.stream()).toList());
    }

    /** Returns the mean and covariance of the samples. */
    public VectorSummary<F> summary() {
        return VectorSummary.of(features);
    }

    /** Returns a copy whose features have mean 0 and sample standard deviation 1. A constant feature becomes 0. */
    public DataSet<S, F> standardized() {
        MatNd<S, F> result = features.copy();
        for (long j = 0; j < result.columns(); j++) {
            Summary column = Summary.of(result.column(j));
            double deviation = column.standardDeviation();
            result.column(j).subInPlace(column.mean()).divInPlace(deviation == 0 ? 1 : deviation);
        }
        return new DataSet<>(result, featureNames);
    }
}
