<#list [Vec] + (n < 4)?then(["Normal${n}${f}"], []) as Other>
    /** Returns this or its negative, whichever is within 90 degrees of {@code direction}; this if both are. */
    public ${Self} facing(${Other} direction) {
        // Rescaled, since the plain dot product of short vectors underflows and loses its sign.
        return mul(${(Self == Vec)?then("", "toVector().")}rescaled().dot(direction${(Other == Vec)?then("", ".toVector()")}.rescaled()) < 0 ? -1 : 1);
    }

</#list>
