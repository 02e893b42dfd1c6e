package dev.vecbridge.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lwjgl.opengl.GL33C.*;

import dev.vecbridge.math.Angle;
import dev.vecbridge.math.ClipSpace;
import dev.vecbridge.math.Mat4f;
import dev.vecbridge.math.Normal3f;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.math.Quatf;
import dev.vecbridge.math.Vec3f;
import dev.vecbridge.math.Vec4f;
import dev.vecbridge.memory.FieldType;
import dev.vecbridge.memory.Mat4fArray;
import dev.vecbridge.memory.Mat4fRef;
import dev.vecbridge.memory.Normal3fArray;
import dev.vecbridge.memory.PackedArray;
import dev.vecbridge.memory.PackedFormat;
import dev.vecbridge.memory.Point3fArray;
import dev.vecbridge.memory.Vec3fArray;
import dev.vecbridge.memory.Vec4fArray;
import dev.vecbridge.memory.VertexField;
import dev.vecbridge.memory.VertexLayout;
import dev.vecbridge.memory.Vertices;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lwjgl.system.MemoryUtil;

/** The driver reads and writes the very bytes that the kernels do, and agrees with them. */
class OpenGlHandoffTest extends OpenGlTestBase {
    private static final int COUNT = 1003;
    private static final Mat4f MODEL = Mat4f.translation(new Vec3f(1, -2, 3))
            .mul(Mat4f.rotation(Quatf.fromAxisAngle(new Vec3f(1, 2, 3), Angle.ofDegrees(40))))
            .mul(Mat4f.scaling(new Vec3f(2, 0.5f, -1.25f)));

    private final Arena arena = Arena.ofAuto();
    private final SplittableRandom random = new SplittableRandom(7);

    @Test
    void theDriverTransformsInterleavedVerticesAsTheKernelsDo() {
        MemorySegment vertices = arena.allocate(32L * COUNT);
        Point3fArray points = Point3fArray.wrap(vertices, 0, 32, COUNT);
        Normal3fArray normals = Normal3fArray.wrap(vertices, 16, 32, COUNT);
        for (int i = 0; i < COUNT; i++) {
            points.set(i, Point3f.ORIGIN.add(vector()));
            normals.set(i, Normal3f.of(vector()));
        }
        Mat4f mvp = Mat4f.perspective(Angle.ofDegrees(50), 1.5f, 1, 40, ClipSpace.OPENGL)
                .mul(Mat4f.lookAt(new Point3f(3, 4, 14), Point3f.ORIGIN, Vec3f.UNIT_Y))
                .mul(MODEL);
        int program = feedbackProgram("""
                layout(location = 0) in vec3 point;
                layout(location = 1) in vec3 normal;
                uniform mat4 mvp, model;
                out vec3 projected, turned;
                void main() {
                    vec4 clip = mvp * vec4(point, 1);
                    projected = clip.xyz / clip.w;
                    turned = normalize(transpose(inverse(mat3(model))) * normal);
                }""", "projected", "turned");
        setUniform(program, "mvp", mvp);
        setUniform(program, "model", MODEL);
        glBindBuffer(GL_ARRAY_BUFFER, glGenBuffers());
        glBufferData(GL_ARRAY_BUFFER, vertices.asByteBuffer(), GL_STATIC_DRAW);
        attribute(0, 3, 32, 0);
        attribute(1, 3, 32, 16);

        ByteBuffer captured = capture(24);
        Point3fArray projected = Point3fArray.wrap(captured, 0, 24, COUNT);
        Normal3fArray turned = Normal3fArray.wrap(captured, 12, 24, COUNT);
        points.transform(mvp, points);
        normals.transform(MODEL, normals).normalize(normals);
        for (int i = 0; i < COUNT; i++) {
            assertEquals(0, projected.get(i).distance(points.get(i)), 1e-6, "point " + i);
            assertEquals(
                    0, turned.get(i).toVector().sub(normals.get(i).toVector()).length(), 1e-6, "normal " + i);
        }
    }

    @Test
    void theDriverReadsMatricesThatAKernelWroteIntoAMappedBuffer() {
        Mat4fArray placements = Mat4fArray.allocate(arena, COUNT);
        for (int i = 0; i < COUNT; i++) {
            placements.set(
                    i,
                    Mat4f.translation(vector()).mul(Mat4f.rotation(Quatf.fromAxisAngle(vector(), Angle.ofRadians(i)))));
        }
        glBindBuffer(GL_ARRAY_BUFFER, glGenBuffers());
        glBufferData(GL_ARRAY_BUFFER, placements.segment().byteSize(), GL_STREAM_DRAW);
        ByteBuffer mapped = glMapBuffer(GL_ARRAY_BUFFER, GL_WRITE_ONLY);
        Mat4fArray inDriver = placements.premul(MODEL, Mat4fArray.wrap(mapped));
        assertEquals(
                glGetBufferPointer(GL_ARRAY_BUFFER, GL_BUFFER_MAP_POINTER),
                inDriver.segment().address());
        assertTrue(glUnmapBuffer(GL_ARRAY_BUFFER));
        feedbackProgram("""
                layout(location = 0) in mat4 matrix;
                out vec3 moved;
                void main() { moved = (matrix * vec4(0.5, -0.25, 0.75, 1)).xyz; }""", "moved");
        for (int column = 0; column < 4; column++) {
            attribute(column, 4, 64, 16 * column);
        }

        Point3fArray moved = Point3fArray.wrap(capture(12));
        for (int i = 0; i < COUNT; i++) {
            Point3f expected = MODEL.transform(placements.get(i).transform(new Point3f(0.5f, -0.25f, 0.75f)));
            assertEquals(0, expected.distance(moved.get(i)), 2e-6, "matrix " + i);
        }
    }

