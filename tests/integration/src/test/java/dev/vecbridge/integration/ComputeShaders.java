package dev.vecbridge.integration;

import static org.lwjgl.opengl.GL43C.*;

import dev.vecbridge.examples.HeadlessGl;
import java.lang.foreign.MemorySegment;

/** Runs compute shaders on segments. */
final class ComputeShaders {
    private ComputeShaders() {}

    /** Compiles a shader of GLSL 4.50 with one invocation in each work group, and starts to use it. */
    static int use(HeadlessGl gl, String source) {
        int program = glCreateProgram();
        gl.attach(
                program,
                GL_COMPUTE_SHADER,
                "#version 450\n#extension GL_ARB_gpu_shader_int64 : enable\nlayout(local_size_x = 1) in;\n" + source);
        gl.use(program);
        return program;
    }

    static void bind(int target, int binding, MemorySegment data) {
        glBindBufferBase(target, binding, glGenBuffers());
        glBufferData(target, data.asByteBuffer(), GL_STATIC_DRAW);
    }

    /** Runs the shader in use, and returns what it wrote to storage binding 1. */
    static double[] run(int invocations, int results) {
        double[] out = new double[results];
        glBindBufferBase(GL_SHADER_STORAGE_BUFFER, 1, glGenBuffers());
        glBufferData(GL_SHADER_STORAGE_BUFFER, out, GL_STREAM_READ);
        glDispatchCompute(invocations, 1, 1);
        glMemoryBarrier(GL_BUFFER_UPDATE_BARRIER_BIT);
        glGetBufferSubData(GL_SHADER_STORAGE_BUFFER, 0, out);
        return out;
    }
}
