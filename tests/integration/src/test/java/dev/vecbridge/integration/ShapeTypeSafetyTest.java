package dev.vecbridge.integration;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShapeTypeSafetyTest {
    private static final Javac JAVAC = new Javac("dev.vecbridge.linalg.*");

    private static final String GIVEN = """
            enum Samples {}
            enum Others {}
            MatNd<Samples, D3> x = MatNd.zeros(Dim.named(Samples.class, 3), Dim.D3);
            VecNd<Samples> y = x.column(0);
            VecNd<Others> z = VecNd.zeros(Dim.named(Others.class, 3));
            VecNd<Dyn> any = VecNd.of(1, 2, 3);
            VecNd<D2> v2 = VecNd.zeros(Dim.D2);
            VecNd<D3> v3 = VecNd.zeros(Dim.D3);
            MatNd<D2, D3> wide = v2.outer(v3);
            MatNd<D3, D3> square = v3.outer(v3);
            """;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "v2.add(v3)                                | v2.add(v2)",
                "y.dot(z)                                  | y.dot(z.as(y.dim()))",
                "v3.add(any)                               | v3.add(any.as(Dim.D3))",
                "v3.add(v3.toFloat())                      | v3.toFloat().add(v3.toFloat())",
                "v3.add(v3, v2)                            | v3.add(v3, v3)",
                "wide.add(square)                          | wide.add(wide)",
                "wide.add(wide.transpose())                | square.add(square.transpose())",
                "wide.mul(wide)                            | wide.mul(square)",
                "wide.toFloat().mul(wide.toFloat())        | wide.toFloat().mul(square.toFloat())",
                "x.mul(x)                                  | x.transposeMul(x)",
                "wide.mul(v2)                              | wide.mul(v3)",
                "wide.mul(square, square)                  | wide.mul(square, wide)",
                "wide.stackColumns(square)                 | wide.stackRows(square)",
                "v2.concat(v3).add(v3.concat(v2))          | v2.concat(v3).add(v2.concat(v3))",
                "wide.kronecker(x).add(x.kronecker(wide))  | wide.kronecker(x).add(wide.kronecker(x))",
                "Linalg.determinant(wide)                  | Linalg.determinant(square)",
                "Linalg.determinant(x)                     | Linalg.determinant(x.transposeMul(x))",
                "Linalg.determinant(wide.toFloat())        | Linalg.determinant(square.toFloat())",
                "Linalg.trace(wide)                        | Linalg.trace(square)",
                "Linalg.inverse(wide)                      | Linalg.pseudoInverse(wide)",
                "Linalg.cholesky(wide)                     | Linalg.cholesky(square)",
                "Linalg.eigen(wide)                        | Linalg.eigen(square)",
                "Linalg.solve(x, y)                        | Linalg.leastSquares(x, y)",
                "Linalg.leastSquares(x, v3)                | Linalg.leastSquares(square, v3)",
                "Linalg.qr(x).r().mul(Linalg.qr(x).q())    | Linalg.qr(x).q().mul(Linalg.qr(x).r()).sub(x)",
                "VecNd.toVec3(v2)                          | VecNd.toVec3(v3)",
                "MatNd.toMat2x3(wide)                      | MatNd.toMat3x2(wide)"
            })
    void mismatchedShapesDontCompile(String wrong, String right) {
        JAVAC.assertRejects(GIVEN + wrong + ";", GIVEN + right + ";");
    }
}
