package io.github.charpanel.menu.view;

import io.github.charpanel.board.DeviceException;
import io.github.charpanel.entry.Entry;
import io.github.charpanel.entry.Field;
import io.github.charpanel.entry.Outcome;
import io.github.charpanel.keypad.KeyEvent;
import io.github.charpanel.keypad.Keypad;
import io.github.charpanel.lcd.Lcd;
import io.github.charpanel.lcd.TextWidth;
import io.github.charpanel.menu.navigation.Devices;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * An entry field that fits any panel, and goes on while the LCD is out.
 *
 * @param <T> the type of its value
 */
final class FieldForm<T> implements Devices.Form<T> {
    private static final int LEAST_INPUT_COLUMNS = 3;

    private final View view;
    private final Field<T> field;

    FieldForm(Entry<T> entry, Lcd lcd, Keypad<?> keypad, View view) {
        Entry<T> fitted =
                lcd.geometry().rows() == 1 ? forOneRow(entry, lcd.geometry().columns()) : entry;
        this.view = view;
        this.field = view.within(() -> {
            view.wipe();
            return fitted.open(lcd, keypad);
        });
    }

    private static <T> Entry<T> forOneRow(Entry<T> entry, int columns) {
        String prompt = entry.prompt().replace('\n', ' ').strip();
        int room = columns - LEAST_INPUT_COLUMNS;
        return entry.prompt(!prompt.isEmpty() && TextWidth.of(prompt) < room ? prompt + " " : Fitter.cut(prompt, room));
    }

    @Override
    public Optional<Outcome<T>> handle(KeyEvent<?> event) {
        return despiteOutage(() -> field.handle(event), event.time());
    }

    @Override
    public Optional<Outcome<T>> advance(long now) {
        return despiteOutage(() -> field.advance(now), now);
    }

    /** Not within an update from the start, or the entry's rules and hooks would run before the glass shows the key. */
    private Optional<Outcome<T>> despiteOutage(Supplier<Optional<Outcome<T>>> call, long now) {
        try {
            return call.get();
        } catch (DeviceException fault) {
            view.report(fault);
            return view.within(() -> field.advance(now));
        }
    }

    @Override
    public long deadline() {
        return field.deadline();
    }

    @Override
    public void suspend() {
        view.update(field::suspend);
    }

    @Override
    public void draw() {
        view.update(() -> {
            view.wipe();
            field.redraw();
        });
    }

    @Override
    public void close() {
        field.close();
    }
}
