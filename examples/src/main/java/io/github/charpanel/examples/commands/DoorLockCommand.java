package io.github.charpanel.examples.commands;

import io.github.charpanel.examples.apps.DoorLock;
import io.github.charpanel.examples.options.Pins;
import io.github.charpanel.examples.rig.Needs;
import io.github.charpanel.examples.rig.Rig;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "door-lock", description = "A code lock with a strike, a buzzer and a lockout; needs --pin.")
final class DoorLockCommand extends ExampleCommand {
    @Option(
            names = "--pin",
            paramLabel = "DIGITS",
            description = "The code. In a wiring file, other users' ps cannot see it.")
    private @Nullable String code;

    @Option(names = "--strike", paramLabel = "N", description = "The strike's pin, high for open.")
    private @Nullable Pins strike;

    @Option(names = "--buzzer", paramLabel = "N", description = "The buzzer's pin, high for on.")
    private @Nullable Pins buzzer;

    @Override
    public Needs needs() {
        if (code == null) {
            throw new IllegalArgumentException(
                    "--pin is missing; give the code that opens the door, such as --pin 0420");
        }
        if (!code.matches("[0-9]{1,32}")) {
            // What was given may be nearly the code, so it is not repeated.
            throw new IllegalArgumentException("--pin could never be typed; give 1 to 32 digits and nothing else");
        }
        return new Needs().lcd().healing().keypad().output("strike", strike).output("buzzer", buzzer);
    }

    @Override
    public void run(Rig rig) throws InterruptedException {
        new DoorLock(rig.lcd(), rig.keypad(), rig.output("strike"), rig.output("buzzer"), rig::report)
                .run(Objects.requireNonNull(code));
    }
}
