package dev.vecbridge.examples;

import static org.lwjgl.opengl.GL33C.*;

import dev.vecbridge.math.Mat4f;
import dev.vecbridge.memory.Mat4fArray;
import dev.vecbridge.memory.Mat4fRef;
import dev.vecbridge.mesh.Mesh3f;
import java.awt.image.BufferedImage;
import java.lang.foreign.Arena;
import java.nio.ByteBuffer;

/** Draws one mesh once for each matrix in a buffer that the kernels fill in place. */
final class InstancedRenderer {
    private static final String VERTEX_SHADER = """
            #version 330 core
            layout(location = 0) in vec3 position;
            layout(location = 1) in mat4 mvp;
            uniform mat4 clipToWorld;
            out vec3 world;
            flat out vec3 color;
            void main() {
                gl_Position = mvp * vec4(position, 1);
                world = (clipToWorld * gl_Position).xyz;
                color = 0.55 + 0.42 * cos(gl_InstanceID * 0.9 + vec3(0, 2.1, 4.2));
            }""";
    private static final String FRAGMENT_SHADER = """
            #version 330 core
            in vec3 world;
            flat in vec3 color;
            out vec4 pixel;
            void main() {
                vec3 normal = normalize(cross(dFdx(world), dFdy(world)));
                float light = 0.13 + 0.08 * normal.y + 0.8 * max(dot(normal, normalize(vec3(-1, 2, 1.5))), 0);
                float fog = smoothstep(12.0, 66.0, 1 / gl_FragCoord.w);
                pixel = vec4(mix(sqrt(color * color * light), vec3(0.07, 0.08, 0.11), fog), 1);
            }""";

    private final int indexCount;
    private final int width;
    private final int height;

    InstancedRenderer(HeadlessGl gl, Mesh3f mesh, int instances, Mat4f camera, int width, int height) {
        this.indexCount = Math.toIntExact(3 * mesh.triangleCount());
        this.width = width;
        this.height = height;
        gl.bindFramebuffer(width, height);
        int program = glCreateProgram();
        gl.attach(program, GL_VERTEX_SHADER, VERTEX_SHADER);
        gl.attach(program, GL_FRAGMENT_SHADER, FRAGMENT_SHADER);
        gl.use(program);
        try (Arena arena = Arena.ofConfined()) {
            Mat4fRef clipToWorld = Mat4fRef.allocate(arena).set(camera.inverse());
            glUniformMatrix4fv(glGetUniformLocation(program, "clipToWorld"), false, clipToWorld.asFloatBuffer());
        }

        glBindVertexArray(glGenVertexArrays());
        glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, glGenBuffers());
        glBufferData(GL_ELEMENT_ARRAY_BUFFER, mesh.triangles().asIntBuffer(), GL_STATIC_DRAW);
        glBindBuffer(GL_ARRAY_BUFFER, glGenBuffers());
        glBufferData(GL_ARRAY_BUFFER, mesh.positions().asFloatBuffer(), GL_STATIC_DRAW);
        glVertexAttribPointer(0, 3, GL_FLOAT, false, 0, 0);
        glEnableVertexAttribArray(0);

        glBindBuffer(GL_ARRAY_BUFFER, glGenBuffers());
        glBufferData(GL_ARRAY_BUFFER, (long) instances * Mat4fRef.BYTES, GL_STREAM_DRAW);
        for (int column = 0; column < 4; column++) {
            glVertexAttribPointer(1 + column, 4, GL_FLOAT, false, Mat4fRef.BYTES, 16L * column);
            glVertexAttribDivisor(1 + column, 1);
            glEnableVertexAttribArray(1 + column);
        }
    }

    /** Returns a view of the driver's own memory for the matrices. It must not be used after the draw. */
    Mat4fArray mapMatrices() {
        ByteBuffer mapped = glMapBuffer(GL_ARRAY_BUFFER, GL_WRITE_ONLY);
        if (mapped == null) {
            throw new IllegalStateException("OpenGL could not map the buffer of matrices");
        }
        return Mat4fArray.wrap(mapped);
    }

    BufferedImage unmapAndDraw(int instances) {
        glUnmapBuffer(GL_ARRAY_BUFFER);
        glEnable(GL_DEPTH_TEST);
        glClearColor(0.07f, 0.08f, 0.11f, 1);
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
        glDrawElementsInstanced(GL_TRIANGLES, indexCount, GL_UNSIGNED_INT, 0, instances);

        int[] pixels = new int[width * height];
        glReadPixels(0, 0, width, height, GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV, pixels);
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        // OpenGL's rows go upward.
        image.setRGB(0, 0, width, height, pixels, (height - 1) * width, -width);
        return image;
    }
}
