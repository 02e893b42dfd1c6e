<#-- The text of a record. Each of its `parts` is a name, and the type of a value or of a number. -->
<#macro text name parts>
    /**
     * Reads what {@link #toString()} writes, exactly.
     *
     * @throws IllegalArgumentException if the text is anything else
     */
    public static ${name} parse(CharSequence text) {
        Parser in = new Parser(text, "${name}", ${parts?size});
        return new ${name}(${parts?values?map(type -> type?matches("[a-z]+")?then("in.next${type?cap_first}()", "in.next(${type}::parse)"))?join(", ")});
    }

    /** Returns the type's name and, in round brackets, the constructor's arguments. */
    @Override
    public String toString() {
        return Printer.call("${name}", ${parts?keys?join(", ")});
    }
</#macro>
