package dev.vecbridge.color;

import dev.vecbridge.color.internal.FloatSrgb;
import dev.vecbridge.math.Vec3f;
import dev.vecbridge.math.Vec4f;
import dev.vecbridge.math.internal.Packing;
import dev.vecbridge.math.internal.Parser;
import dev.vecbridge.math.internal.Printer;
import dev.vecbridge.math.internal.Scalars;
import java.io.Serializable;

/**
 * An immutable colour. Components run from 0 to 1, but nothing clamps them until they are packed, so brighter light can
 * be held too. The type doesn't record whether they are sRGB-encoded or linear: hex and packed colours are usually
 * sRGB, and light adds and mixes correctly only after {@link #toLinear()}.
 *
 * @param red the red component
 * @param green the green component
 * @param blue the blue component
 * @param alpha the opacity, which the others aren't multiplied by
 */
public record Rgbaf(float red, float green, float blue, float alpha) implements Serializable {
    /** All zeros. */
    public static final Rgbaf TRANSPARENT = new Rgbaf(0, 0, 0, 0);

    /** Opaque black. */
    public static final Rgbaf BLACK = new Rgbaf(0, 0, 0);

    /** Opaque white. */
    public static final Rgbaf WHITE = new Rgbaf(1, 1, 1);

    /** Opaque red. */
    public static final Rgbaf RED = new Rgbaf(1, 0, 0);

    /** Opaque green, at full brightness. */
    public static final Rgbaf GREEN = new Rgbaf(0, 1, 0);

    /** Opaque blue. */
    public static final Rgbaf BLUE = new Rgbaf(0, 0, 1);

    /** Creates an opaque colour. */
    public Rgbaf(float red, float green, float blue) {
        this(red, green, blue, 1);
    }

    /** Returns the colour whose red, green and blue are x, y and z. */
    public static Rgbaf of(Vec3f rgb, float alpha) {
        return new Rgbaf(rgb.x(), rgb.y(), rgb.z(), alpha);
    }

    /** Returns the colour whose red, green, blue and alpha are x, y, z and w. */
    public static Rgbaf of(Vec4f rgba) {
        return of(rgba.xyz(), rgba.w());
    }

    /**
     * Reads {@code #rgb}, {@code #rgba}, {@code #rrggbb} or {@code #rrggbbaa} as CSS does, in either letter case. The
     * {@code #} may be left out.
     *
     * @throws IllegalArgumentException if the text is anything else
     */
    public static Rgbaf fromHex(CharSequence text) {
        return fromRgba8(Hex.parse(text));
    }

    /** Unpacks {@code 0xRRGGBBAA}. */
    public static Rgbaf fromRgba8(int packed) {
        return of(new Vec4f(packed >>> 24, (packed >> 16) & 0xff, (packed >> 8) & 0xff, packed & 0xff).div(255));
    }

    /** Unpacks {@code 0xAARRGGBB}, the form of AWT and Android. */
    public static Rgbaf fromArgb8(int packed) {
        return fromRgba8(Integer.rotateLeft(packed, 8));
    }

    /** Unpacks {@code 0xAABBGGRR}. In little-endian memory these are the bytes R, G, B, A that a GPU reads. */
    public static Rgbaf fromAbgr8(int packed) {
        return fromRgba8(Integer.reverseBytes(packed));
    }

    /** Returns {@code #rrggbb}, or {@code #rrggbbaa} unless the colour is opaque. */
    public String toHex() {
        return Hex.format(toRgba8());
    }

    /** Packs into {@code 0xRRGGBBAA}. Components are clamped and rounded to nearest; NaN gives 0. */
    public int toRgba8() {
        return (toByte(red) << 24) | (toByte(green) << 16) | (toByte(blue) << 8) | toByte(alpha);
    }

    /** Packs into {@code 0xAARRGGBB}, as {@link #toRgba8()} does. */
    public int toArgb8() {
        return Integer.rotateRight(toRgba8(), 8);
    }

    /** Packs into {@code 0xAABBGGRR}, as {@link #toRgba8()} does. */
    public int toAbgr8() {
        return Integer.reverseBytes(toRgba8());
    }

    /** Returns this colour with another opacity. */
    public Rgbaf withAlpha(float alpha) {
        return of(rgb(), alpha);
    }

    /** Adds the other's red, green and blue. The opacity stays this colour's. */
    public Rgbaf add(Rgbaf other) {
        return of(rgb().add(other.rgb()), alpha);
    }

    /** Subtracts the other's red, green and blue. The opacity stays this colour's. */
    public Rgbaf sub(Rgbaf other) {
        return of(rgb().sub(other.rgb()), alpha);
    }

