<#-- Java arrays and NIO buffers, in and out. `Self` is the Ref or the Array. -->
<#list ["ByteBuffer", Buffer] as type>
    /**
     * Views a buffer from its position to its limit, as {@link #wrap(MemorySegment)} does, and changes neither.
     *
     * @throws IllegalArgumentException also if the buffer's byte order isn't the CPU's
     */
    public static ${Self} wrap(${type} buffer) {
        return wrap(Views.of(buffer, buffer.order()));
    }

</#list>
    /** Views a Java array, as {@link #wrap(MemorySegment)} does. */
    public static ${Self} wrap(${T}[] array) {
        return wrap(MemorySegment.ofArray(array));
    }

    /** Returns {@link #asByteBuffer()} as {@code ${T}}s, and throws what it throws. */
    public ${Buffer} as${Buffer}() {
        return asByteBuffer().as${Buffer}();
    }

