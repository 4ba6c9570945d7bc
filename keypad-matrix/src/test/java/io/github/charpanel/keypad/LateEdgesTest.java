package io.github.charpanel.keypad;

import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.Pin;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.LongConsumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A collection stops the thread that reads edges too. The kernel keeps them, with their times. */
class LateEdgesTest extends OnBench {
    private final Queue<Runnable> kept = new ArrayDeque<>();
    private boolean stalled;

    @ParameterizedTest
    @CsvSource({"1, 0", "2, 0", "5, 0", "1, 1", "2, 1", "5, 1"})
    void aTapWithinAStallIsToldOfThoughTheNextKeyIsDownWhenItEnds(char lost, int millisPerEdge) {
        Keypad<Character> keypad = open();

        stalled = true;
        board.advance(pad.type("" + lost, ofMillis(80), ofMillis(80)));
        bench.press("5");
        goOn(millisPerEdge);
        bench.release("5");

        assertThat(Bench.events(keypad)).containsExactlyInAnyOrder("ambiguous", "pressed 5", "released 5");
    }

    @ParameterizedTest
    @CsvSource({"0", "1"})
    void aKeyThatIsMerelyReportedLateRaisesNoDoubt(int millisPerEdge) {
        Keypad<Character> keypad = open();

        stalled = true;
        bench.press("5");
        bench.pass(100);
        goOn(millisPerEdge);
        bench.release("5");

        assertThat(Bench.events(keypad)).containsExactly("pressed 5", "released 5");
    }

    private Keypad<Character> open() {
        Board late = proxy(Board.class, (self, method, arguments) -> {
            Object result = method.invoke(board, arguments);
            return result instanceof Pin pin ? late(pin) : result;
        });
        Keypad<Character> keypad = Keypad.builder(late, KeyMap.MEMBRANE)
                .rows(Bench.ROWS)
                .columns(Bench.COLUMNS)
                .open();
        bench.pass(100);
        return keypad;
    }

    /** The scan may run between any two of the edges. */
    private void goOn(int millisPerEdge) {
        while (!kept.isEmpty()) {
            kept.remove().run();
            stalled = false;
            bench.pass(millisPerEdge);
        }
        bench.pass(100);
    }

    private Pin late(Pin pin) {
        return proxy(
                Pin.class,
                (self, method, arguments) -> arguments != null && arguments[0] instanceof LongConsumer watcher
                        ? pin.watch(() -> report(watcher))
                        : method.invoke(pin, arguments));
    }

    private void report(LongConsumer watcher) {
        long time = board.clock().now();
        if (stalled) {
            kept.add(() -> watcher.accept(board.clock().now() - time));
        } else {
            watcher.accept(0);
        }
    }

    private static <T> T proxy(Class<T> type, InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
    }
}
