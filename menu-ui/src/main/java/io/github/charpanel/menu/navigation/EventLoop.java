package io.github.charpanel.menu.navigation;

import io.github.charpanel.board.Clock;
import io.github.charpanel.entry.Entry;
import io.github.charpanel.entry.Outcome;
import io.github.charpanel.entry.shared.EventDrain;
import io.github.charpanel.entry.shared.FieldHost;
import io.github.charpanel.keypad.KeyEvent;
import io.github.charpanel.keypad.Keypad;
import io.github.charpanel.keypad.KeypadClosedException;
import io.github.charpanel.lcd.Lcd;
import io.github.charpanel.menu.OpenMenu;
import io.github.charpanel.menu.tree.Node;
import io.github.charpanel.menu.tree.Options;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Feeds the navigation with keys and time, has it draw, and waits. This is where the menu's thread meets the others. */
public final class EventLoop implements FieldHost {
    private final Lcd lcd;
    private final Keypad<?> keypad;
    private final Clock clock;
    private final Inbox inbox = new Inbox(this::wake);
    private final AlertWatchdog watchdog;
    private final Navigation navigation;
    /** Set while a thread serves the menu, and for ever once the pages are closed. */
    private final AtomicBoolean busy = new AtomicBoolean();

    private final AtomicBoolean woken = new AtomicBoolean();
    private volatile @Nullable Thread menuThread;
    private volatile boolean closed;
    /** The time of the last event that was taken. */
    private long lastEventAt;

    private long nextTimerAt;

    /** Refuses a panel or keys that cannot work a menu. It draws nothing yet. */
    public EventLoop(Node outermost, Options options, Lcd lcd, Keypad<?> keypad, OpenMenu menu) {
        this.lcd = lcd;
        this.keypad = keypad;
        this.clock = keypad.clock();
        Program program = new Program(options, clock, this::meansClosed);
        Display display = new Display(lcd, clock, program);
        this.watchdog = new AlertWatchdog(clock, inbox, display, program, busy::get);
        this.navigation = new Navigation(
                outermost, options, new Navigation.Parts(menu, keypad, display, program, inbox, watchdog, this::wake));
    }

    /** Returns where other threads leave things for the menu. */
    public Inbox inbox() {
        return inbox;
    }

    /** Draws the first page. */
    public void start() {
        navigation.advanceAndDraw(clock.now());
    }

    /** Serves the panel until something is closed. */
    public void run() throws InterruptedException {
        try {
            KeyEvent<?> pending = null;
            while (!closed) {
                pending = await(serveOnce(pending));
            }
        } catch (RuntimeException error) {
            if (!meansClosed(error)) {
                throw error;
            }
            close();
        }
    }

    /** Serves what waits, and returns when the next step is due. */
    public long step() {
        if (closed) {
            throw new IllegalStateException("The menu is closed");
        }
        return serveOnce(null);
    }

    /** Leaves a call that navigates, from any thread. Unless a key led to it, the person does not expect its result. */
    public void request(Consumer<Requests> call) {
        boolean own = busy.get() && Thread.currentThread().equals(menuThread);
        inbox.request(own ? call : call.andThen(served -> navigation.confirmDelay.start()));
    }

    /** Raises an alert, from any thread. */
    public void alert(String text, Runnable onDismissed) {
        if (inbox.raise(text, onDismissed)) {
            watchdog.raised();
        }
    }

    /** Ends the menu, from any thread. */
    public void close() {
        closed = true;
        inbox.close();
        watchdog.close();
        // A thread that is serving calls this again when it is done.
        if (busy.compareAndSet(false, true)) {
            navigation.close();
        }
        wake();
    }

    @Override
    public boolean shows(Lcd other, Keypad<?> keys) {
        return other.equals(lcd) && keys.equals(keypad) && navigation.actions.isRunning() && !closed;
    }

    /** Serves the panel from within an action, until the field that the action asks for has ended or been closed. */
    @Override
    public <T> Optional<Outcome<T>> ask(Entry<T> entry) throws InterruptedException {
        if (Thread.interrupted()) {
            throw new InterruptedException();
        }
        List<Outcome<T>> outcome = new ArrayList<>(1);
        FieldPage<T> page = new FieldPage<>(navigation, navigation.program.translated(entry), true, outcome::add);
        BooleanSupplier open = () -> !closed && navigation.pages.contains(page);
        try {
            navigation.actions.openField(page);
            KeyEvent<?> pending = null;
            while (open.getAsBoolean()) {
                long deadline = serveKeysAndDraw(open, pending);
                pending = open.getAsBoolean() ? await(deadline) : null;
            }
        } finally {
            navigation.actions.closeField(page);
        }
        return outcome.stream().findFirst();
    }

    private long serveOnce(@Nullable KeyEvent<?> pending) {
        if (!busy.compareAndSet(false, true)) {
            if (closed) {
                return Clock.NEVER;
            }
            throw new IllegalStateException("The menu is being served already; call run() or step() on one thread");
        }
        FieldHost outer = FieldHost.CURRENT.get();
        try {
            FieldHost.CURRENT.set(this);
            menuThread = Thread.currentThread();
            return serveKeysAndDraw(() -> !closed, pending);
        } finally {
            FieldHost.CURRENT.set(outer);
            busy.set(false);
            if (closed) {
                close();
            }
        }
    }

    /** Serves the keys that wait and draws, as far as a condition holds. Returns when to do that again. */
    private long serveKeysAndDraw(BooleanSupplier wanted, @Nullable KeyEvent<?> pending) {
        woken.set(false);
        long servedUpTo = drainKeys(wanted, pending);
        nextTimerAt = wanted.getAsBoolean() ? navigation.advanceAndDraw(servedUpTo) : Clock.NEVER;
        return woken.get() ? clock.now() : nextTimerAt;
    }

    private long drainKeys(BooleanSupplier wanted, @Nullable KeyEvent<?> pending) {
        boolean[] tookAny = {false};
        try {
            OptionalLong servedUpTo = EventDrain.drain(keypad, pending, nextTimerAt, event -> {
                tookAny[0] = true;
                lastEventAt = event.time();
                navigation.handle(event);
                return wanted.getAsBoolean();
            });
            if (servedUpTo.isPresent()) {
                return servedUpTo.getAsLong();
            }
        } catch (KeypadClosedException over) {
            // The keypad's end can wait for the next step, so that its last keys are drawn.
            if (!tookAny[0]) {
                throw over;
            }
        }
        woken.set(true);
        return lastEventAt;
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

    private boolean meansClosed(Throwable error) {
        return error instanceof KeypadClosedException
                ? !keypad.isOpen()
                : error instanceof IllegalStateException && !lcd.isOpen();
    }

    private void wake() {
        woken.set(true);
        LockSupport.unpark(menuThread);
    }
}
