package dev.vecbridge.geometry;

import static org.junit.jupiter.api.Assertions.*;

import dev.vecbridge.math.Angle;
import dev.vecbridge.math.ClipSpace;
import dev.vecbridge.math.Mat4f;
import dev.vecbridge.math.Point3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class Frustum3fTest {
    private static Frustum3f square(float far, ClipSpace space) {
        return Frustum3f.of(Mat4f.perspective(Angle.ofDegrees(90), 1, 2, far, space), space);
    }

    @ParameterizedTest
    @EnumSource
    void eachPlaneMeasuresItsOwnDistanceInEveryClipSpace(ClipSpace space) {
        Frustum3f frustum = square(10, space);
        Point3f p = new Point3f(1, 2, -5);
        double tolerance = 4 * Math.ulp(10f);
        assertEquals(6 / Math.sqrt(2), frustum.left().signedDistance(p), tolerance);
        assertEquals(4 / Math.sqrt(2), frustum.right().signedDistance(p), tolerance);
        assertEquals(7 / Math.sqrt(2), frustum.bottom().signedDistance(p), tolerance);
        assertEquals(3 / Math.sqrt(2), frustum.top().signedDistance(p), tolerance);
        assertEquals(3, frustum.near().signedDistance(p), tolerance);
        assertEquals(5, frustum.far().signedDistance(p), tolerance);
        assertTrue(frustum.contains(p));
        assertFalse(frustum.contains(new Point3f(0, 0, -1.5f)));
    }

    @Test
    void aSphereMayIntersectUntilItIsWhollyBehindAPlane() {
        Frustum3f frustum = square(10, ClipSpace.OPENGL);
        assertTrue(frustum.mayOverlap(new Sphere3f(new Point3f(0, 0, -11), 1.01f)));
        assertFalse(frustum.mayOverlap(new Sphere3f(new Point3f(0, 0, -11), 0.99f)));
    }

    @ParameterizedTest
    @EnumSource
    void anInfiniteFarPlaneExcludesNothing(ClipSpace space) {
        assertTrue(square(Float.POSITIVE_INFINITY, space).contains(new Point3f(0, 0, -1e30f)));
    }
}
