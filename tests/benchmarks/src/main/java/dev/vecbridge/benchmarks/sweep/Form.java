package dev.vecbridge.benchmarks.sweep;

import dev.vecbridge.kernel.Backend;
import java.io.File;
import java.io.IOException;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.joml.Options;

/**
 * One way to do the works. A library reads its properties once, so each way has a class loader of its own, and with it
 * its own copy of both libraries and of this class.
 */
final class Form {
    private final Method factory;

    /** Loads the libraries while a property has a value. */
    Form(String property, String value) throws IOException, ReflectiveOperationException {
        List<URL> jars = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            jars.add(Path.of(entry).toUri().toURL());
        }
        ClassLoader loader = new URLClassLoader(jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
        Class<?> copy = loader.loadClass(Form.class.getName());
        Method setting = copy.getDeclaredMethod("setting", String.class);
        setting.setAccessible(true);
        System.setProperty(property, value);
        if (!value.equals(setting.invoke(null, property))) {
            throw new IllegalStateException(property + "=" + value + " had no effect");
        }
        factory = copy.getDeclaredMethod("handle", String.class, String.class);
        factory.setAccessible(true);
    }

    /** Returns our call on new operands. */
    Call ours(Operation operation, Layout layout) throws ReflectiveOperationException {
        return new Call((MethodHandle) factory.invoke(null, operation.name(), layout.name()));
    }

    /** Returns the peer's call on new operands. */
    Call peer(Operation operation) throws ReflectiveOperationException {
        Call call = new Call((MethodHandle) factory.invoke(null, operation.name(), ""));
        // Reflection leaves garbage between the objects that it makes. A user's would lie side by side.
        System.gc();
        return call;
    }

    /** Runs in the form's own class loader. Has a library read its property, and returns what it made of that. */
    static String setting(String property) {
        if (property.startsWith("joml")) {
            return String.valueOf(Options.USE_MATH_FMA);
        }
        return Backend.active().isNative() ? "native" : "java";
    }

    /** Runs there too. Without a layout, it gives the peer's call. */
    static MethodHandle handle(String name, String layout) throws ReflectiveOperationException {
        Operation operation = Objects.requireNonNull(Operation.ALL.get(name));
        Call call = layout.isEmpty()
                ? Peer.of(operation).orElseThrow().call(Rounds.COUNT)
                : new Operands(operation, Layout.valueOf(layout), Rounds.COUNT).call();
        return call.handle();
    }
}
