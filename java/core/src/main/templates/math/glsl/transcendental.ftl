<#-- Sections 8.1 and 8.2. All are computed as doubles, so the float forms are rounded once. -->
<#list [
    ["radians", ["degrees"], "Math.toRadians(degrees)", "Converts degrees to radians."],
    ["degrees", ["radians"], "Math.toDegrees(radians)", "Converts radians to degrees."],
    ["sin", ["x"], "Math.sin(x)", "Returns the sine."],
    ["cos", ["x"], "Math.cos(x)", "Returns the cosine."],
    ["tan", ["x"], "Math.tan(x)", "Returns the tangent."],
    ["asin", ["x"], "Math.asin(x)", "Returns the arc sine, from -π/2 to π/2."],
    ["acos", ["x"], "Math.acos(x)", "Returns the arc cosine, from 0 to π."],
    ["atan", ["x"], "Math.atan(x)", "Returns the arc tangent, from -π/2 to π/2."],
    ["atan", ["y", "x"], "Math.atan2(y, x)", "Returns the direction of (x, y), from -π to π."],
    ["sinh", ["x"], "Math.sinh(x)", "Returns the hyperbolic sine."],
    ["cosh", ["x"], "Math.cosh(x)", "Returns the hyperbolic cosine."],
    ["tanh", ["x"], "Math.tanh(x)", "Returns the hyperbolic tangent."],
    ["asinh", ["x"], "Functions.asinh(x)", "Returns the inverse hyperbolic sine."],
    ["acosh", ["x"], "Functions.acosh(x)", "Returns the inverse hyperbolic cosine; NaN below 1."],
    ["atanh", ["x"], "Functions.atanh(x)", "Returns the inverse hyperbolic tangent; NaN outside -1 to 1."],
    ["pow", ["x", "y"], "Math.pow(x, y)", "Returns x to the power of y."],
    ["exp", ["x"], "Math.exp(x)", "Returns e to the power of x."],
    ["exp2", ["x"], "Math.pow(2, x)", "Returns 2 to the power of x."],
    ["log", ["x"], "Math.log(x)", "Returns the natural logarithm."],
    ["log2", ["x"], "Functions.log(x, 2)", "Returns the binary logarithm, exactly for a power of two."],
    ["sqrt", ["x"], "Math.sqrt(x)", "Returns the square root."],
    ["inversesqrt", ["x"], "(1 / Math.sqrt(x))", "Returns one over the square root."]
] as function>
<#list REALS as s>
<#assign parameters = {}>
<#list function[1] as p><#assign parameters += {p: s}></#list>
<@componentwise function[0] parameters s narrow(s, function[2]) function[3]/>
</#list>
</#list>
<#list REALS as s>
<@componentwise "log" {"x": s, "base": s} s narrow(s, "Functions.log(x, base)")
    "Returns the logarithm to any base, exactly for a whole power of it. GLSL has no such function.", [["base"]]/>
</#list>
