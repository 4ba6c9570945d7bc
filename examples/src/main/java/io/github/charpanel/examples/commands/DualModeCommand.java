package io.github.charpanel.examples.commands;

import io.github.charpanel.examples.apps.DualMode;
import io.github.charpanel.examples.options.Pins;
import io.github.charpanel.examples.rig.Needs;
import io.github.charpanel.examples.rig.Rig;
import io.github.charpanel.keypad.Keypad;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "dual-mode", description = "A character editor: eight switches or the keypad, and four buttons.")
final class DualModeCommand extends ExampleCommand {
    @Option(
            names = "--switches",
            paramLabel = "N,...",
            description = "Eight switches to ground, lowest bit first. {switches 48} in a script.")
    private @Nullable Pins switches;

    @Option(
            names = "--mode",
            paramLabel = "N",
            description = "The switch that selects the keypad when closed. {mode} flips it.")
    private @Nullable Pins mode;

    @Option(names = "--print", paramLabel = "N", description = "The button that writes a character. {print} taps it.")
    private @Nullable Pins print;

    @Option(names = "--back", paramLabel = "N", description = "The button that moves the cursor back. {back} taps it.")
    private @Nullable Pins back;

    @Option(
            names = "--forward",
            paramLabel = "N",
            description = "The button that moves the cursor forward. {forward} taps it.")
    private @Nullable Pins forward;

    @Option(names = "--clear", paramLabel = "N", description = "The button that clears the screen. {clear} taps it.")
    private @Nullable Pins clear;

    @Override
    public Needs needs() {
        return new Needs()
                .lcd()
                .keypad()
                .switchBank("switches", 's', switches)
                .toggle("mode", 'm', mode)
                .button("print", 'p', print)
                .button("back", '<', back)
                .button("forward", '>', forward)
                .button("clear", 'x', clear);
    }

    @Override
    public void run(Rig rig) throws InterruptedException {
        Keypad<String> controls =
                rig.contacts(DualMode.CONTROLS, "switches", "mode", "print", "back", "forward", "clear");
        new DualMode(rig.lcd(), rig.keypad(), controls).run();
    }
}
