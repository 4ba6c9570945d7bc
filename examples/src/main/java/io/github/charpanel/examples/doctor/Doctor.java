package io.github.charpanel.examples.doctor;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.GpioChip;
import io.github.charpanel.board.InputDeviceInfo;
import io.github.charpanel.examples.console.Dialogue;
import io.github.charpanel.panel.Wiring;
import io.github.charpanel.panel.file.Boards;
import io.github.charpanel.panel.file.FileProblem;
import io.github.charpanel.panel.file.PinNames;
import io.github.charpanel.panel.file.Values;
import io.github.charpanel.panel.hookup.Hookup;
import io.github.charpanel.panel.hookup.KeypadHookup;
import io.github.charpanel.panel.hookup.LcdHookup;
import io.github.charpanel.panel.hookup.Needs;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Looks for the LCD and the keypad, checks them with the user, and ends with a wiring file. */
public final class Doctor {
    private static final int WIDTH = 76;

    private final Board board;
    private final Wiring given;
    private final Dialogue dialogue;
    private final Conversation talk;

    /** Takes a board on which nothing is claimed, and what {@link #prepare} returned. A script takes the user's place. */
    public Doctor(Board board, Wiring given, Dialogue dialogue, boolean scripted) {
        this.board = board;
        this.given = given;
        this.dialogue = dialogue;
        talk = new Conversation(dialogue, scripted);
    }

    /** Refuses options that do not fit together, before the board is opened, and gives the simulator a keypad to find. */
    public static Wiring prepare(Wiring given, Optional<String> keypadPins) {
        Wiring wiring = KeypadCheck.prepare(given, keypadPins);
        hookup(wiring, null);
        return wiring;
    }

    static boolean isSimulated(Wiring wiring) {
        return Boards.isSimulated(wiring.get("board").orElse(Boards.USUAL));
    }

    /** Returns the LCD and the inputs that the options describe. Four columns need no layout here. */
    public static Hookup hookup(Wiring given, @Nullable Board board) {
        boolean fourColumns =
                given.get("columns").map(PinNames::list).orElse(List.of()).size() == 4;
        Wiring wiring = fourColumns && given.get("layout").isEmpty() ? given.with("layout", "membrane") : given;
        Needs all = new Needs(true, true, List.of());
        return isSimulated(wiring) ? Hookup.simulated(wiring.toMap(), all) : Hookup.real(wiring.toMap(), all, board);
    }

    /**
     * Runs the checks.
     *
     * @param keypadPins in any order; without them it asks
     * @param save where to save the wiring file; without it, it asks
     * @throws DeviceException if neither an LCD nor a keypad is found
     */
    public void run(Optional<String> keypadPins, Optional<Path> save) throws InterruptedException {
        talk.tell("Board: " + board.name());
        if (isSimulated(given)) {
            talk.tell("For this computer's own hardware, add --board diozero.");
        }
        listChips();
        listInputDevices();
        Hookup hookup = hookup(given, board);
        Optional<LcdHookup> lcd = new LcdCheck(board, given, hookup.lcd().orElseThrow(), talk).run();
        Optional<KeypadHookup> keypad = new KeypadCheck(board, given, hookup.keypad(), talk)
                .run(keypadPins, lcd.map(LcdHookup::connection).orElse(null));
        new PullCheck(board, talk).run(keypad, hookup);
        if (lcd.isEmpty()
                && keypad.isEmpty()
                && hookup.buttons().isEmpty()
                && hookup.knob().isEmpty()
                && hookup.devices().isEmpty()) {
            throw new DeviceException("neither an LCD nor a keypad was found; the report says what to check");
        }

        String findings = Findings.of(given, lcd, keypad).toString();
        talk.tell("\nThe wiring file, for --wiring:");
        findings.lines().forEach(dialogue);
        if (talk.canAsk()) {
            offerToSave(findings, save);
        } else if (save.isPresent()) {
            write(findings, save.get(), false);
        }
    }

    private void listChips() {
        try {
            board.gpioChips().forEach(this::list);
        } catch (DeviceException refused) {
            if (refused.isBoardClosed()) {
                throw refused;
            }
            // An LCD on I2C needs no chip.
            talk.tell(refused);
        }
    }

    private void listInputDevices() {
        List<InputDeviceInfo> devices = board.inputDevices();
        talk.tell(devices.isEmpty() ? "Input devices: none" : "Input devices, for --input-device:");
        devices.forEach(device -> talk.tell("  " + device));
    }

    private void list(GpioChip chip) {
        List<String> names = chip.lineNames();
        boolean unnamed = names.stream().allMatch(String::isEmpty);
        talk.tell(chip + (unnamed ? ": no line has a name; give a pin as " + chip.number() + ":LINE" : ":"));
        StringBuilder row = new StringBuilder();
        for (int line = 0; line < names.size(); line++) {
            String entry = names.get(line).isEmpty() ? "" : "  " + chip.number() + ":" + line + " " + names.get(line);
            if (row.length() + entry.length() > WIDTH) {
                talk.tell(row.toString());
                row.setLength(0);
            }
            row.append(entry);
        }
        talk.tell(row.toString());
    }

    private void offerToSave(String findings, Optional<Path> named) throws InterruptedException {
        for (Optional<Path> file = named.isPresent() ? named : askForFile(); file.isPresent(); file = askForFile()) {
            boolean exists = Files.isRegularFile(file.get());
            try {
                if (!exists || talk.confirm(file.get() + " exists. Replace it?", false)) {
                    write(findings, file.get(), exists);
                    return;
                }
            } catch (UncheckedIOException failure) {
                talk.tell(failure);
            }
        }
    }

    private Optional<Path> askForFile() throws InterruptedException {
        return talk.ask("Save it under which name? [do not save]", Values::path);
    }

    private void write(String findings, Path file, boolean replace) {
        try {
            Files.writeString(
                    file, findings, replace ? StandardOpenOption.TRUNCATE_EXISTING : StandardOpenOption.CREATE_NEW);
        } catch (IOException e) {
            throw FileProblem.of("save", file, e);
        }
        talk.tell("Saved as " + file + ".");
    }
}
