package dev.vecbridge.examples;

import static org.lwjgl.egl.EGL15.*;
import static org.lwjgl.opengl.GL33C.*;

import java.nio.IntBuffer;
import org.lwjgl.PointerBuffer;
import org.lwjgl.egl.EGL;
import org.lwjgl.opengl.GL;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryStack;

/** An OpenGL core context, version 3.3 or later, on the thread that opens it. It needs no display and no GPU. */
public final class HeadlessGl implements AutoCloseable {
    private static final int EGL_PLATFORM_SURFACELESS_MESA = 0x31DD;

    private final long display;
    private final long context;

    private HeadlessGl(long display, long context) {
        this.display = display;
        this.context = context;
    }

    /**
     * Opens a context and makes it current.
     *
     * @throws UnsupportedOperationException if this machine can't provide one
     */
    public static HeadlessGl open() {
        Configuration.OPENGL_CONTEXT_API.set("EGL");
        try (MemoryStack stack = MemoryStack.stackPush()) {
            long display = display();
            require(eglInitialize(display, (IntBuffer) null, null) && eglBindAPI(EGL_OPENGL_API), "no EGL display");
            PointerBuffer config = stack.mallocPointer(1);
            IntBuffer found = stack.mallocInt(1);
            IntBuffer wanted =
                    stack.ints(EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT, EGL_NONE);
            require(eglChooseConfig(display, wanted, config, found) && found.get(0) > 0, "no EGL configuration");
            int[] version = {EGL_CONTEXT_MAJOR_VERSION, 3, EGL_CONTEXT_MINOR_VERSION, 3, EGL_NONE};
            long context = eglCreateContext(display, config.get(0), EGL_NO_CONTEXT, version);
            require(
                    context != EGL_NO_CONTEXT && eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, context),
                    "no 3.3 context");
            GL.createCapabilities();
            return new HeadlessGl(display, context);
        } catch (LinkageError e) {
            throw new UnsupportedOperationException("OpenGL is not available: the EGL library did not load", e);
        }
    }

    private static long display() {
        // Mesa's default display wants a window system. Other drivers don't know its surfaceless one, and need none.
        long display = EGL.getCapabilities().eglGetPlatformDisplay == 0
                ? EGL_NO_DISPLAY
                : JNI.callPPP(EGL_PLATFORM_SURFACELESS_MESA, 0L, 0L, EGL.getCapabilities().eglGetPlatformDisplay);
        display = display == EGL_NO_DISPLAY ? eglGetDisplay(EGL_DEFAULT_DISPLAY) : display;
        require(display != EGL_NO_DISPLAY, "no EGL display");
        return display;
    }

    private static void require(boolean success, String problem) {
        if (!success) {
            throw new UnsupportedOperationException("OpenGL is not available: " + problem + " (EGL error 0x"
                    + Integer.toHexString(eglGetError()) + ")");
        }
    }

    /** Draws from now on to a new framebuffer with colour and depth. A context without a window starts with none. */
    public void bindFramebuffer(int width, int height) {
        glBindFramebuffer(GL_FRAMEBUFFER, glGenFramebuffers());
        for (int[] part : new int[][] {{GL_RGBA8, GL_COLOR_ATTACHMENT0}, {GL_DEPTH_COMPONENT24, GL_DEPTH_ATTACHMENT}}) {
            int buffer = glGenRenderbuffers();
            glBindRenderbuffer(GL_RENDERBUFFER, buffer);
            glRenderbufferStorage(GL_RENDERBUFFER, part[0], width, height);
            glFramebufferRenderbuffer(GL_FRAMEBUFFER, part[1], GL_RENDERBUFFER, buffer);
        }
        glViewport(0, 0, width, height);
    }

    /** Compiles a shader, such as a {@code GL_VERTEX_SHADER}, and attaches it to a program. */
    public void attach(int program, int type, String source) {
        int shader = glCreateShader(type);
        glShaderSource(shader, source);
        glCompileShader(shader);
        if (glGetShaderi(shader, GL_COMPILE_STATUS) != GL_TRUE) {
            throw new IllegalArgumentException(glGetShaderInfoLog(shader));
        }
        glAttachShader(program, shader);
        glDeleteShader(shader);
    }

    /** Links a program, and starts to use it. */
    public void use(int program) {
        glLinkProgram(program);
        if (glGetProgrami(program, GL_LINK_STATUS) != GL_TRUE) {
            throw new IllegalArgumentException(glGetProgramInfoLog(program));
        }
        glUseProgram(program);
    }

    @Override
    public void close() {
        GL.setCapabilities(null);
        eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
        eglDestroyContext(display, context);
    }
}
