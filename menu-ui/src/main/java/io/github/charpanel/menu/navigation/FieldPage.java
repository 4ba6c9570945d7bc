package io.github.charpanel.menu.navigation;

import io.github.charpanel.board.Clock;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.entry.Action;
import io.github.charpanel.entry.Entry;
import io.github.charpanel.entry.Field;
import io.github.charpanel.entry.Outcome;
import io.github.charpanel.entry.Secret;
import io.github.charpanel.entry.shared.Entries;
import io.github.charpanel.keypad.KeyEvent;
import io.github.charpanel.lcd.Lcd;
import io.github.charpanel.menu.OpenMenu;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An entry field. It takes events as they are, since it has bindings of its own, and goes on while the LCD has a fault.
 *
 * @param <T> the type of its value
 */
final class FieldPage<T> implements Page {
    private final Navigation navigation;
    private final Display display;
    private final Entry<T> entry;
    /** Is given the outcome, and returns whether it has taken a value from it. */
    private final Predicate<Outcome<T>> onOutcome;
    /** Whether an action asked for it. What the action has drawn then stays, and so does the outcome's secret. */
    private final boolean forAction;
    /** Opened when it first comes to the front, since opening draws. */
    private @Nullable Field<T> field;

    FieldPage(Navigation navigation, Entry<T> entry, boolean forAction, Predicate<Outcome<T>> onOutcome) {
        this.navigation = navigation;
        this.display = navigation.display;
        this.entry = entry;
        this.forAction = forAction;
        this.onOutcome = onOutcome;
    }

    private Field<T> field() {
        return Objects.requireNonNull(field);
    }

    /** Returns whether a short press of this key may do the action here. */
    boolean does(Action action, Object key) {
        return Entries.get().actions(field(), key).contains(action);
    }

    @Override
    public boolean onKey(KeyEvent<?> event, OpenMenu menu) {
        if (event.type() == KeyEvent.Type.PRESSED && isWayBack(event.key())) {
            navigation.leave();
        } else {
            callField(() -> Entries.get().offer(field(), event), event.time());
        }
        return true;
    }

    /** On twelve keys the back key clears a secret. Where there is nothing to clear, it goes back as it does in a list. */
    private boolean isWayBack(Object key) {
        return !forAction
                && entry.isSecret()
                && Entries.get().isEmpty(field())
                && navigation.keys.goesBack(key)
                && does(Action.CLEAR, key)
                && !does(Action.CANCEL, key);
    }

    @Override
    public void advance(long now, OpenMenu menu) {
        // Advancing draws, and the detents that wait in the queue are to share one frame.
        if (now >= field().deadline() || !navigation.isServingKey()) {
            callField(() -> field().advance(now), now);
        }
    }

    /**
     * Calls the field outside a batch, so that a key is drawn before rules and hooks run. If a device fails, the field
     * finishes its work inside a batch, where a fault of the LCD cannot stop it.
     */
    private void callField(Supplier<Optional<Outcome<T>>> call, long now) {
        List<Optional<Outcome<T>>> result = new ArrayList<>(1);
        try {
            result.add(call.get());
        } catch (DeviceException fault) {
            // If the LCD still fails, the batch reports that.
            if (display.change(() -> result.add(field().advance(now)))) {
                display.report("field", fault);
            }
        }
        if (result.isEmpty()) {
            throw new IllegalStateException("A device failed within an entry's rule or hook");
        }
        result.get(0).ifPresent(this::end);
    }

    private void end(Outcome<T> outcome) {
        boolean taken = false;
        try {
            if (navigation.isStillOpen(this)) {
                navigation.leave();
                taken = onOutcome.test(outcome);
            }
        } finally {
            if (!forAction && outcome.value().orElse(null) instanceof Secret secret) {
                secret.close();
            }
            if (!taken) {
                navigation.program.run("field", () -> Entries.get().retract(field()));
            }
        }
        if (outcome.isTimedOut()) {
            navigation.confirmDelay.start();
        }
    }

    @Override
    public void draw(Lcd lcd) {
        if (!forAction) {
            display.clear();
        }
        field().redraw();
    }

    @Override
    public long deadline(long nextRefresh) {
        return field == null ? Clock.NEVER : field.deadline();
    }

    @Override
    public void inFront(boolean front) {
        if (!front) {
            display.change(field()::suspend);
            return;
        }
        display.change(() -> {
            if (field != null || !forAction) {
                display.clear();
            }
            if (field == null) {
                field = entry.open(display.lcd, navigation.keypad);
            } else {
                field.redraw();
            }
        });
    }

    @Override
    public void onClose() {
        if (field != null) {
            navigation.program.run("field", field::close);
        }
    }
}
