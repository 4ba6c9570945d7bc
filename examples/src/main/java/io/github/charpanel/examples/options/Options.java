package io.github.charpanel.examples.options;

import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that every example takes. Null means not given. */
public final class Options {
    /** The board. */
    @Option(
            names = "--board",
            paramLabel = "NAME",
            description = "simulator (default), which wires itself as the other options say, or diozero.")
    public BoardKind board = BoardKind.SIMULATOR;

    /** The LCD's options. */
    @Mixin
    public LcdOptions lcd = new LcdOptions();

    /** The keypad's options. */
    @Mixin
    public KeypadOptions keypad = new KeypadOptions();

    /** The wiring file. */
    @Option(
            names = "--wiring",
            paramLabel = "FILE",
            description = "The same options as 'name = value' lines; the command line wins.")
    public @Nullable Path wiring;

    /** When to stop. */
    @Option(names = "--seconds", paramLabel = "N", description = "Stop after that long.")
    public @Nullable Duration seconds;

    /** The key script. */
    @Option(
            names = "--keys",
            paramLabel = "SCRIPT",
            description =
                    "Simulator: tap these keys, then stop. A comma waits 1.5 s; {down 7} and {up 7} hold and release.")
    public @Nullable String keys;

    /** Where to save a picture. */
    @Option(
            names = "--snapshot",
            paramLabel = "FILE.svg",
            description = "Simulator: save a picture of the last screen.")
    public @Nullable Path snapshot;

    /** Whether to show stack traces and warnings. */
    @Option(names = "--verbose", description = "Show stack traces, and Diozero's warnings.")
    public boolean verbose;

    /** Whether help was asked for. */
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    public boolean help;

    /** Returns whether the board is the simulator. */
    public boolean isSimulated() {
        return board == BoardKind.SIMULATOR;
    }
}
