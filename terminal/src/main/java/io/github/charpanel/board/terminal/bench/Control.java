package io.github.charpanel.board.terminal.bench;

import io.github.charpanel.board.simulator.SimulatedButton;
import io.github.charpanel.board.simulator.SimulatedInputDevice;
import io.github.charpanel.board.simulator.SimulatedKeypad;
import io.github.charpanel.panel.hookup.OwnPart;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;

/** Something that a hand can work: a key, a button, a switch, or a bank of eight switches. */
public final class Control {
    private static final Duration BOUNCE = Duration.ofMillis(5);

    private final String name;
    private final OwnPart.Kind kind;
    private final IntConsumer move;
    private final IntSupplier state;

    /** What it will be set to once the queued moves are over. */
    int wanted;

    private Control(String name, OwnPart.Kind kind, IntConsumer move, IntSupplier state) {
        this.name = name;
        this.kind = kind;
        this.move = move;
        this.state = state;
    }

    static Control ofKey(SimulatedKeypad keypad, char key) {
        IntConsumer move = down -> {
            if (down == 1) {
                keypad.press(key, BOUNCE);
            } else {
                keypad.release(key, BOUNCE);
            }
        };
        return new Control(String.valueOf(key), OwnPart.Kind.BUTTON, move, () -> keypad.isClosed(key) ? 1 : 0);
    }

    static Control ofCode(String name, SimulatedInputDevice device, int code) {
        AtomicInteger state = new AtomicInteger();
        IntConsumer move = down -> {
            state.set(down);
            if (down == 1) {
                device.press(code);
            } else {
                device.release(code);
            }
        };
        return new Control(name, OwnPart.Kind.BUTTON, move, state::get);
    }

    static Control ofButton(String name, SimulatedButton button) {
        return of(name, OwnPart.Kind.BUTTON, List.of(button));
    }

    static Control of(String name, OwnPart.Kind kind, List<SimulatedButton> contacts) {
        IntConsumer move = bits -> {
            for (int bit = 0; bit < contacts.size(); bit++) {
                if ((bits >> bit & 1) == 1) {
                    contacts.get(bit).press(BOUNCE);
                } else {
                    contacts.get(bit).release(BOUNCE);
                }
            }
        };
        return new Control(
                name,
                kind,
                move,
                () -> IntStream.range(0, contacts.size())
                        .map(bit -> contacts.get(bit).isClosed() ? 1 << bit : 0)
                        .sum());
    }

    /** Returns a key's label, or the word that a script knows it by. */
    public String name() {
        return name;
    }

    /** Returns whether it springs back. */
    public boolean isButton() {
        return kind == OwnPart.Kind.BUTTON;
    }

    /** Returns whether it is a bank of switches. */
    public boolean isBank() {
        return kind == OwnPart.Kind.SWITCH_BANK;
    }

    /** Returns 1 while it is closed, and for a bank its byte. */
    public int state() {
        return state.getAsInt();
    }

    void move(int bits) {
        move.accept(bits);
    }
}
