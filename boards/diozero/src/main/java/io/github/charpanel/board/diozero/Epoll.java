package io.github.charpanel.board.diozero;

import com.diozero.api.RuntimeIOException;
import com.diozero.internal.provider.builtin.gpio.GpioLineEventListener;
import com.diozero.internal.provider.builtin.gpio.NativeGpioDevice;
import com.diozero.util.LibraryLoader;
import java.lang.reflect.Method;

/** A Linux epoll set, through native methods that Diozero keeps to its own package. */
final class Epoll {
    private static final int NO_TIMEOUT = -1;

    private final Method add = method("epollAddFileDescriptor", int.class, int.class);
    private final Method remove = method("epollRemoveFileDescriptor", int.class, int.class);
    private final Method loop = method("eventLoop", int.class, int.class, GpioLineEventListener.class);
    private final int set;

    Epoll() {
        LibraryLoader.loadSystemUtils();
        set = call(method("epollCreate"));
    }

    void add(int descriptor) {
        call(add, set, descriptor);
    }

    void remove(int descriptor) {
        call(remove, set, descriptor);
    }

    /** Reads one event from each descriptor that is ready and reports it, again and again. Returns on any error. */
    void loop(GpioLineEventListener listener) {
        call(loop, set, NO_TIMEOUT, listener);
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
