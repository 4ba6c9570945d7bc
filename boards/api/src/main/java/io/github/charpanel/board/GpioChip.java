package io.github.charpanel.board;

import java.util.List;
import java.util.Objects;

/** One of a board's GPIO controllers, as {@code gpioinfo} lists it. Immutable. */
public final class GpioChip {
    private final int number;
    private final String label;
    private final List<String> lineNames;

    /** Describes a chip, for an implementation of {@link Board#gpioChips()}. */
    public GpioChip(int number, String label, List<String> lineNames) {
        this.number = number;
        this.label = Objects.requireNonNull(label, "label");
        this.lineNames = List.copyOf(lineNames);
    }

    /** Returns the N of {@code /dev/gpiochipN}, which can change with the kernel. */
    public int number() {
        return number;
    }

    /** Returns the label, such as {@code pinctrl-rp1}, which stays. */
    public String label() {
        return label;
    }

    /** Returns the name of every line, by its offset on the chip. A line that has none has an empty one. */
    public List<String> lineNames() {
        return lineNames;
    }

    /** Returns, for example, {@code gpiochip0 [pinctrl-rp1] (54 lines)}. */
    @Override
    public String toString() {
        return "gpiochip" + number + " [" + label + "] (" + lineNames.size() + " lines)";
    }
}
