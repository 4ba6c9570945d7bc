package io.github.charpanel.examples.commands;

import io.github.charpanel.examples.apps.PleaseEnter;
import io.github.charpanel.examples.rig.Needs;
import io.github.charpanel.examples.rig.Rig;
import picocli.CommandLine.Command;

@Command(name = "please-enter", description = "The basic prompt: digits, # to confirm, * to clear.")
final class PleaseEnterCommand extends ExampleCommand {
    @Override
    public Needs needs() {
        return new Needs().lcd().keypad();
    }

    @Override
    public void run(Rig rig) throws InterruptedException {
        PleaseEnter.run(rig.lcd(), rig.keypad(), rig::report);
    }
}
