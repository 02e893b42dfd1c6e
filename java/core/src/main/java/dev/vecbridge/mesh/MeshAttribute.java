package dev.vecbridge.mesh;

import dev.vecbridge.memory.ArrayHandle;
import java.util.Objects;

/**
 * The key to something that a mesh has for each vertex. Keys with the same name and type are the same key.
 *
 * @param <A> the array that holds the values
 * @param name what the attribute is called
 * @param type the class of its array
 */
public record MeshAttribute<A extends ArrayHandle>(String name, Class<A> type) {
    /** Creates a key. */
    public MeshAttribute {
        Objects.requireNonNull(name, "name");
        Objects.requireNonNull(type, "type");
    }

    /** Returns the name and the array's type. */
    @Override
    public String toString() {
        return name + " (" + type.getSimpleName() + ")";
    }
}
