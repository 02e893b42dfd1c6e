package dev.vecbridge.examples;

import dev.vecbridge.geometry.Cylinder3f;
import dev.vecbridge.math.Angle;
import dev.vecbridge.math.Mat4f;
import dev.vecbridge.math.Quatf;
import dev.vecbridge.math.Vec3f;
import dev.vecbridge.math.Vec4f;
import dev.vecbridge.math.Vec4i;
import dev.vecbridge.memory.IntArray;
import dev.vecbridge.memory.Mat4fArray;
import dev.vecbridge.memory.Normal3fArray;
import dev.vecbridge.memory.Point3fArray;
import dev.vecbridge.memory.QuatfArray;
import dev.vecbridge.memory.Vec3fArray;
import dev.vecbridge.memory.Vec4fArray;
import dev.vecbridge.memory.Vec4iArray;
import dev.vecbridge.mesh.Mesh3f;
import dev.vecbridge.mesh.Tessellation3f;
import java.lang.foreign.Arena;

/** A skinned animation: a tube along a chain of bones, which blends from straight to curled. */
public final class SkinnedArm {
    private static final int BONES = 4;

    private static final int AROUND = 12;

    private final IntArray parents;
    private final Vec3fArray offsets;
    private final Vec3fArray scales;
    private final QuatfArray straight;
    private final QuatfArray curled;
    private final QuatfArray turns;
    private final Mat4fArray bones;
    private final Mat4fArray inverseBind;
    private final Mesh3f rest;
    private final Vec4iArray joints;
    private final Vec4fArray weights;

    /** Builds an arm of four bones of length 1 along z, each of which can bend by 30 degrees. */
    public SkinnedArm(Arena arena) {
        parents = IntArray.copyOf(arena, -1, 0, 1, 2);
        offsets = Vec3fArray.allocate(arena, BONES).fill(Vec3f.UNIT_Z).set(0, Vec3f.ZERO);
        scales = Vec3fArray.allocate(arena, BONES).fill(Vec3f.ONE);
        straight = QuatfArray.allocate(arena, BONES).fill(Quatf.IDENTITY);
        curled = QuatfArray.allocate(arena, BONES).fill(Quatf.fromAxisAngle(Vec3f.UNIT_Y, Angle.ofDegrees(30)));
        turns = QuatfArray.allocate(arena, BONES);
        bones = Mat4fArray.allocate(arena, BONES);
        inverseBind = place(straight).inverse(Mat4fArray.allocate(arena, BONES));

        rest = Tessellation3f.of(arena, Cylinder3f.of(Mat4f.IDENTITY, 0.25f, 0, BONES), AROUND, 4 * BONES);
        joints = Vec4iArray.generate(arena, size(), i -> new Vec4i(lowerBone(i), lowerBone(i) + 1, 0, 0));
        weights = Vec4fArray.generate(arena, size(), i -> Vec4f.UNIT_X.lerp(Vec4f.UNIT_Y, along(i) - lowerBone(i)));
    }

    /** A bone has all the weight at its middle, and half of it at its ends. */
    private float along(long vertex) {
        return Math.clamp(rest.positions().get(vertex).z() - 0.5f, 0, BONES - 1);
    }

    private int lowerBone(long vertex) {
        return Math.min((int) along(vertex), BONES - 2);
    }

    /** Returns the number of vertices. */
    public long size() {
        return rest.vertexCount();
    }

    /**
     * Writes the vertices at a time from 0, straight, to 1, curled, and returns the mesh that views them. The two
     * arrays may lie in a mapped vertex buffer.
     */
    public Mesh3f pose(float time, Point3fArray positions, Normal3fArray normals) {
        place(straight.slerp(curled, time, turns)).mul(inverseBind, bones);
        rest.positions().skin(bones, joints, weights, positions);
        rest.attribute(Mesh3f.NORMALS)
                .orElseThrow()
                .skin(bones, joints, weights, normals)
                .normalize(normals);
        return rest.withPositions(positions).with(Mesh3f.NORMALS, normals);
    }

    private Mat4fArray place(QuatfArray rotations) {
        return Mat4fArray.compose(offsets, rotations, scales, bones).propagate(parents, bones);
    }

    /** Prints the box around the arm as it curls. */
    public static void main(String[] args) {
        try (Arena arena = Arena.ofConfined()) {
            SkinnedArm arm = new SkinnedArm(arena);
            Point3fArray positions = Point3fArray.allocate(arena, arm.size());
            Normal3fArray normals = Normal3fArray.allocate(arena, arm.size());
            for (int frame = 0; frame <= 10; frame++) {
                System.out.println(arm.pose(frame / 10f, positions, normals).bounds());
            }
        }
    }
}