    @ParameterizedTest
    @EnumSource
    void theDriverReadsPackedAttributesAsWeUnpackThem(PackedFormat format) {
        boolean octahedral = format.name().startsWith("OCTAHEDRAL");
        VertexLayout.Builder builder = VertexLayout.builder();
        VertexField<PackedArray> three = builder.add(format, 3);
        VertexField<Mat4fArray> matrix = builder.add(FieldType.MAT4F);
        VertexField<PackedArray> four = builder.add(octahedral ? PackedFormat.HALF : format, 4);
        Vertices vertices = builder.build().allocate(arena, COUNT);
        Vec3fArray threes = Vec3fArray.allocate(arena, COUNT);
        Vec4fArray fours = Vec4fArray.allocate(arena, COUNT);
        for (int i = 0; i < COUNT; i++) {
            threes.set(i, vector().mul(1.1f));
            fours.set(i, new Vec4f(vector(), vector().x()));
        }
        Vec3fArray.unpack(threes.pack(vertices.at(three)), threes);
        Vec4fArray.unpack(fours.pack(vertices.at(four)), fours);
        vertices.at(matrix).fill(MODEL);
        String read = octahedral ? "unfold(three.xy)" : "three";
        feedbackProgram("""
            layout(location = 0) in vec3 three;
            layout(location = 1) in mat4 matrix;
            layout(location = 5) in vec4 four;
            out vec3 a;
            out vec4 b, c;
            vec3 unfold(vec2 e) {
                float z = 1.0 - abs(e.x) - abs(e.y);
                return normalize(vec3(z < 0.0 ? (1.0 - abs(e.yx)) * (step(0.0, e) * 2.0 - 1.0) : e, z));
            }
            void main() { a = %s; b = four; c = matrix[3]; }""".formatted(read), "a", "b", "c");
        glBindBuffer(GL_ARRAY_BUFFER, glGenBuffers());
        glBufferData(GL_ARRAY_BUFFER, vertices.asByteBuffer(), GL_STATIC_DRAW);
        int location = 0;
        for (VertexField<?> field : List.of(three, matrix, four)) {
            for (int column = 0; column < field.columns(); column++) {
                glVertexAttribPointer(
                        location,
                        field.components(),
                        field.glType(),
                        field.isNormalized(),
                        vertices.elementBytes(),
                        field.offsetBytes(column));
                glEnableVertexAttribArray(location++);
            }
        }

        ByteBuffer captured = capture(44);
        for (int i = 0; i < COUNT; i++) {
            assertEquals(0, Vec3fArray.wrap(captured, 0, 44, COUNT).get(i).distance(threes.get(i)), 5e-7);
            assertEquals(0, Vec4fArray.wrap(captured, 12, 44, COUNT).get(i).distance(fours.get(i)), 5e-7);
            assertEquals(
                    MODEL.column(3), Vec4fArray.wrap(captured, 28, 44, COUNT).get(i));
        }
    }

    @Test
    void theAddressThatLwjglPassesOnIsTheSegments() {
        Point3fArray points = Point3fArray.allocate(arena, 10);
        long address = points.segment().address();
        assertEquals(address, MemoryUtil.memAddress(points.asFloatBuffer()));
        assertEquals(address, MemoryUtil.memAddress(points.asByteBuffer()));
        assertEquals(address + 36, MemoryUtil.memAddress(points.slice(3, 7).asFloatBuffer()));
        assertEquals(address + 108, MemoryUtil.memAddress(points.at(9).asFloatBuffer()));
    }

    private Vec3f vector() {
        return new Vec3f(random.nextFloat(-1, 1), random.nextFloat(-1, 1), random.nextFloat(-1, 1));
    }

    private void setUniform(int program, String name, Mat4f value) {
        glUniformMatrix4fv(
                glGetUniformLocation(program, name),
                false,
                Mat4fRef.allocate(arena).set(value).asFloatBuffer());
    }

    private int feedbackProgram(String source, String... outputs) {
        int program = glCreateProgram();
        gl.attach(program, GL_VERTEX_SHADER, "#version 330 core\n" + source);
        glTransformFeedbackVaryings(program, outputs, GL_INTERLEAVED_ATTRIBS);
        gl.use(program);
        return program;
    }

    private static void attribute(int location, int components, int strideBytes, int offsetBytes) {
        glVertexAttribPointer(location, components, GL_FLOAT, false, strideBytes, offsetBytes);
        glEnableVertexAttribArray(location);
    }

    /** Runs the vertex shader on all vertices, and maps what it wrote. */
    private static ByteBuffer capture(int vertexBytes) {
        glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, glGenBuffers());
        glBufferData(GL_TRANSFORM_FEEDBACK_BUFFER, (long) vertexBytes * COUNT, GL_STREAM_READ);
        glEnable(GL_RASTERIZER_DISCARD);
        glBeginTransformFeedback(GL_POINTS);
        glDrawArrays(GL_POINTS, 0, COUNT);
        glEndTransformFeedback();
        return glMapBuffer(GL_TRANSFORM_FEEDBACK_BUFFER, GL_READ_ONLY);
    }
}
