package dev.vecbridge.color;

import dev.vecbridge.math.Angle;
import dev.vecbridge.math.Vec3f;
import dev.vecbridge.math.internal.Parser;
import dev.vecbridge.math.internal.Printer;
import dev.vecbridge.math.internal.Scalars;
import java.io.Serializable;

/**
 * An immutable colour by hue, saturation and lightness.
 *
 * @param hue red at 0°, green at 120°, blue at 240°; the constructor wraps it into [0°, 360°)
 * @param saturation from 0 for grey to 1
 * @param lightness from 0 for black to 1 for white
 * @param alpha the opacity
 */
public record Hslaf(Angle hue, float saturation, float lightness, float alpha) implements Serializable {
    /** Wraps the hue. */
    public Hslaf {
        hue = hue.wrappedPositive();
    }

    /** Returns this colour with its hue turned by {@code angle}. */
    public Hslaf rotateHue(Angle angle) {
        return new Hslaf(hue.add(angle), saturation, lightness, alpha);
    }

    /** Interpolates each component, the hue the short way round. A grey takes the other colour's hue. */
    public Hslaf lerp(Hslaf target, float t) {
        Vec3f rest = new Vec3f(saturation, lightness, alpha)
                .lerp(new Vec3f(target.saturation, target.lightness, target.alpha), t);
        return new Hslaf(Hues.lerp(hue, saturation, target.hue, target.saturation, t), rest.x(), rest.y(), rest.z());
    }

    /** Converts to red, green and blue. */
    public Rgbaf toRgba() {
        double spread = saturation * Math.min(lightness, 1.0 - lightness);
        return Rgbaf.of(Hues.toRgb(hue, lightness - spread, lightness + spread).toFloat(), alpha);
    }

    /** Converts to hue, saturation and value. The hue stays, even that of a grey. */
    public Hsvaf toHsva() {
        Hsvad other = toDouble().toRgba().toHsva();
        return new Hsvaf(hue, (float) other.saturation(), (float) other.value(), alpha);
    }

    /** Returns the nearest value with {@code float} components. */
    public Hslaf toFloat() {
        return this;
    }

    // twin: swap
    /** Returns the nearest value with {@code double} components. */
    public Hslad toDouble() {
        return new Hslad(hue, Scalars.toDouble(saturation), Scalars.toDouble(lightness), Scalars.toDouble(alpha));
    }
    // twin: end

    /**
     * Reads what {@link #toString()} writes, exactly.
     *
     * @throws IllegalArgumentException if the text is anything else
     */
    public static Hslaf parse(CharSequence text) {
        Parser in = new Parser(text, "Hslaf", 4);
        return new Hslaf(in.next(Angle::parse), in.nextFloat(), in.nextFloat(), in.nextFloat());
    }

    /** Returns the type's name and, in round brackets, the constructor's arguments. */
    @Override
    public String toString() {
        return Printer.call("Hslaf", hue, saturation, lightness, alpha);
    }
}
