package io.github.charpanel.examples.commands;

import io.github.charpanel.examples.apps.TextEntry;
import io.github.charpanel.examples.rig.Needs;
import io.github.charpanel.examples.rig.Rig;
import picocli.CommandLine.Command;

@Command(name = "text-entry", description = "Phone-style letters: # confirms, * deletes, a held 0 changes case.")
final class TextEntryCommand extends ExampleCommand {
    @Override
    public Needs needs() {
        return new Needs().lcd().keypad(TextEntry::configure);
    }

    @Override
    public void run(Rig rig) throws InterruptedException {
        TextEntry.run(rig.lcd(), rig.keypad(), rig::report);
    }
}
