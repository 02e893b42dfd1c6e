<#if T == "float">
    /** Returns the same value in double precision. */
    public ${family}d toDouble() {
        return new ${family}d(${each(cs, "#")});
    }
<#else>
    /** Returns the nearest value in single precision. */
    public ${family}f toFloat() {
        return new ${family}f(${each(cs, "(float) #")});
    }
</#if>

