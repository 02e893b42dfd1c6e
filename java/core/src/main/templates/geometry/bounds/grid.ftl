    /** Returns each point, with x changing fastest. */
    @Override
    public Iterator<${Point}> iterator() {
        return new Iterator<>() {
<#list cs as c>
            private int ${c} = min.${c}();
</#list>

            @Override
            public boolean hasNext() {
                return ${cs?last} < max.${cs?last}();
            }

            @Override
            public ${Point} next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                ${Point} point = new ${Point}(${each(cs, "#")});
                x++;
<#list 1..<n as k>
                if (${cs[k - 1]} == max.${cs[k - 1]}()) {
                    ${cs[k - 1]} = min.${cs[k - 1]}();
                    ${cs[k]}++;
                }
</#list>
                return point;
            }
        };
    }

