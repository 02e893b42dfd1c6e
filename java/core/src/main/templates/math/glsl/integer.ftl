<#-- Section 8.8. -->
<#assign x = {"x": INT}, field = {"offset": INT, "bits": INT}, outside = "\n*\n* @throws IndexOutOfBoundsException unless the field lies within the 32 bits\n">
<#list {"bitfieldExtract": ["signedField", "with its sign extended"], "bitfieldExtractUnsigned": ["field", "with zeros above it"]} as name, how>
<@componentwise name x + field INT "Packing.${how[0]}(x, offset, bits)" "Returns the field of so many bits from {@code offset} up, ${how[1]}.${outside}", [["offset", "bits"]]/>
</#list>
<@componentwise "bitfieldInsert" {"base": INT, "insert": INT} + field INT "Packing.insert(base, insert, offset, bits)"
    "Returns {@code base} with the field of so many bits from {@code offset} up replaced by the low bits of {@code insert}.${outside}", [["offset", "bits"]]/>
<@componentwise "bitfieldReverse" x INT "Integer.reverse(x)" "Returns the bits in the opposite order."/>
<@componentwise "bitCount" x INT "Integer.bitCount(x)" "Returns the number of set bits."/>
<@componentwise "findLSB" x INT "x == 0 ? -1 : Integer.numberOfTrailingZeros(x)" "Returns the place of the lowest set bit, or -1 if there is none."/>
<@componentwise "findMSB" x INT "findMSBUnsigned(x < 0 ? ~x : x)" "Returns the place of the highest bit that differs from the sign, or -1 if there is none."/>
<@componentwise "findMSBUnsigned" x INT "31 - Integer.numberOfLeadingZeros(x)" "Returns the place of the highest set bit, or -1 if there is none."/>
<@twofold "uaddCarry", ["x", "y"] INT "Carried", [INT], ["lowSum", "carry"] "Adds unsigned numbers, and tells whether the sum wrapped."/>
<@twofold "usubBorrow", ["x", "y"] INT "Carried", [INT], ["lowDifference", "borrow"] "Subtracts unsigned numbers, and tells whether the difference wrapped."/>
<@twofold "umulExtended", ["x", "y"] INT "Extended", [INT], ["highUnsignedProduct", "lowProduct"] "Returns all 64 bits of the product of unsigned numbers."/>
<@twofold "imulExtended", ["x", "y"] INT "Extended", [INT], ["highProduct", "lowProduct"] "Returns all 64 bits of the product of signed numbers."/>
<#list {"lowSum": "x + y", "carry": "Integer.compareUnsigned(x + y, x) < 0 ? 1 : 0",
        "lowDifference": "x - y", "borrow": "Integer.compareUnsigned(x, y) < 0 ? 1 : 0",
        "lowProduct": "x * y", "highProduct": "(int) (((long) x * y) >> 32)",
        "highUnsignedProduct": "(int) ((Integer.toUnsignedLong(x) * Integer.toUnsignedLong(y)) >> 32)"} as name, value>
    private static int ${name}(int x, int y) {
        return ${value};
    }

</#list>
    /**
     * The results of {@code uaddCarry} and {@code usubBorrow}.
     *
     * @param <T> the arguments' type
     * @param value the low 32 bits of the sum or difference
     * @param carry 1 where that wrapped, and 0 elsewhere
     */
    public record Carried<T>(T value, T carry) {}

    /**
     * The results of {@code umulExtended} and {@code imulExtended}.
     *
     * @param <T> the arguments' type
     * @param msb the high 32 bits of the product
     * @param lsb its low 32 bits
     */
    public record Extended<T>(T msb, T lsb) {}
