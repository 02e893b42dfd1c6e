package dev.vecbridge.color;

import dev.vecbridge.math.Angle;
import dev.vecbridge.math.Vec3f;
import dev.vecbridge.math.internal.Parser;
import dev.vecbridge.math.internal.Printer;
import dev.vecbridge.math.internal.Scalars;
import java.io.Serializable;

/**
 * An immutable colour by hue, saturation and value.
 *
 * @param hue red at 0°, green at 120°, blue at 240°; the constructor wraps it into [0°, 360°)
 * @param saturation from 0 for grey to 1
 * @param value the largest of red, green and blue
 * @param alpha the opacity
 */
public record Hsvaf(Angle hue, float saturation, float value, float alpha) implements Serializable {
    /** Wraps the hue. */
    public Hsvaf {
        hue = hue.wrappedPositive();
    }

    /** Returns this colour with its hue turned by {@code angle}. */
    public Hsvaf rotateHue(Angle angle) {
        return new Hsvaf(hue.add(angle), saturation, value, alpha);
    }

    /** Interpolates each component, the hue the short way round. A grey takes the other colour's hue. */
    public Hsvaf lerp(Hsvaf target, float t) {
        Vec3f rest =
                new Vec3f(saturation, value, alpha).lerp(new Vec3f(target.saturation, target.value, target.alpha), t);
        return new Hsvaf(Hues.lerp(hue, saturation, target.hue, target.saturation, t), rest.x(), rest.y(), rest.z());
    }

    /** Converts to red, green and blue. */
    public Rgbaf toRgba() {

        return Rgbaf.of(Hues.toRgb(hue, value * (1.0 - saturation), value).toFloat(), alpha);
    }

    /** Converts to hue, saturation and lightness. The hue stays, even that of a grey. */
    public Hslaf toHsla() {
        Hslad other = toDouble().toRgba().toHsla();
        return new Hslaf(hue, (float) other.saturation(), (float) other.lightness(), alpha);
    }

    /** Returns the nearest value with {@code float} components. */
    public Hsvaf toFloat() {
        return this;
    }

    // twin: swap
    /** Returns the nearest value with {@code double} components. */
    public Hsvad toDouble() {
        return new Hsvad(hue, Scalars.toDouble(saturation), Scalars.toDouble(value), Scalars.toDouble(alpha));
    }
    // twin: end

    /**
     * Reads what {@link #toString()} writes, exactly.
     *
     * @throws IllegalArgumentException if the text is anything else
     */
    public static Hsvaf parse(CharSequence text) {
        Parser in = new Parser(text, "Hsvaf", 4);
        return new Hsvaf(in.next(Angle::parse), in.nextFloat(), in.nextFloat(), in.nextFloat());
    }

    /** Returns the type's name and, in round brackets, the constructor's arguments. */
    @Override
    public String toString() {
        return Printer.call("Hsvaf", hue, saturation, value, alpha);
    }
}
