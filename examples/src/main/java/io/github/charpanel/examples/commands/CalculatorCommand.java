package io.github.charpanel.examples.commands;

import io.github.charpanel.examples.apps.Calculator;
import io.github.charpanel.examples.options.Layout;
import io.github.charpanel.examples.rig.Needs;
import io.github.charpanel.examples.rig.Rig;
import picocli.CommandLine.Command;

@Command(name = "calculator", description = "A B C D are + - x /, # is =, * is the point; a held * clears.")
final class CalculatorCommand extends ExampleCommand {
    @Override
    public Needs needs() {
        if (options.keypad.layout != null && options.keypad.layout != Layout.MEMBRANE) {
            throw new IllegalArgumentException("calculator needs the keys A to D, * and #; give --layout membrane");
        }
        return new Needs().lcd().keypad().layout(Layout.MEMBRANE);
    }

    @Override
    public void run(Rig rig) throws InterruptedException {
        new Calculator(rig.lcd(), rig.keypad(), rig::report).run();
    }
}
