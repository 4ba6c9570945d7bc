package io.github.charpanel.examples.commands;

import io.github.charpanel.examples.apps.Keys;
import io.github.charpanel.examples.rig.Needs;
import io.github.charpanel.examples.rig.Rig;
import picocli.CommandLine.Command;

@Command(name = "keys", description = "Prints key events, and shows each key's patterns.")
final class KeysCommand extends ExampleCommand {
    @Override
    public Needs needs() {
        return new Needs().lcdIfWired().keypad(Keys::configure);
    }

    @Override
    public void run(Rig rig) throws InterruptedException {
        Keys.run(rig.keypad(), rig.lcdIfWired(), rig::report);
    }
}
