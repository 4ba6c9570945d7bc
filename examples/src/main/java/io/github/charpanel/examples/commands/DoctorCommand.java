package io.github.charpanel.examples.commands;

import io.github.charpanel.examples.doctor.Doctor;
import io.github.charpanel.examples.doctor.KeypadCheck;
import io.github.charpanel.examples.options.KeypadOptions;
import io.github.charpanel.examples.options.Layout;
import io.github.charpanel.examples.options.Pins;
import io.github.charpanel.examples.rig.Needs;
import io.github.charpanel.examples.rig.Rig;
import io.github.charpanel.keypad.KeyMap;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "doctor", description = "Finds and checks the hardware, and prints a wiring file.")
final class DoctorCommand extends ExampleCommand {
    @Option(names = "--keypad-pins", paramLabel = "N,...", description = "The keypad's 7 or 8 pins, in any order.")
    private @Nullable Pins pins;

    @Option(
            names = "--save",
            paramLabel = "FILE",
            description = "Save the wiring file. One that exists is replaced only if you agree.")
    private @Nullable Path save;

    @Override
    public Needs needs() {
        KeypadOptions keypad = options.keypad;
        if (pins != null) {
            KeypadCheck.checkPins(pins, options);
            if (options.isSimulated() && keypad.rows == null && keypad.columns == null) {
                wireSimulatedKeypad(pins);
            }
        }
        return new Needs()
                .bareBoard()
                .layout(keypad.columns != null && keypad.columns.count() == 4 ? Layout.MEMBRANE : Layout.PHONE);
    }

    /** The lowest pins become the rows, so that the order in which they were given tells nothing. */
    private void wireSimulatedKeypad(Pins given) {
        KeyMap<Character> keys = KeypadCheck.layoutFor(given, options).keyMap();
        List<Integer> sorted = given.numbers().stream().sorted().toList();
        options.keypad.rows = new Pins(sorted.subList(0, keys.rows()));
        options.keypad.columns = new Pins(sorted.subList(keys.rows(), keys.rows() + keys.columns()));
    }

    @Override
    public void run(Rig rig) throws InterruptedException {
        Doctor.run(rig, options, pins, save);
    }
}
