package io.github.charpanel.board.diozero;

import com.diozero.api.RuntimeIOException;
import com.diozero.internal.provider.builtin.gpio.GpioLineEventListener;
import com.diozero.internal.provider.builtin.gpio.NativeGpioDevice;
import com.diozero.util.LibraryLoader;
import io.github.charpanel.board.claims.Claims;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;

/** A Linux epoll set, through native methods that Diozero keeps to its own package. */
final class Epoll {
    private static final int NO_TIMEOUT = -1;
    private static final int WARM_UP_CALLS = 17;

    private final Method add = method("epollAddFileDescriptor", int.class, int.class);
    private final Method remove = method("epollRemoveFileDescriptor", int.class, int.class);

    /** A handle and not a {@code Method}, because calls of the loop cannot be {@linkplain #warmUp made in advance}. */
    private final MethodHandle loop = handle(method("eventLoop", int.class, int.class, GpioLineEventListener.class));

    private final int set;

    Epoll() {
        LibraryLoader.loadSystemUtils();
        set = call(method("epollCreate"));
    }

    /** Java 17 generates a class at the 16th call of a {@code Method}. On a slow machine that pause can outlast a tap. */
    void warmUp(int descriptor) {
        for (int i = 0; i < WARM_UP_CALLS; i++) {
            add(descriptor);
            remove(descriptor);
        }
    }

    void add(int descriptor) {
        call(add, set, descriptor);
    }

    void remove(int descriptor) {
        call(remove, set, descriptor);
    }

    /** Reads one event from each descriptor that is ready and reports it, again and again. Returns on any error. */
    void loop(GpioLineEventListener listener) {
        try {
            loop.invokeExact(set, NO_TIMEOUT, listener);
        } catch (Throwable e) {
            Claims.log("The pins' edges", "could not be read", e);
        }
    }

    private static MethodHandle handle(Method method) {
        try {
            return MethodHandles.lookup().unreflect(method);
        } catch (IllegalAccessException e) {
            throw new RuntimeIOException(method.getName() + " cannot be reached", e);
        }
    }

    private static Method method(String name, Class<?>... parameters) {
        try {
            Method method = NativeGpioDevice.class.getDeclaredMethod(name, parameters);
            method.setAccessible(true);
            return method;
        } catch (NoSuchMethodException e) {
            throw new RuntimeIOException("This version of Diozero has no " + name, e);
        }
    }

    private static int call(Method method, Object... arguments) {
        int result;
        try {
            result = method.invoke(null, arguments) instanceof Integer number ? number : 0;
        } catch (ReflectiveOperationException e) {
            throw new RuntimeIOException(method.getName() + " failed", e);
        }
        if (result < 0) {
            throw new RuntimeIOException(method.getName() + " failed: " + result, result);
        }
        return result;
    }
}
