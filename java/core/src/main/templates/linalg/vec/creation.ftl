    /** Views a whole array, with no copy. */
    public static VecN${f}<Dyn> wrap(${T}[] entries) {
        return unnamed(${B}Block.of(entries));
    }

    /** Returns a new vector of the given entries. */
    public static VecN${f}<Dyn> of(${T}... entries) {
        return wrap(entries.clone());
    }

    /**
     * Returns a new vector of the given entries, with a name for their number.
     *
     * @throws IllegalArgumentException if the number is another
     */
    public static <N> VecN${f}<N> of(Dim<N> dim, ${T}... entries) {
        return of(entries).as(dim);
    }

    /** Returns a new vector whose entries are a function of their index. */
    public static <N> VecN${f}<N> generate(Dim<N> dim, LongToDoubleFunction entry) {
        return new VecN${f}<>(${B}Entries.generated(dim.size(), 1, (i, j) -> entry.applyAsDouble(i)), dim);
    }

<#list 2..4 as n>
    /** Returns a new vector with the components of a vector, a point or any other tuple. */
    public static VecN${f}<D${n}> of(Tuple${n}${f} value) {
        return of(Dim.D${n}, ${each(axes(n), "value.#()")});
    }

    /** Returns a vector of ${n} entries as a value. This is static so that another size doesn't compile. */
    public static Vec${n}${f} toVec${n}(VecN${f}<D${n}> vector) {
        return new Vec${n}${f}(${each(0..<n, "vector.get(#)")});
    }

</#list>
