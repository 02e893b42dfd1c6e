<#-- Section 8.4. The first component is in the lowest bits. -->
<#list [["Unorm", 2, 16], ["Snorm", 2, 16], ["Unorm", 4, 8], ["Snorm", 4, 8]] as format>
<#assign kind = format[0], n = format[1], bits = format[2], name = "${kind}${n}x${bits}">
    /** Clamps each component to ${(kind == "Unorm")?then("[0, 1]", "[-1, 1]")} and rounds it to ${bits} bits, x lowest. Ties go to even, and NaN to 0. */
    public static int pack${name}(Vec${n}f v) {
        return <#list axes(n) as c><#if c?is_first>Packing.to${kind}(v.x(), ${bits})<#else> | (Packing.to${kind}(v.${c}(), ${bits}) << ${c?index * bits})</#if></#list>;
    }

    /** Undoes {@link #pack${name}}. */
    public static Vec${n}f unpack${name}(int bits) {
        return new Vec${n}f(<#list axes(n) as c>Packing.from${kind}(bits<#if !c?is_first> >> ${c?index * bits}</#if>, ${bits})<#sep>, </#list>);
    }

</#list>
    /** Rounds each component to a 16-bit floating-point number, x lowest. */
    public static int packHalf2x16(Vec2f v) {
        return Short.toUnsignedInt(Float.floatToFloat16(v.x())) | (Float.floatToFloat16(v.y()) << 16);
    }

    /** Undoes {@link #packHalf2x16}. */
    public static Vec2f unpackHalf2x16(int bits) {
        return new Vec2f(Float.float16ToFloat((short) bits), Float.float16ToFloat((short) (bits >> 16)));
    }

    /** Returns the number whose low 32 bits are x and whose high ones are y. */
    public static double packDouble2x32(Vec2i v) {
        return Double.longBitsToDouble(Integer.toUnsignedLong(v.x()) | ((long) v.y() << 32));
    }

    /** Undoes {@link #packDouble2x32}. */
    public static Vec2i unpackDouble2x32(double value) {
        long bits = Double.doubleToRawLongBits(value);
        return new Vec2i((int) bits, (int) (bits >> 32));
    }

