package io.github.charpanel.examples.commands;

import io.github.charpanel.examples.apps.Stickman;
import io.github.charpanel.examples.rig.Needs;
import io.github.charpanel.examples.rig.Rig;
import picocli.CommandLine.Command;

@Command(name = "stickman", description = "A figure that walks across, animated through glyphs.")
final class StickmanCommand extends ExampleCommand {
    @Override
    public Needs needs() {
        return new Needs().lcd();
    }

    @Override
    public void run(Rig rig) throws InterruptedException {
        Stickman.run(rig.lcd(), rig.clock());
    }
}
