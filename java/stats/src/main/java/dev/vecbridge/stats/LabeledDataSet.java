package dev.vecbridge.stats;

import dev.vecbridge.io.NumberTable;
import dev.vecbridge.linalg.D1;
import dev.vecbridge.linalg.Dim;
import dev.vecbridge.linalg.Dyn;
import dev.vecbridge.linalg.MatNd;
import dev.vecbridge.linalg.Sum;
import dev.vecbridge.linalg.VecNd;
import java.util.ArrayList;
import java.util.List;

/**
 * Samples with a number to predict for each. It views its matrix and its vector.
 *
 * @param <S> the name of the number of samples
 * @param <F> the name of the number of features
 * @param data the samples
 * @param labels a finite number for each
 */
public record LabeledDataSet<S, F>(DataSet<S, F> data, VecNd<S> labels) {
    /** Creates a data set. */
    public LabeledDataSet {
        Checks.size("labels", labels.size(), data.features().rows());
        Checks.finite("the label", labels.asColumn());
    }

    /** Returns a data set with the labels from one column of a table, and a copy of the others as features. */
    public static LabeledDataSet<Dyn, Dyn> of(NumberTable table, String labelColumn) {
        int label = table.columnIndex(labelColumn);
        MatNd<Dyn, Dyn> all = table.matrix();
        List<String> names = new ArrayList<>(table.columnNames());
        names.remove(label);
        MatNd<Dyn, Dyn> features = MatNd.zeros(all.rowDim(), Dim.of(names.size()));
        for (int j = 0; j < names.size(); j++) {
            features.column(j).set(all.column(j < label ? j : j + 1));
        }
        return new DataSet<>(features, names).withLabels(all.column(label));
    }

    /** Returns the matrix with a row for each sample. */
    public MatNd<S, F> features() {
        return data.features();
    }

    /** Returns this data set with other names for its sizes, which must be the same numbers. */
    public <P, Q> LabeledDataSet<P, Q> as(Dim<P> samples, Dim<Q> featureCount) {
        return data.as(samples, featureCount).withLabels(labels.as(samples));
    }

    /** Returns a data set whose features have a first column of ones. */
    public LabeledDataSet<S, Sum<D1, F>> withIntercept() {
        return data.withIntercept().withLabels(labels);
    }
}
