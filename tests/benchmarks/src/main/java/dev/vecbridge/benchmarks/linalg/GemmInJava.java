package dev.vecbridge.benchmarks.linalg;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.FMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.CommonOps_FDRM;
import org.ojalgo.OjAlgoUtils;
import org.ojalgo.matrix.store.PhysicalStore;
import org.ojalgo.matrix.store.R032Store;
import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.matrix.store.RawStore;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The product of square matrices into a destination, on both backends, beside the libraries that are all Java. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH calls prepare() first.
public class GemmInJava {
    @Param({"float", "double"})
    String precision = "";

    @Param({"64", "512"})
    int size;

    private Operands operands;
    private FMatrixRMaj[] floats;
    private DMatrixRMaj[] doubles;
    private List<PhysicalStore<Double>> stores;

    @Setup
    public void prepare() {
        OjAlgoUtils.limitThreadsTo(1);
        operands = new Operands(precision, size);
        double[][] a = operands.a.toRows();
        double[][] b = operands.b.toRows();
        floats = new FMatrixRMaj[] {
            new FMatrixRMaj(operands.floatA.toRows()),
            new FMatrixRMaj(operands.floatB.toRows()),
            new FMatrixRMaj(size, size)
        };
        doubles = new DMatrixRMaj[] {new DMatrixRMaj(a), new DMatrixRMaj(b), new DMatrixRMaj(size, size)};
        stores = List.of(store(a), store(b), store(new double[size][size]));
    }

    private PhysicalStore<Double> store(double[][] rows) {
        return operands.single
                ? R032Store.FACTORY.copy(RawStore.wrap(rows))
                : R064Store.FACTORY.copy(RawStore.wrap(rows));
    }

    @Benchmark
    public Object vecbridge() {
        return operands.multiply();
    }

    @Benchmark
    @Fork(jvmArgsAppend = "-Dvecbridge.backend=java")
    public Object vecbridgeJava() {
        return operands.multiply();
    }

    @Benchmark
    public Object ejml() {
        return operands.single
                ? CommonOps_FDRM.mult(floats[0], floats[1], floats[2])
                : CommonOps_DDRM.mult(doubles[0], doubles[1], doubles[2]);
    }

    @Benchmark
    public Object ojalgo() {
        stores.get(2).fillByMultiplying(stores.get(0), stores.get(1));
        return stores;
    }
}
