package dev.vecbridge.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.vecbridge.examples.SkinnedArm;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.memory.Point3fArray;
import java.lang.foreign.Arena;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SkinnedArmTest {
    @ParameterizedTest
    @ValueSource(floats = {0, 0.3f, 1})
    void theTipIsAtTheEndOfTheBones(float time) {
        Arena arena = Arena.ofAuto();
        SkinnedArm arm = new SkinnedArm(arena);
        Point3f tip = arm.pose(time, Point3fArray.allocate(arena, arm.size()))
                .slice(arm.size() - 12, arm.size())
                .centroid();
        double bend = Math.toRadians(30 * time);
        assertEquals(
                IntStream.rangeClosed(1, 4)
                        .mapToDouble(bone -> -Math.sin(bone * bend))
                        .sum(),
                tip.x(),
                1e-5);
        assertEquals(
                IntStream.rangeClosed(1, 4)
                        .mapToDouble(bone -> Math.cos(bone * bend))
                        .sum(),
                tip.y(),
                1e-5);
    }
}
