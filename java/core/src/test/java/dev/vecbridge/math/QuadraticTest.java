package dev.vecbridge.math;

import static dev.vecbridge.math.Values.assertExact;
import static dev.vecbridge.math.Values.assertRelative;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuadraticTest {
    @ParameterizedTest
    @CsvSource({
        "1, -3, 2, 1, 2",
        "1, -1e9, 1, 1e-9, 1e9",
        "1e300, -3e300, 2e300, 1, 2",
        "1e-300, -3e-300, 2e-300, 1, 2",
        "1, 1e200, 1, -1e200, -1e-200",
        "94906265.625, -189812534, 94906268.375, 1, 1.000000028975958",
        "4, -4, 1, 0.5, 0.5",
        "0, 2, -1, 0.5, 0.5",
        "-1, 0, 4, -2, 2",
        "2, 6, 0, -3, 0"
    })
    void eachRootKeepsItsDigits(double a, double b, double c, double lower, double upper) {
        Quadratic.Roots roots = Quadratic.solve(a, b, c).orElseThrow();
        assertRelative(lower, roots.lower(), 1e-15);
        assertRelative(upper, roots.upper(), 1e-15);
    }

    @Test
    void withoutRealRootsThereAreComplexOnes() {
        assertEquals(Optional.empty(), Quadratic.solve(1, -2, 5));
        assertEquals(Optional.empty(), Quadratic.solve(0, 0, 5));
        assertExact(List.of(1, -2, 1, 2), Quadratic.solveComplex(1, -2, 5));
    }
}
