package io.github.charpanel.examples.options;

import io.github.charpanel.keypad.Polarity;
import io.github.charpanel.keypad.Scan;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that describe the keypad. Null means not given. */
public final class KeypadOptions {
    /** The pins of the rows. */
    @Option(names = "--rows", paramLabel = "N,...", description = "The keypad's row pins, from the top.")
    public @Nullable Pins rows;

    /** The pins of the columns. */
    @Option(names = "--columns", paramLabel = "N,...", description = "Its column pins, from the left.")
    public @Nullable Pins columns;

    /** Which key lies where. */
    @Option(
            names = "--layout",
            paramLabel = "NAME",
            description = "phone, membrane, pmod, hex or hex-reversed; default phone, unless the example needs 4x4.")
    public @Nullable Layout layout;

    /** The technique. */
    @Option(names = "--scan", paramLabel = "NAME", description = "row-drive (default), column-drive or reversal.")
    public Scan scan = Scan.ROW_DRIVE;

    /** Whether the lines are active high. */
    @Option(names = "--active-high", description = "Drive the lines high, against pull-downs.")
    public boolean activeHigh;

    /** Returns the active level. */
    public Polarity polarity() {
        return activeHigh ? Polarity.ACTIVE_HIGH : Polarity.ACTIVE_LOW;
    }
}
