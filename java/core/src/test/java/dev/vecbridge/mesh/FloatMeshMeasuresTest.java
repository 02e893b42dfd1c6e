package dev.vecbridge.mesh;

import static dev.vecbridge.math.Values.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.vecbridge.geometry.FloatAwkward;
import dev.vecbridge.geometry.Tetrahedron3f;
import dev.vecbridge.geometry.Triangle3f;
import dev.vecbridge.math.Normal3f;
import dev.vecbridge.math.Point3f;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class FloatMeshMeasuresTest {
    private static final double ERROR = Math.max(0x1p-42, 2 * Math.ulp(1f));

    /** Returns the faces of the corner that a plane cuts off a box. */
    private static List<Triangle3f> corner(float from, float x, float y, float z) {
        return new Tetrahedron3f(
                        new Point3f(from, from, from),
                        new Point3f(from + x, from, from),
                        new Point3f(from, from + y, from),
                        new Point3f(from, from, from + z))
                .faces();
    }

    @Test
    void aVolumeInRangeNeedsNoProductOutOfIt() {
        float huge = Math.scalb(1f, Float.MAX_EXPONENT - 20);
        assertEquals(huge, FloatScenes.mesh(corner(0, 6 / huge, huge, huge)).volume());
        assertEquals(
                1 / huge,
                FloatScenes.mesh(corner(0, 6 * huge, 1 / huge, 1 / huge)).volume());
    }

    @Test
    void partsFarApartKeepTheirVolumes() {
        float step = 0x1p20f * Math.ulp(1f);
        for (float far : new float[] {0x1p10f, 0x1p19f}) {
            for (float tiny : new float[] {1e-3f, 1e-20f}) {
                List<Triangle3f> faces = new ArrayList<>(corner(tiny, tiny, tiny, tiny));
                faces.addAll(corner(far, 3 * step, 5 * step, 14 * step));
                double expected = (35 * Math.pow(step, 3)) + (Math.pow(tiny, 3) / 6);
                assertEquals(expected, FloatScenes.mesh(faces).volume(), ERROR * expected);
            }
        }
    }

    @Test
    void aCornerThatIsNotFiniteLeavesNoVolume() {
        assertEquals(
                Double.NaN,
                FloatScenes.mesh(corner(0, 1, 1, Float.POSITIVE_INFINITY)).volume());
    }

    @Test
    void awkwardMeshesMeasureWhatTheirShapesDo() {
        FloatAwkward.repeat(300, any -> {
            Triangle3f t = any.triangle();
            Tetrahedron3f solid = new Tetrahedron3f(t.a(), t.b(), t.c(), any.point());
            double volume = solid.toDouble().volume();
            double area = t.toDouble().area();
            double found = Math.abs(FloatScenes.mesh(solid.faces()).volume());
            assertEquals(volume, found, (2 * ERROR * volume) + Double.MIN_NORMAL, solid::toString);
            assertEquals(area, FloatScenes.mesh(List.of(t)).area(), (2 * ERROR * area) + Double.MIN_NORMAL);
        });
    }

    @Test
    void aSliverFacesOneWayHoweverItIsAsked() {
        FloatAwkward.repeat(300, any -> {
            Triangle3f t = any.triangle();
            Normal3f front = t.normal();
            Mesh3f mesh = FloatScenes.mesh(List.of(t)).withSmoothNormals();
            assertClose(front, mesh.attribute(Mesh3f.NORMALS).orElseThrow().get(0), ERROR);
            if (front.length() > 0) {
                assertClose(front, t.at(0.25f, 0.5f).normal(), ERROR);
            }
        });
    }
}
