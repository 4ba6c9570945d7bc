package io.github.charpanel.menu;

import io.github.charpanel.board.Clock;
import io.github.charpanel.entry.Entry;
import io.github.charpanel.keypad.KeyEvent;
import io.github.charpanel.keypad.Keypad;
import io.github.charpanel.keypad.KeypadClosedException;
import io.github.charpanel.keypad.NavKey;
import io.github.charpanel.lcd.Lcd;
import io.github.charpanel.menu.keys.Controls;
import io.github.charpanel.menu.navigation.Alerts;
import io.github.charpanel.menu.navigation.Devices;
import io.github.charpanel.menu.navigation.Navigation;
import io.github.charpanel.menu.navigation.Program;
import io.github.charpanel.menu.view.View;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Menu} that is on the glass.
 *
 * <pre>{@code
 * try (OpenMenu panel = menu.open(lcd, keypad)) {
 *     boiler.onOverheat(() -> panel.alert("Overheat"));
 *     panel.run();
 * }
 * }</pre>
 *
 * <p>It has no thread: keys act and time passes only within {@link #run()} or {@link #step()}, on one thread at a time.
 * Every other method may be called from any thread, returns at once, and does nothing after {@link #close()}.
 */
public final class OpenMenu implements AutoCloseable {
    /** Keys that come faster than they can be served must not keep the glass from changing. */
    private static final long LONGEST_FRAME_NANOS = 100_000_000;

    private final Keypad<?> keypad;
    private final Clock clock;
    private final View view;
    private final Navigation navigation;
    private final Alerts alerts = new Alerts();
    private final AtomicBoolean busy = new AtomicBoolean();
    private final AtomicBoolean woken = new AtomicBoolean();
    private final AtomicBoolean stale = new AtomicBoolean();
    private volatile @Nullable Thread server;
    private volatile boolean closed;

    OpenMenu(Menu menu, Lcd lcd, Keypad<?> keypad) {
        this.keypad = keypad;
        this.clock = keypad.clock();
        Program program = new Program(menu.options);
        this.view = new View(lcd, clock, program, menu.home != null ? menu.home : unused -> {});
        Navigation.Plan plan = new Navigation.Plan(menu.root, menu.home != null, view.listRows(), menu.options);
        this.navigation = new Navigation(plan, new Controls(keypad.keys()), alerts, program, new Parts(), clock.now());
        draw(clock.now());
    }

    /**
     * Serves the panel on this thread, and returns once this menu, the keypad or the board is closed. A fault of the LCD
     * does not end it.
     *
     * @throws InterruptedException if the thread is interrupted, which leaves the menu open
     */
    public void run() throws InterruptedException {
        try {
            KeyEvent<?> first = null;
            while (!closed) {
                first = await(serve(first));
            }
        } catch (KeypadClosedException over) {
            close();
        }
    }

    /** Waits until there is something to do, and returns the event if that is what it is. */
    private @Nullable KeyEvent<?> await(long deadline) throws InterruptedException {
        while (!Thread.interrupted()) {
            if (closed || woken.get() || clock.now() >= deadline) {
                return null;
            }
            keypad.park(deadline);
            KeyEvent<?> event = closed ? null : keypad.poll().orElse(null);
            if (event != null) {
                return event;
            }
        }
        throw new InterruptedException();
    }

    /**
     * Serves the keys that wait and the time that has passed, draws, and returns. Call it from a loop of your own, in
     * place of {@link #run()}. Returns the time on the keypad's clock by which it is due again if no key, alert or news of a
     * task comes, or {@link Clock#NEVER}.
     *
     * @throws IllegalStateException if the menu is closed, or is being served already
     * @throws KeypadClosedException if the keypad or its board is closed, and no key is left
     */
    public long step() {
        if (closed) {
            throw new IllegalStateException("The menu is closed");
        }
        return serve(null);
    }

    /**
     * Covers the screen with a message and lights it, until a confirmation or the back key dismisses it. The screen then
     * comes back as it was. Keys in the first 0.7 s were on their way before, and do nothing.
     *
     * <p>Text wraps at spaces and at {@code \n}, and scrolls if it must. A newer alert covers an older one. Raising one that
     * waits already changes nothing.
     *
     * @throws IllegalArgumentException if the text has more than 1,000 characters
     * @throws IllegalStateException if 100 other alerts wait
     */
    public void alert(String text) {
        alert(text, () -> {});
    }

    /** Like {@link #alert(String)}, and runs this on the menu's thread when a key dismisses it. */
    public void alert(String text, Runnable onDismissed) {
        Objects.requireNonNull(text, "text");
        Objects.requireNonNull(onDismissed, "onDismissed");
        if (!closed) {
            alerts.raise(text, onDismissed);
            wake();
        }
    }

    /** Takes back the alert with this text, if it waits. */
    public void withdraw(String text) {
        alerts.withdraw(Objects.requireNonNull(text, "text"));
        wake();
    }

    /** Has everything in view read and drawn again, for a value that has just changed. */
    public void refresh() {
        stale.set(true);
        wake();
    }

    /**
     * Ends {@link #run()}, drops any edit, cancels any task and lights a sleeping backlight. The text stays, and the LCD
     * and the keypad stay open. May be repeated, and called from an action.
     */
    @Override
    public void close() {
        closed = true;
        // Whoever is serving comes here again when done. The flag then stays set for good.
        if (busy.compareAndSet(false, true)) {
            navigation.close();
            view.close();
        }
        wake();
    }

    private long serve(@Nullable KeyEvent<?> first) {
        if (!busy.compareAndSet(false, true)) {
            if (closed) {
                return Clock.NEVER;
            }
            throw new IllegalStateException("The menu is being served already; call run() or step() on one thread");
        }
        try {
            server = Thread.currentThread();
            woken.set(false);
            if (stale.getAndSet(false)) {
                navigation.refresh();
            }
            long now = serveKeys(first);
            long deadline = closed ? Clock.NEVER : draw(now);
            return woken.get() ? clock.now() : deadline;
        } finally {
            busy.set(false);
            if (closed) {
                close();
            }
        }
    }

    /** Returns the time up to which all keys have been served. */
    private long serveKeys(@Nullable KeyEvent<?> first) {
        // Read before the queue, so that no time-out overtakes a key that came just in time.
        long now = clock.now();
        long end = now + LONGEST_FRAME_NANOS;
        KeyEvent<?> event = first != null ? first : keypad.poll().orElse(null);
        while (event != null) {
            List<KeyEvent<?>> detents = new ArrayList<>();
            for (; event != null && isDetent(event); event = next()) {
                detents.add(event);
            }
            if (!detents.isEmpty()) {
                // A field draws at each event. Within an update only the last frame is sent.
                view.update(() -> detents.forEach(navigation::handle));
            }
            if (event == null) {
                break;
            }
            navigation.handle(event);
            now = clock.now();
            if (closed || now > end) {
                woken.set(true);
                return event.time();
            }
            event = next();
        }
        return now;
    }

    /** The keypad's end can wait for the next step, so that its last keys are drawn. */
    private @Nullable KeyEvent<?> next() {
        try {
            return keypad.poll().orElse(null);
        } catch (KeypadClosedException over) {
            return null;
        }
    }

    private static boolean isDetent(KeyEvent<?> event) {
        return event.hasKey() && (event.key() == NavKey.CLOCKWISE || event.key() == NavKey.ANTICLOCKWISE);
    }

    private long draw(long now) {
        navigation.advance(now);
        return view.draw(navigation, now);
    }

    private void wake() {
        woken.set(true);
        LockSupport.unpark(server);
    }

    private void hearOfTask() {
        // A simulated clock runs the task within the menu's own wait, which cannot end before the task does.
        if (Thread.currentThread().equals(server) && !busy.get() && keypad.isOpen()) {
            serve(null);
        }
        wake();
    }

    private final class Parts implements Devices {
        @Override
        public <T> Form<T> open(Entry<T> entry) {
            return view.open(entry, keypad);
        }

        @Override
        public Job start(Task task) {
            return TaskJob.start(clock, task, OpenMenu.this::hearOfTask);
        }
    }
}
