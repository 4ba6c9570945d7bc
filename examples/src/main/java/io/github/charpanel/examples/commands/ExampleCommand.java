package io.github.charpanel.examples.commands;

import io.github.charpanel.examples.options.Options;
import io.github.charpanel.examples.rig.Needs;
import io.github.charpanel.examples.rig.Rig;
import picocli.CommandLine.Mixin;

/**
 * Joins an example to the command line. A subclass is named by its {@code @Command}, and listed in {@link Catalogue}.
 *
 * <p>Its own {@code @Option} fields may also be set by a wiring file, which is read after the command line. So none is
 * marked as required: {@link #needs()} refuses what is missing. A field has a type that {@link
 * io.github.charpanel.examples.options.Values} reads, or a converter that throws {@link IllegalArgumentException}.
 */
public abstract class ExampleCommand {
    @Mixin
    Options options = new Options();

    /** Returns the options that all examples share. */
    public final Options options() {
        return options;
    }

    /** Says what the example uses, or throws an {@link IllegalArgumentException} about its options. No pin has moved. */
    public abstract Needs needs();

    /**
     * Runs the example. It is stopped by an interrupt, or at the end of a key script by its keypads closing; it should
     * let either exception pass.
     */
    public abstract void run(Rig rig) throws InterruptedException;
}
