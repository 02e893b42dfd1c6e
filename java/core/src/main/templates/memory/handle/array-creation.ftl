    /**
     * Returns a new packed array whose bytes are all zero, aligned to 64 bytes. It lives until the arena closes.
     *
     * @throws IllegalArgumentException if the size is negative, or its bytes would overflow a {@code long}
     */
    public static ${Array} allocate(Arena arena, long size) {
        return wrap(Views.allocate(arena, ${Ref}.BYTES, size, Views.ARRAY_ALIGNMENT));
    }

    /** Returns a new packed array with the elements of another. */
    public static ${Array} copyOf(Arena arena, ${Array} source) {
        return source.copy(arena);
    }

    /** Returns a new packed array of these values. */
    public static ${Array} copyOf(Arena arena, ${Value}... values) {
        ${Array} copy = allocate(arena, values.length);
        for (int i = 0; i < values.length; i++) {
            copy.set(i, values[i]);
        }
        return copy;
    }

    <#if e.from??>
    /** Returns a new packed array of a collection's values, in its order. */
    public static ${Array} copyOf(Arena arena, Collection<${Value}> values) {
        return copyOf(arena, values.toArray(${Value}[]::new));
    }

</#if>
<#assign TO_DOUBLE = ["LongToDoubleFunction", "applyAsDouble"]>
<#assign generator = {"float": TO_DOUBLE, "double": TO_DOUBLE, "int": ["LongToIntFunction", "applyAsInt"],
    "long": ["LongUnaryOperator", "applyAsLong"], "boolean": ["LongPredicate", "test"]}[Value]!["LongFunction<${Value}>", "apply"]>
    /** Returns a new packed array whose elements are a function of their index, and throws what {@link #allocate} does. */
    public static ${Array} generate(Arena arena, long size, ${generator[0]} element) {
        ${Array} array = allocate(arena, size);
        for (long i = 0; i < size; i++) {
            array.set(i, <#if Value == "float">(float) </#if>element.${generator[1]}(i));
        }
        return array;
    }

    /**
     * Views a whole segment as packed elements.
     *
     * @throws IllegalArgumentException unless it holds a whole number of them
     */
    public static ${Array} wrap(MemorySegment segment) {
        return new ${Array}(segment, 0, ${Ref}.BYTES, Views.packedSize(segment, ${Ref}.BYTES));
    }

    /**
     * Views {@code count} elements that start at an offset and lie a stride apart, such as one attribute of interleaved
     * vertices.
     *
     * @throws IllegalArgumentException if a number is negative, the stride is less than an element, or the elements
     *     don't lie inside the segment
     */
    public static ${Array} wrap(MemorySegment segment, long offsetBytes, long strideBytes, long count) {
        return new ${Array}(segment, offsetBytes, strideBytes, count);
    }

<#list ["ByteBuffer", Buffer] as type>
    /**
     * As {@link #wrap(MemorySegment, long, long, long)}, with the offset counted from the buffer's position.
     *
     * @throws IllegalArgumentException also if the buffer's byte order isn't the CPU's
     */
    public static ${Array} wrap(${type} buffer, long offsetBytes, long strideBytes, long count) {
        return wrap(Views.of(buffer, buffer.order()), offsetBytes, strideBytes, count);
    }

</#list>
    /** As {@link #wrap(MemorySegment, long, long, long)}. The offset and the stride count bytes here too. */
    public static ${Array} wrap(${T}[] array, long offsetBytes, long strideBytes, long count) {
        return wrap(MemorySegment.ofArray(array), offsetBytes, strideBytes, count);
    }

