<#if T == "float">
    /**
     * Writes each element in the {@linkplain PackedFormat format} of {@code dest}, and returns that.
     *
     * @throws IllegalArgumentException also unless {@code dest} has ${count} component<#if count != 1>s</#if>
     */
    public PackedArray pack(PackedArray dest) {
        return dest.encode(this);
    }

    /**
     * Writes the elements that {@code source} stands for, and returns {@code dest}.
     *
     * @throws IllegalArgumentException also unless {@code source} has ${count} component<#if count != 1>s</#if>
     */
    public static ${Array} unpack(PackedArray source, ${Array} dest) {
        return source.decode(dest);
    }

</#if>
