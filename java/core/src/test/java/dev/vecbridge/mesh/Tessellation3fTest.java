package dev.vecbridge.mesh;

import static dev.vecbridge.math.Values.assertClose;
import static dev.vecbridge.math.Values.assertRefused;
import static dev.vecbridge.math.Values.assertRelative;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vecbridge.geometry.Disk3f;
import dev.vecbridge.geometry.FloatChance;
import dev.vecbridge.geometry.Hit3f;
import dev.vecbridge.geometry.Shape3f;
import dev.vecbridge.geometry.Spheroid3f;
import dev.vecbridge.math.Mat4f;
import dev.vecbridge.math.Vec2f;
import org.junit.jupiter.api.Test;

class Tessellation3fTest {
    @Test
    void aFineMeshHasTheShapesAreaBoundsAndFront() {
        FloatChance.repeat(2, chance -> {
            for (Shape3f shape : chance.shapes(chance.placement())) {
                Mesh3f mesh = Tessellation3f.of(shape, 96, 48);
                assertRelative(shape.area(), mesh.area(), 0.002);
                assertTrue(shape.bounds().contains(mesh.bounds()), shape::toString);
                assertClose(shape.bounds(), mesh.bounds(), 0.006);
                Hit3f place = shape.at(0.3f, 0.4f);
                assertClose(
                        place.normal(),
                        Bvh3f.of(mesh).closestPoint(place.point()).orElseThrow().normal(),
                        0.2);
            }
        });
    }

    @Test
    void aSphereIsClosedAndCarriesItsAttributes() {
        Shape3f sphere = Spheroid3f.sphere(new FloatChance().placement(), 1);
        Mesh3f mesh = Tessellation3f.of(sphere, 7, 5);
        assertEquals(2 * 7 * 4, mesh.triangleCount());
        assertTrue(mesh.isClosed() && mesh.volume() > 0);
        for (int i = 0; i < mesh.vertexCount(); i++) {
            Vec2f uv = mesh.attribute(Mesh3f.TEXTURE_COORDINATES).orElseThrow().get(i);
            assertEquals(sphere.at(uv.x(), uv.y()).point(), mesh.positions().get(i));
            assertEquals(
                    sphere.at(uv.x(), uv.y()).normal(),
                    mesh.attribute(Mesh3f.NORMALS).orElseThrow().get(i));
        }
    }

    @Test
    void anImpossibleGridIsRefused() {
        Shape3f disk = Disk3f.of(Mat4f.IDENTITY, 1);
        assertRefused("0 × 4", () -> Tessellation3f.of(disk, 0, 4));
        assertRefused("cells", () -> Tessellation3f.of(disk, 65_536, 65_536));
    }
}
