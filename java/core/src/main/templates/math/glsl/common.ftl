<#-- Section 8.3. -->
<#list NUMBERS as s>
<#assign x = {"x": s}>
<@componentwise "abs" x s "Math.abs(x)" "Returns the magnitude."/>
<@componentwise "sign" x s s.real?then("Math", s.box) + ".signum(x)" "Returns -1, 0 or 1, as x is negative, zero or positive."/>
<@componentwise "min" x + {"y": s} s "Math.min(x, y)" "Returns the smaller.", [["y"]]/>
<@componentwise "max" x + {"y": s} s "Math.max(x, y)" "Returns the larger.", [["y"]]/>
<@componentwise "clamp" x + {"low": s, "high": s} s "min(max(x, low), high)" "Returns {@code min(max(x, low), high)}.", [["low", "high"]]/>
</#list>
<#assign x = {"x": INT}>
<@componentwise "minUnsigned" x + {"y": INT} INT "Integer.compareUnsigned(x, y) < 0 ? x : y" "Returns the smaller, taken as unsigned.", [["y"]]/>
<@componentwise "maxUnsigned" x + {"y": INT} INT "Integer.compareUnsigned(x, y) > 0 ? x : y" "Returns the larger, taken as unsigned.", [["y"]]/>
<@componentwise "clampUnsigned" x + {"low": INT, "high": INT} INT "minUnsigned(maxUnsigned(x, low), high)" "Clamps numbers that are taken as unsigned.", [["low", "high"]]/>
<#list REALS as s>
<#assign x = {"x": s}>
<@componentwise "floor" x s narrow(s, "Math.floor(x)") "Rounds down."/>
<@componentwise "ceil" x s narrow(s, "Math.ceil(x)") "Rounds up."/>
<@componentwise "trunc" x s "x < 0 ? ceil(x) : floor(x)" "Rounds towards zero."/>
<@componentwise "round" x s narrow(s, "Functions.round(x)") "Rounds to the nearest whole number, and halves away from zero."/>
<@componentwise "roundEven" x s narrow(s, "Math.rint(x)") "Rounds to the nearest whole number, and halves to the even one."/>
<@componentwise "fract" x s "belowLimit(x - floor(x), 1)" "Returns {@code x - floor(x)}, which stays below 1 even for a tiny negative x."/>
<@componentwise "mod" x + {"y": s} s "belowLimit(${narrow(s, 'Functions.floorMod(x, y)')}, y)"
    "Returns {@code x - y * floor(x / y)}, without that formula's rounding: it has the sign of y and never reaches y.", [["y"]]/>
<@componentwise "mix" x + {"y": s, "a": s} s "x * (1 - a) + y * a" "Returns {@code x * (1 - a) + y * a}.", [["a"]]/>
<@componentwise "step" {"edge": s} + x s "x < edge ? 0 : x >= edge ? 1 : ${s.box}.NaN" "Returns 0 below the edge, and 1 from there on.", [["edge"]]/>
<@componentwise "smoothstep" {"edge0": s, "edge1": s} + x s "edge0 == edge1 ? step(edge0, x) : ${narrow(s, 'Functions.smoothstep(edge0, edge1, x)')}"
    "Goes from 0 at the first edge to 1 at the second, level at both. They may be in either order, or equal.", [["edge0", "edge1"]]/>
<@componentwise "isnan" x BOOLEAN "${s.box}.isNaN(x)" "Tells whether x is NaN."/>
<@componentwise "isinf" x BOOLEAN "${s.box}.isInfinite(x)" "Tells whether x is infinite."/>
<@componentwise "fma" {"a": s, "b": s, "c": s} s "Math.fma(a, b, c)" "Returns {@code a * b + c}, rounded once."/>
<@componentwise "ldexp" x + {"exponent": INT} s "Math.scalb(x, exponent)" "Returns x times 2 to the power of {@code exponent}."/>
<@twofold "modf", ["x"] s "Modf", [s], ["fraction", "trunc"] "Splits x into a fraction and a whole number, both with its sign."/>
<@twofold "frexp", ["x"] s "Frexp", [s, INT], ["significand", "Functions.exponent"]
    "Splits x into a significand of magnitude in [0.5, 1) and a power of two. Zero, infinity and NaN stay, with exponent 0."/>
    private static ${s.type} belowLimit(${s.type} x, ${s.type} limit) {
        return x == limit ? Math.nextAfter(limit, 0) : x;
    }

    private static ${s.type} fraction(${s.type} x) {
        return Math.copySign(isinf(x) ? 0 : x - trunc(x), x);
    }

    private static ${s.type} significand(${s.type} x) {
        return Math.scalb(x, -Functions.exponent(x));
    }

</#list>
<#list SCALARS as s>
<@componentwise "mix" {"x": s, "y": s, "a": BOOLEAN} s "a ? y : x" "Returns y if a is true, and else x."/>
</#list>
<#list ["Int", "Uint"] as kind>
<@componentwise "floatBitsTo${kind}" {"x": FLOAT} INT "Float.floatToRawIntBits(x)" "Returns the bits that encode x."/>
<@componentwise "${kind?lower_case}BitsToFloat" {"bits": INT} FLOAT "Float.intBitsToFloat(bits)" "Returns the number that these bits encode."/>
</#list>
<@componentwise "doubleBitsToInt64" {"x": DOUBLE} LONG "Double.doubleToRawLongBits(x)" "Returns the bits that encode x."/>
<@componentwise "int64BitsToDouble" {"bits": LONG} DOUBLE "Double.longBitsToDouble(bits)" "Returns the number that these bits encode."/>
    /**
     * The results of {@code modf}, which add up to its argument.
     *
     * @param <T> the argument's type
     * @param fraction the part of magnitude below 1
     * @param whole the argument rounded towards zero
     */
    public record Modf<T>(T fraction, T whole) {}

    /**
     * The results of {@code frexp}, from which {@code ldexp} makes its argument again.
     *
     * @param <T> the argument's type
     * @param <E> the integer type of the same size
     * @param significand the digits
     * @param exponent the power of two
     */
    public record Frexp<T, E>(T significand, E exponent) {}

