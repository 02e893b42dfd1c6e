package dev.vecbridge.linalg;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;

class DimTest {
    private enum Samples {}

    @Test
    void sizesCombine() {
        Dim<Samples> samples = Dim.named(Samples.class, 150);
        assertEquals(166, samples.plus(Dim.D16).size());
        assertEquals(450, samples.times(Dim.D3).size());
        assertEquals(Dim.of(1), samples.min(Dim.D1));
        assertNotEquals(Dim.of(149), samples);
        assertEquals("150", samples.toString());
        assertThrows(ArithmeticException.class, () -> Dim.of(Long.MAX_VALUE).plus(Dim.D1));
    }

    @Test
    void aSizeIsNotNegativeAndAFixedNameKeepsItsNumber() {
        assertThrows(IllegalArgumentException.class, () -> Dim.of(-1));
        assertThrows(IllegalArgumentException.class, () -> Dim.named(D4.class, 5));
        assertEquals(Dim.D4, Dim.named(D4.class, 4));
    }
}
