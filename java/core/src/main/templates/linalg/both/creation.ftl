    /** Returns a new ${noun} of zeros. */
    public static ${vars} ${Self} zeros(${dimParameters}) {
        return new ${Raw}<>(${B}Block.zeros(${sizes}), ${dims});
    }

    /** Returns a new ${noun} with one value everywhere. */
    public static ${vars} ${Self} filled(${dimParameters}, ${T} value) {
        return zeros(${dims}).fill(value);
    }

    /** Returns a new ${noun} whose entries are uniformly random, from 0 up to but not including 1. */
    public static ${vars} ${Self} random(${dimParameters}, RandomGenerator random) {
        return zeros(${dims}).fillUniform(random, 0, 1);
    }

    /** Returns a ${noun} of zeros in an arena, aligned to 64 bytes. */
    public static ${vars} ${Self} allocate(Arena arena, ${dimParameters}) {
        return wrap(arena.allocate(${B}Block.byteSize(${sizes}), 64), ${dims});
    }

    /** Returns a copy in an arena. */
    public static ${vars} ${Self} copyOf(Arena arena, ${Self} source) {
        return allocate(arena, ${each(dims?split(", "), "source.#")}).set(source);
    }

    /**
     * Views the start of a segment<#if noun == "matrix">, column by column</#if>, at any alignment and with no copy.
     *
     * @throws IllegalArgumentException if it is too short
     */
    public static ${vars} ${Self} wrap(MemorySegment segment, ${dimParameters}) {
        return new ${Raw}<>(${B}Block.of(segment, ${sizes}, ${sizes?keep_before(",")}), ${dims});
    }

    /**
     * Views the start of an array<#if noun == "matrix">, column by column</#if>, with no copy.
<#if noun == "matrix">
     * An array that holds a matrix row by row, as EJML's do, is its transpose.
</#if>
     *
     * @throws IllegalArgumentException if it is too short
     */
    public static ${vars} ${Self} wrap(${T}[] entries, ${dimParameters}) {
        return wrap(MemorySegment.ofArray(entries), ${dims});
    }

    private ${Self} newOfSameShape() {
        return zeros(${dims});
    }

