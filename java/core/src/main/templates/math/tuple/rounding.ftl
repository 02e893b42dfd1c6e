<#list {"floor": ["Math", "down"], "ceil": ["Math", "up"], "round": ["Functions", "to the nearest whole number, and halves away from zero"]} as name, how>
    /** Rounds each component ${how[1]}. */
    public ${Self} ${name}() {
        return new ${Self}(${each(cs, narrow(s, "${how[0]}.${name}(#)"))});
    }

</#list>
