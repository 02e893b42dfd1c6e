package dev.vecbridge.linalg.factor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.vecbridge.kernel.dense.DoubleBlock;
import dev.vecbridge.linalg.ConvergenceException;
import dev.vecbridge.linalg.ops.DoubleEntries;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** No known matrix reaches a limit, so these lower it. */
class IterationLimitTest {
    private static void assertGivesUp(String message, Executable iteration) {
        assertEquals(
                message, assertThrows(ConvergenceException.class, iteration).getMessage());
    }

    @Test
    void eachIterationSaysThatItDidNotConverge() {
        Chase tridiagonal = new TridiagonalChase(new double[] {1, 2, 3, 4}, new double[] {1, 1, 1}, 0, Rotations.NONE);
        assertGivesUp("the values did not converge in 4 sweeps", () -> tridiagonal.run("values", 1));
        Chase bidiagonal =
                new BidiagonalChase(new double[] {1, 2, 3}, new double[] {1, 1}, 0, Rotations.NONE, Rotations.NONE);
        assertGivesUp("the values did not converge in 3 sweeps", () -> bidiagonal.run("values", 1));
        DoubleBlock cycle = DoubleEntries.generated(6, 6, (i, j) -> i == (j + 1) % 6 ? 1 : 0);
        assertGivesUp("the eigenvalues did not converge in 10 sweeps", () -> new Schur(cycle, 1));
    }
}
