    /** Orders by ${cs?join(", then ")}, each as {@link ${s.box}#compare} does. The order is consistent with {@code equals}. */
    @Override
    public int compareTo(${Self} other) {
        int order = ${s.box}.compare(x, other.x);
<#list cs[1..] as c>
        ${c?has_next?then("order =", "return")} order != 0 ? order : ${s.box}.compare(${c}, other.${c});
</#list>
    }

