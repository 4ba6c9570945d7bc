package io.github.charpanel.examples.commands;

import io.github.charpanel.examples.apps.Glyphs;
import io.github.charpanel.examples.rig.Needs;
import io.github.charpanel.examples.rig.Rig;
import picocli.CommandLine.Command;

@Command(name = "glyphs", description = "An Arabic word, drawn letters and the character ROM.")
final class GlyphsCommand extends ExampleCommand {
    @Override
    public Needs needs() {
        return new Needs().lcd();
    }

    @Override
    public void run(Rig rig) throws InterruptedException {
        Glyphs.run(rig.lcd(), rig.clock());
    }
}
