package dev.vecbridge.memory;

import static dev.vecbridge.memory.FloatHandlesTest.counting;
import static org.junit.jupiter.api.Assertions.*;

import dev.vecbridge.math.Vec2f;
import java.lang.foreign.Arena;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What every array can do, whatever its elements are. */
class FloatArraysTest {
    private final Arena arena = Arena.ofAuto();
    private final float[] data = counting(9);
    private final Vec2fArray strided = Vec2fArray.wrap(data, 0, 3 * Float.BYTES, 3);

    @Test
    void iteratesAndStreamsInOrder() {
        List<Vec2f> expected = List.of(new Vec2f(1, 2), new Vec2f(4, 5), new Vec2f(7, 8));
        List<Vec2f> seen = new ArrayList<>();
        strided.forEach(seen::add);
        assertEquals(expected, seen);
        assertEquals(expected, strided.stream().parallel().toList());
        assertEquals(45, FloatArray.wrap(data).stream().sum());
    }

    @Test
    void fillAndCopyLeaveTheGapsAlone() {
        strided.fill(new Vec2f(-1, -2));
        assertArrayEquals(new float[] {-1, -2, 3, -1, -2, 6, -1, -2, 9}, data);
        Vec2fArray.wrap(counting(10), 0, 4 * Float.BYTES, 2).copy(strided);
        assertArrayEquals(new float[] {1, 2, 3, 5, 6, 6, -1, -2, 9}, data);
    }

    @Test
    void anArrayOfUnknownTypeCanBeCopiedAndGathered() {
        ArrayHandle any = strided;
        Vec2fArray picked = (Vec2fArray) any.gather(IntArray.wrap(new int[] {2, 0}), arena);
        Vec2fArray copy = (Vec2fArray) any.slice(1, 3).copy(arena);
        strided.fill(Vec2f.ZERO);
        assertEquals(List.of(new Vec2f(7, 8), new Vec2f(1, 2)), picked.stream().toList());
        assertEquals(List.of(new Vec2f(4, 5), new Vec2f(7, 8)), copy.stream().toList());
    }

    @Test
    void aReadOnlyViewSeesWritesAndMakesNone() {
        Vec2fArray view = strided.asReadOnly();
        assertTrue(view.isReadOnly() && view.slice(0, 1).at(0).isReadOnly() && !strided.isReadOnly());
        assertThrows(IllegalArgumentException.class, () -> view.fill(Vec2f.ZERO));
        assertThrows(IllegalArgumentException.class, () -> strided.copy(view));
        assertThrows(
                IllegalArgumentException.class, () -> strided.at(0).asReadOnly().set(Vec2f.ZERO));
        assertArrayEquals(counting(9), data);
        strided.set(1, Vec2f.ONE);
        assertEquals(Vec2f.ONE, view.get(1));
    }
}
