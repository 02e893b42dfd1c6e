    /**
     * Reads what {@link #toString()} writes, exactly and in any locale. The name and the brackets may be left out, and
     * spaces may stand in for all the commas.
     *
     * @throws IllegalArgumentException if the text is anything else; the message says why
     */
    public static ${Self} parse(CharSequence text) {
        Parser in = new Parser(text, "${Self}", ${cs?size});
        return new ${Self}(${each(cs, "in.next${T?cap_first}()")});
    }

    /** Returns the type's name and, in round brackets, the constructor's arguments. */
    @Override
    public String toString() {
        return Printer.call("${Self}", ${each(cs, "#")});
    }
