    /** Returns a value with the components of {@code tuple}, which may be of a class of your own. */
    public static ${Self} of(Tuple${n}${f} tuple) {
        return new ${Self}(${each(cs, "tuple.#()")});
    }

