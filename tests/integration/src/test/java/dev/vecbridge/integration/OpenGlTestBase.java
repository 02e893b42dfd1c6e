package dev.vecbridge.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lwjgl.opengl.GL33C.GL_NO_ERROR;
import static org.lwjgl.opengl.GL33C.glBindVertexArray;
import static org.lwjgl.opengl.GL33C.glGenVertexArrays;
import static org.lwjgl.opengl.GL33C.glGetError;

import dev.vecbridge.examples.HeadlessGl;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** Gives each test a fresh context with a framebuffer and a vertex array, and fails it on an OpenGL error. */
abstract class OpenGlTestBase {
    HeadlessGl gl;

    static HeadlessGl openOrSkip() {
        try {
            return HeadlessGl.open();
        } catch (UnsupportedOperationException e) {
            return Needs.lacking(e.getMessage());
        }
    }

    @BeforeEach
    void openContext() {
        gl = openOrSkip();
        gl.bindFramebuffer(1, 1);
        glBindVertexArray(glGenVertexArrays());
    }

    @AfterEach
    void closeContext() {
        if (gl != null) {
            int error = glGetError();
            gl.close();
            assertEquals(GL_NO_ERROR, error, "glGetError");
        }
    }
}
