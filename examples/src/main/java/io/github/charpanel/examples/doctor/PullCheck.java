package io.github.charpanel.examples.doctor;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.keypad.Keypad;
import io.github.charpanel.keypad.KeypadBuilder;
import io.github.charpanel.panel.hookup.Hookup;
import io.github.charpanel.panel.hookup.KeypadHookup;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Says where the board's pull resistors do not do what the inputs and the outputs need. */
final class PullCheck {
    /** Long enough for a keypad to judge its lines. */
    private static final Duration TRIAL = Duration.ofMillis(200);

    private final Board board;
    private final Conversation talk;

    PullCheck(Board board, Conversation talk) {
        this.board = board;
        this.talk = talk;
    }

    /** Takes the matrix as it was found, and the other inputs as they were given. */
    void run(Optional<KeypadHookup> matrix, Hookup given) throws InterruptedException {
        List<KeypadBuilder<?>> onPins = new ArrayList<>();
        matrix.filter(keys -> keys.expander() == null).ifPresent(keys -> onPins.add(keys.builder(board)));
        given.buttons()
                .filter(buttons -> buttons.expander() == null && buttons.plate() == null)
                .ifPresent(buttons -> onPins.add(buttons.builder(board)));
        given.knob().ifPresent(knob -> onPins.add(knob.builder(board)));
        for (KeypadBuilder<?> input : onPins) {
            reportFaults(input);
        }
        // The doctor knows no program's outputs, so a pin of the panel stands for them.
        if (!pullsSafeOutput(given.pins().stream().min(Integer::compare).orElse(0))) {
            talk.tell("""
                    This board may let an output float once its program has ended. Give each relay
                    or other output a resistor, such as 10 kOhm, to its safe level.""");
        }
    }

    @SuppressWarnings("try") // The keypad only has to scan.
    private void reportFaults(KeypadBuilder<?> input) throws InterruptedException {
        try (Keypad<?> keypad = input.onFault(talk::tell).open()) {
            board.clock().sleep(TRIAL);
        } catch (DeviceException fault) {
            if (fault.isBoardClosed()) {
                throw fault;
            }
            talk.tell(fault);
        }
    }

    private boolean pullsSafeOutput(int gpio) {
        try {
            return board.pullsSafeOutput(gpio);
        } catch (DeviceException unknown) {
            return false;
        }
    }
}
