<#assign order = family?starts_with("Mat")?then(", in column-major order", "")>
    /**
     * Returns the value with these components${order}.
     *
     * @throws IllegalArgumentException unless there are exactly ${cs?size}
     */
    public static ${Self} fromArray(${T}[] array) {
        Require.length(array.length, ${cs?size}, "${Self}");
        return fromArray(array, 0);
    }

    /**
     * Returns the value whose components start at {@code offset}${order}.
     *
     * @throws IndexOutOfBoundsException unless they are all inside the array
     */
    public static ${Self} fromArray(${T}[] array, int offset) {
        return new ${Self}(array[offset], ${each(1..<cs?size, "array[offset + #]")});
    }

    /** Returns a new array of the components${order}. */
    public ${T}[] toArray() {
        return new ${T}[] {${each(cs, "#")}};
    }

    /**
     * Writes the components to {@code dest} from {@code offset} on${order}, and returns {@code dest}.
     *
     * @throws IndexOutOfBoundsException unless they all fit; nothing is written then
     */
    public ${T}[] toArray(${T}[] dest, int offset) {
        Objects.checkFromIndexSize(offset, ${cs?size}, dest.length);
<#list cs as c>
        dest[offset<#if c?index != 0> + ${c?index}</#if>] = ${c};
</#list>
        return dest;
    }

