<#assign terms = []><#list 0..<count as c><#assign terms += [narrow(s, "sums[${c}]")]></#list>
<#assign made = (count == 1)?then(terms[0], "new ${Value}(${terms?join(', ')})")>
<#if !Value?starts_with("Point")>
    /** Returns the sum of the elements. It is kept in twice a double's digits, and rounded at the end. */
    public ${Value} sum() {
        double[] sums = ${Kind}Reductions.sums(this, 1);
        return ${made};
    }

</#if>
<#if count != 1>
    /** Returns the mean of the elements, or NaNs if there are none. Neither overflow nor a long sum spoils it. */
    public ${Value} centroid() {
        double[] sums = ${Kind}Reductions.sums(this, (double) size);
        return ${made};
    }

</#if>
