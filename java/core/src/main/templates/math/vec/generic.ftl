<#assign widened = (T == "float")?then("toDouble().", "")>
    @Override
    public ${Self} scale(double factor) {
        return new ${Self}(${each(cs, (T == "float")?then("(float) (# * factor)", "# * factor"))});
    }

    @Override
    public double getAsDouble(int index) {
        return get(index);
    }

    @Override
    public double dotAsDouble(${Self} other) {
        return ${widened}dot(other${(T == "float")?then(".toDouble()", "")});
    }

    @Override
    public double lengthAsDouble() {
        return ${widened}length();
    }

