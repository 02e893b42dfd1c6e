package dev.vecbridge.integration;

import dev.vecbridge.kernel.Backend;
import dev.vecbridge.math.Mat4f;
import dev.vecbridge.math.Vec3f;
import dev.vecbridge.memory.Point3fArray;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Arrays;

/** A user's program, for the loader's tests. It prints a kernel's result, the backend, and the reason for that. */
public final class Probe {
    static final String RESULT = "[11.0, 22.0, 33.0]";

    private Probe() {}

    /** Given class path entries, runs itself from them twice, in class loaders that share nothing. */
    public static void main(String[] entries) throws Exception {
        if (entries.length > 0) {
            URL[] urls = new URL[entries.length];
            for (int i = 0; i < urls.length; i++) {
                urls[i] = Path.of(entries[i]).toUri().toURL();
            }
            for (int i = 0; i < 2; i++) {
                new URLClassLoader(urls, ClassLoader.getPlatformClassLoader())
                        .loadClass(Probe.class.getName())
                        .getMethod("main", String[].class)
                        .invoke(null, (Object) new String[0]);
            }
            return;
        }
        float[] data = {1, 2, 3};
        Point3fArray points = Point3fArray.wrap(data);
        points.transform(Mat4f.translation(new Vec3f(10, 20, 30)), points);
        System.out.println(Arrays.toString(data));
        System.out.println(Backend.active());
        Backend.active().fallbackReason().ifPresent(System.out::println);
    }
}
