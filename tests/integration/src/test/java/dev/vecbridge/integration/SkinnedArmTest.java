package dev.vecbridge.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.vecbridge.examples.SkinnedArm;
import dev.vecbridge.math.Normal3f;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.memory.Normal3fArray;
import dev.vecbridge.memory.Point3fArray;
import dev.vecbridge.mesh.Mesh3f;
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
        Mesh3f mesh =
                arm.pose(time, Point3fArray.allocate(arena, arm.size()), Normal3fArray.allocate(arena, arm.size()));
        Point3f tip = mesh.positions().slice(arm.size() - 12, arm.size()).centroid();
        Normal3f outward = mesh.attribute(Mesh3f.NORMALS).orElseThrow().get(arm.size() - 1);
        assertEquals(
                0,
                tip.add(outward.toVector().mul(0.25f)).distance(mesh.positions().get(arm.size() - 1)),
                1e-5);
        double bend = Math.toRadians(30 * time);
        assertEquals(
                IntStream.rangeClosed(1, 4)
                        .mapToDouble(bone -> Math.sin(bone * bend))
                        .sum(),
                tip.x(),
                1e-5);
        assertEquals(
                IntStream.rangeClosed(1, 4)
                        .mapToDouble(bone -> Math.cos(bone * bend))
                        .sum(),
                tip.z(),
                1e-5);
    }
}
