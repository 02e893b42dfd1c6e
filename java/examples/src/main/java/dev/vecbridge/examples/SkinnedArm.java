package dev.vecbridge.examples;

import dev.vecbridge.math.Angle;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.math.Polar2f;
import dev.vecbridge.math.Quatf;
import dev.vecbridge.math.Vec2f;
import dev.vecbridge.math.Vec3f;
import dev.vecbridge.math.Vec4f;
import dev.vecbridge.math.Vec4i;
import dev.vecbridge.memory.IntArray;
import dev.vecbridge.memory.Mat4fArray;
import dev.vecbridge.memory.Point3fArray;
import dev.vecbridge.memory.QuatfArray;
import dev.vecbridge.memory.Vec3fArray;
import dev.vecbridge.memory.Vec4fArray;
import dev.vecbridge.memory.Vec4iArray;
import java.lang.foreign.Arena;

/** A skinned animation: a tube along a chain of bones, which blends from straight to curled. */
public final class SkinnedArm {
    private static final int BONES = 4;
    private static final int RINGS = 4 * BONES + 1;
    private static final int AROUND = 12;

    private final IntArray parents;
    private final Vec3fArray offsets;
    private final Vec3fArray scales;
    private final QuatfArray straight;
    private final QuatfArray curled;
    private final QuatfArray turns;
    private final Mat4fArray bones;
    private final Mat4fArray inverseBind;
    private final Point3fArray rest;
    private final Vec4iArray joints;
    private final Vec4fArray weights;

    /** Builds an arm of four bones of length 1 along y, each of which can bend by 30 degrees. */
    public SkinnedArm(Arena arena) {
        parents = IntArray.copyOf(arena, -1, 0, 1, 2);
        offsets = Vec3fArray.allocate(arena, BONES).fill(Vec3f.UNIT_Y).set(0, Vec3f.ZERO);
        scales = Vec3fArray.allocate(arena, BONES).fill(Vec3f.ONE);
        straight = QuatfArray.allocate(arena, BONES).fill(Quatf.IDENTITY);
        curled = QuatfArray.allocate(arena, BONES).fill(Quatf.fromAxisAngle(Vec3f.UNIT_Z, Angle.ofDegrees(30)));
        turns = QuatfArray.allocate(arena, BONES);
        bones = Mat4fArray.allocate(arena, BONES);
        inverseBind = place(straight).inverse(Mat4fArray.allocate(arena, BONES));

        rest = Point3fArray.allocate(arena, RINGS * AROUND);
        joints = Vec4iArray.allocate(arena, rest.size());
        weights = Vec4fArray.allocate(arena, rest.size());
        for (int i = 0; i < rest.size(); i++) {
            int ring = i / AROUND;
            float height = ring / 4f;
            Vec2f around = new Polar2f(0.25f, Angle.ofTurns((double) i / AROUND)).toVector();
            rest.set(i, new Point3f(around.x(), height, around.y()));
            // A bone has all the weight at its middle, and half of it at its ends.
            float along = Math.clamp(height - 0.5f, 0, BONES - 1);
            int lower = Math.min((int) along, BONES - 2);
            joints.set(i, new Vec4i(lower, lower + 1, 0, 0));
            weights.set(i, new Vec4f(1 - (along - lower), along - lower, 0, 0));
        }
    }

    /** Returns the number of vertices. */
    public long size() {
        return rest.size();
    }

    /** Writes the vertices at a time from 0, straight, to 1, curled. {@code dest} may be a mapped vertex buffer. */
    public Point3fArray pose(float time, Point3fArray dest) {
        place(straight.slerp(curled, time, turns)).mul(inverseBind, bones);
        return rest.skin(bones, joints, weights, dest);
    }

    private Mat4fArray place(QuatfArray rotations) {
        return Mat4fArray.compose(offsets, rotations, scales, bones).propagate(parents, bones);
    }

    /** Prints the path of the arm's tip. */
    public static void main(String[] args) {
        try (Arena arena = Arena.ofConfined()) {
            SkinnedArm arm = new SkinnedArm(arena);
            Point3fArray vertices = Point3fArray.allocate(arena, arm.size());
            for (int frame = 0; frame <= 10; frame++) {
                System.out.println(arm.pose(frame / 10f, vertices)
                        .slice(arm.size() - AROUND, arm.size())
                        .centroid());
            }
        }
    }
}
