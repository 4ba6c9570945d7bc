package io.github.charpanel.examples.doctor;

import io.github.charpanel.board.DeviceException;
import io.github.charpanel.examples.options.FileProblem;
import io.github.charpanel.examples.options.Options;
import io.github.charpanel.examples.options.Pins;
import io.github.charpanel.examples.options.Values;
import io.github.charpanel.examples.rig.KeypadHookup;
import io.github.charpanel.examples.rig.LcdHookup;
import io.github.charpanel.examples.rig.Rig;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Looks for the LCD and the keypad, checks them with the user, and ends with a wiring file. */
public final class Doctor {
    private Doctor() {}

    /**
     * Runs the checks.
     *
     * @param keypadPins in any order; null to ask for them
     * @param save where to save the wiring file; null to ask
     * @throws DeviceException if neither an LCD nor a keypad is found
     */
    public static void run(Rig rig, Options options, @Nullable Pins keypadPins, @Nullable Path save)
            throws InterruptedException {
        Conversation talk = new Conversation(rig.dialogue());
        talk.tell("Board: " + rig.board().name());
        if (options.isSimulated()) {
            talk.tell("For this computer's own hardware, add --board diozero.");
        }
        Optional<LcdHookup> lcd =
                new LcdCheck(rig.board(), options, rig.hookup().lcd().orElseThrow(), talk).run();
        Optional<KeypadHookup> keypad = new KeypadCheck(rig.board(), options, talk)
                .run(keypadPins, rig.hookup().keypad());
        if (lcd.isEmpty() && keypad.isEmpty()) {
            throw new DeviceException("neither an LCD nor a keypad was found; the report says what to check");
        }

        Findings findings = new Findings(options.board);
        lcd.ifPresent(findings::add);
        keypad.ifPresent(findings::add);
        talk.tell("\nThe wiring file, for --wiring:");
        findings.lines().forEach(rig::report);
        if (talk.canAsk()) {
            offerToSave(findings, save, talk);
        } else if (save != null) {
            write(findings, save, false, talk);
        }
    }

    private static void offerToSave(Findings findings, @Nullable Path given, Conversation talk)
            throws InterruptedException {
        Optional<Path> file = given != null ? Optional.of(given) : askForFile(talk);
        for (; file.isPresent(); file = askForFile(talk)) {
            boolean exists = Files.isRegularFile(file.get());
            try {
                if (!exists || talk.confirm(file.get() + " exists. Replace it?", false)) {
                    write(findings, file.get(), exists, talk);
                    return;
                }
            } catch (UncheckedIOException failure) {
                talk.tell(String.valueOf(failure.getMessage()));
            }
        }
    }

    private static Optional<Path> askForFile(Conversation talk) throws InterruptedException {
        return talk.ask("Save it under which name? [do not save]", Values::path);
    }

    private static void write(Findings findings, Path file, boolean replace, Conversation talk) {
        try {
            Files.write(
                    file,
                    findings.lines(),
                    replace ? StandardOpenOption.TRUNCATE_EXISTING : StandardOpenOption.CREATE_NEW);
        } catch (IOException e) {
            throw FileProblem.of("save", file, e);
        }
        talk.tell("Saved as " + file + ".");
    }
}