    /** Multiplies red, green and blue. The opacity stays. */
    public Rgbaf mul(float brightness) {
        return of(rgb().mul(brightness), alpha);
    }

    /** Multiplies all four components, as a tint does. */
    public Rgbaf mul(Rgbaf tint) {
        return of(toVector().mul(tint.toVector()));
    }

    /** Interpolates all four components. Towards a transparent colour, {@link #premultiply()} both first. */
    public Rgbaf lerp(Rgbaf target, float t) {
        return of(toVector().lerp(target.toVector(), t));
    }

    /** Returns this colour laid over {@code background}. Neither they nor the result are premultiplied. */
    public Rgbaf over(Rgbaf background) {
        Vec4f behind = background.premultiply().toVector().mul(1 - alpha);
        return of(premultiply().toVector().add(behind)).unpremultiply();
    }

    /** Multiplies red, green and blue by alpha. */
    public Rgbaf premultiply() {
        return mul(alpha);
    }

    /** Undoes {@link #premultiply()}. With an alpha of zero, the result is {@link #TRANSPARENT}. */
    public Rgbaf unpremultiply() {
        return alpha == 0 ? TRANSPARENT : of(rgb().div(alpha), alpha);
    }

    /** Keeps each component between 0 and 1. */
    public Rgbaf clamp() {
        return of(toVector().clamp(Vec4f.ZERO, Vec4f.ONE));
    }

    /** Decodes sRGB to linear light. Alpha stays, and the curve is mirrored for negative components. */
    public Rgbaf toLinear() {
        return new Rgbaf(FloatSrgb.decode(red), FloatSrgb.decode(green), FloatSrgb.decode(blue), alpha);
    }

    /** Encodes linear light as sRGB, which undoes {@link #toLinear()}. */
    public Rgbaf toSrgb() {
        return new Rgbaf(FloatSrgb.encode(red), FloatSrgb.encode(green), FloatSrgb.encode(blue), alpha);
    }

    /** Returns the relative luminance of a linear colour, by the weights of ITU-R BT.709. */
    public float luminance() {
        return (float) (0.2126 * red + 0.7152 * green + 0.0722 * blue);
    }

    /** Converts to hue, saturation and value. A grey has hue 0. */
    public Hsvaf toHsva() {
        float value = rgb().maxComponent();
        float chroma = value - rgb().minComponent();
        return new Hsvaf(Hues.of(rgb().toDouble()), value == 0 ? 0 : chroma / value, value, alpha);
    }

    /** Converts to hue, saturation and lightness. A grey has hue 0. */
    public Hslaf toHsla() {
        double high = rgb().maxComponent();
        double low = rgb().minComponent();
        // The largest chroma at this lightness, summed so that it doesn't cancel near white.
        double room = Math.min(high + low, (1 - high) + (1 - low));
        double saturation = room == 0 ? 0 : (high - low) / room;
        return new Hslaf(Hues.of(rgb().toDouble()), (float) saturation, (float) ((high + low) / 2), alpha);
    }

    /** Returns the vector (red, green, blue). */
    public Vec3f rgb() {
        return new Vec3f(red, green, blue);
    }

    /** Returns the vector (red, green, blue, alpha), which has {@code to}, {@code into} and {@code toArray}. */
    public Vec4f toVector() {
        return new Vec4f(red, green, blue, alpha);
    }

    /** Tells whether no component differs from that of {@code other} by more than {@code tolerance}. */
    public boolean isClose(Rgbaf other, double tolerance) {
        return toVector().isClose(other.toVector(), tolerance);
    }

    /** Returns the nearest value with {@code float} components. */
    public Rgbaf toFloat() {
        return this;
    }

    // twin: swap
    /** Returns the nearest value with {@code double} components. */
    public Rgbad toDouble() {
        return new Rgbad(
                Scalars.toDouble(red), Scalars.toDouble(green), Scalars.toDouble(blue), Scalars.toDouble(alpha));
    }
    // twin: end

    /**
     * Reads what {@link #toString()} writes, exactly.
     *
     * @throws IllegalArgumentException if the text is anything else
     */
    public static Rgbaf parse(CharSequence text) {
        Parser in = new Parser(text, "Rgbaf", 4);
        return new Rgbaf(in.nextFloat(), in.nextFloat(), in.nextFloat(), in.nextFloat());
    }

    /** Returns the type's name and, in round brackets, the constructor's arguments. */
    @Override
    public String toString() {
        return Printer.call("Rgbaf", red, green, blue, alpha);
    }

    private static int toByte(float component) {
        return Packing.toUnorm(component, 8);
    }
}
