package dev.vecbridge.geometry;

import static dev.vecbridge.math.Values.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vecbridge.math.Mat4f;
import dev.vecbridge.math.SingularMatrixException;
import java.util.List;
import org.junit.jupiter.api.Test;

class Hit3fTest {
    @Test
    void aTransformedHitIsTheHitOnTheTransformedShape() {
        FloatChance.repeat(200, c -> {
            Mat4f m = c.placement();
            Shape3f shape = Spheroid3f.of(Mat4f.IDENTITY, 1, 2);
            Hit3f found = shape.at(c.number(0.1, 0.9), c.number(0.1, 0.9)).transform(m);
            Hit3f wanted = shape.transform(m).at(found.u(), found.v());
            assertClose(
                    List.of(wanted.point(), wanted.normal(), wanted.dpdu(), wanted.dpdv()),
                    List.of(found.point(), found.normal(), found.dpdu(), found.dpdv()),
                    256 * Math.ulp(1f));
        });
    }

    @Test
    void aRayFromATransformedHitClearsTheSurfaceInItsOwnSpace() {
        FloatChance.repeat(5000, c -> {
            Mat4f m = Mat4f.translation(c.vector().mul(Math.scalb(1f, c.random.nextInt(12))))
                    .mul(c.placement())
                    .mul(Mat4f.scaling(Math.scalb(1f, c.random.nextInt(-6, 6))));
            Triangle3f triangle = c.triangle();
            Hit3f hit = triangle.at(c.number(0, 0.5), c.number(0, 0.5)).transform(m);
            Ray3f next = hit.spawnRay(c.vector());
            assertFalse(triangle.intersects(next.transform(m.inverse())));
            assertFalse(triangle.intersects(next.transform(m.inverseAffine())));
            double size = m.translationPart().length()
                    + triangle.transform(m).bounds().boundingSphere().radius()
                    + m.transform(triangle.a().toVector()).length();
            assertTrue(hit.error() < 512 * Math.ulp(1f) * size, hit::toString);
        });
    }

    @Test
    void aMissStaysAndABadMatrixIsRefused() {
        Hit3f hit = new FloatChance().triangle().at(0, 0);
        assertEquals(Hit3f.MISS, Hit3f.MISS.transform(Mat4f.translation(1, 2, 3)));
        assertThrows(SingularMatrixException.class, () -> hit.transform(Mat4f.scaling(0)));
        assertThrows(IllegalArgumentException.class, () -> hit.transform(Mat4f.IDENTITY.with(3, 0, 1)));
    }
}
