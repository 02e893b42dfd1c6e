package dev.vecbridge.benchmarks.sweep;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.List;

/** A method with all its arguments. Calling it costs a few nanoseconds more than calling the method. */
record Call(MethodHandle handle) {
    static Call of(Method method, List<?> arguments) throws IllegalAccessException {
        MethodHandle handle = MethodHandles.lookup().unreflect(method);
        return new Call(MethodHandles.insertArguments(handle, 0, arguments.toArray())
                .asType(MethodType.methodType(Object.class)));
    }

    Object run() throws Throwable {
        return (Object) handle.invokeExact();
    }
}
