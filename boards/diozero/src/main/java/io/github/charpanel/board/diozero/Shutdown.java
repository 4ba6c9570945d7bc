package io.github.charpanel.board.diozero;

import com.diozero.internal.spi.DeviceFactoryInterface;
import com.diozero.internal.spi.NativeDeviceFactoryInterface;
import io.github.charpanel.board.claims.ShutdownHook;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import org.jspecify.annotations.Nullable;

/** Closes a board before its device factory or the JVM takes the pins away. */
final class Shutdown {
    /** Dropped once the board is closed, because a factory never forgets what was registered with it. */
    private volatile @Nullable Runnable closeBoard;

    private final ShutdownHook hook = new ShutdownHook(this::closeBoard);

    Shutdown(Runnable closeBoard) {
        this.closeBoard = closeBoard;
    }

    void follow(NativeDeviceFactoryInterface factory) {
        // Diozero's own hook closes only its default factory.
        hook.set();
        // A factory closes the expansion boards registered with it before its own devices, so pose as one.
        factory.registerDeviceFactory((DeviceFactoryInterface) Proxy.newProxyInstance(
                DeviceFactoryInterface.class.getClassLoader(),
                new Class<?>[] {DeviceFactoryInterface.class},
                (proxy, method, arguments) -> answer(method, arguments)));
    }

    private @Nullable Object answer(Method method, Object @Nullable [] arguments) throws ReflectiveOperationException {
        return switch (method.getName()) {
            case "close" -> {
                closeBoard();
                yield null;
            }
            case "isClosed" -> closeBoard == null;
            case "getName" -> "Charpanel";
            case "equals", "hashCode", "toString" -> method.invoke(this, arguments);
            default -> throw new UnsupportedOperationException(method.getName());
        };
    }

    private void closeBoard() {
        Runnable action = closeBoard;
        if (action != null) {
            action.run();
        }
    }

    /** Stops following, once the board is closed. */
    void close() {
        closeBoard = null;
        hook.remove();
    }
}
