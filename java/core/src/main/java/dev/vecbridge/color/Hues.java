package dev.vecbridge.color;

import dev.vecbridge.math.Angle;
import dev.vecbridge.math.Vec3d;

/** The colour hexagon that HSL and HSV share. */
final class Hues {
    private static final Vec3d PRIMARIES = new Vec3d(0, 120, 240);

    private Hues() {}

    static Angle of(Vec3d rgb) {
        double chroma = rgb.maxComponent() - rgb.minComponent();
        if (chroma == 0) {
            return Angle.ZERO;
        }
        int strongest = rgb.maxAxis();
        Vec3d turned = rgb.rotateComponents(-strongest);
        return Angle.ofDegrees(PRIMARIES.get(strongest) + 60 * (turned.y() - turned.z()) / chroma);
    }

    /** A component is at {@code high} within 60 degrees of its primary, and at {@code low} from 120 degrees away. */
    static Vec3d toRgb(Angle hue, double low, double high) {
        double degrees = hue.degrees();
        return PRIMARIES.map(primary -> {
            double share = Math.clamp(2 - Math.abs(Math.IEEEremainder(degrees - primary, 360)) / 60, 0, 1);
            return low * (1 - share) + high * share;
        });
    }

    static Angle lerp(Angle from, double fromSaturation, Angle to, double toSaturation, double t) {
        if ((fromSaturation == 0) != (toSaturation == 0)) {
            return fromSaturation == 0 ? to : from;
        }
        return from.lerpShortest(to, t);
    }
}
