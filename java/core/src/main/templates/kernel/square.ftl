<#-- Declares the sum of the squares of some variables. Where that is out of range, it scales them and goes on with the body. -->
<#macro square names>
            ${T} square = ${each(names, "# * #", " + ")};
            <@rarely "Scalars.rangeDoubt(square)">
                ${T} range = Scalars.rangeScale(square);
                ${each(names, "# *= range;", " ")}
                square = ${each(names, "# * #", " + ")};
                <#nested>
            </@rarely>
</#macro>
