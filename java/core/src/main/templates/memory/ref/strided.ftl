<#-- A matrix whose entries aren't packed column by column. -->
<#assign offsets = []>
<#list 0..<e.columns as c><#list 0..<e.rows as r>
<#assign offsets += [(["offset"] + (c == 0)?then([], [(c == 1)?then("across", "${c} * across")]) + (r == 0)?then([], [(r == 1)?then("down", "${r} * down")]))?join(" + ")]>
</#list></#list>
    /** Returns the matrix whose rows the memory holds one after the other. */
    public ${Value} getRowMajor() {
        return read(segment, 0, ${width}, ${e.columns * width});
    }

    /** Writes a matrix row by row, for an API that wants it so, and returns this handle. {@link #get()} reads columns. */
    public ${Ref} setRowMajor(${Value} value) {
        write(segment, 0, ${width}, ${e.columns * width}, value);
        return this;
    }

    /** The next column is {@code across} bytes on, and the next row {@code down}. */
    static ${Value} read(MemorySegment segment, long offset, long across, long down) {
        return new ${Value}(${each(offsets, "segment.get(${layout}, #)")});
    }

    static void write(MemorySegment segment, long offset, long across, long down, ${Value} value) {
<#list e.fields as field>
        segment.set(${layout}, ${offsets[field?index]}, ${field});
</#list>
    }

