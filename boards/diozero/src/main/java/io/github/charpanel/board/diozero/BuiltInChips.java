package io.github.charpanel.board.diozero;

import com.diozero.api.GpioEventTrigger;
import com.diozero.api.GpioPullUpDown;
import com.diozero.api.PinInfo;
import com.diozero.internal.provider.builtin.DefaultDeviceFactory;
import com.diozero.internal.provider.builtin.NativeGpioInputDevice;
import com.diozero.internal.provider.builtin.NativeGpioOutputDevice;
import com.diozero.internal.provider.builtin.gpio.GpioChip;
import com.diozero.internal.provider.builtin.gpio.GpioLine;
import com.diozero.internal.spi.GpioDigitalInputDeviceInterface;
import com.diozero.internal.spi.GpioDigitalOutputDeviceInterface;
import com.diozero.sbc.BoardInfo;
import com.diozero.sbc.BoardPinInfo;
import io.github.charpanel.board.claims.PinNumbers;
import io.github.charpanel.board.kernel.DeviceFiles;
import io.github.charpanel.board.kernel.GpioLines;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The chips behind Diozero's built-in provider, whose table of pins lacks unnamed lines and can name the wrong chip. */
final class BuiltInChips implements AutoCloseable {
    private static final String RASPBERRY_PI = "raspberrypi";

    private final DefaultDeviceFactory factory;
    private final Map<Integer, GpioChip> chips = new TreeMap<>();
    private @Nullable GpioLines lines;
    private boolean closed;

    BuiltInChips(DefaultDeviceFactory factory) {
        this.factory = factory;
    }

    /** Looks again while any chip is missing, as permissions may come late in a boot. */
    synchronized GpioLines lines() {
        if (lines == null || (!lines.isComplete() && !closed)) {
            lines = read();
        }
        return lines;
    }

    private GpioLines read() {
        DeviceFiles files = DeviceFiles.LOCAL;
        for (int number : files.gpioChips()) {
            // Asked first, because Diozero's native code prints its own error.
            if (!closed && !chips.containsKey(number) && files.isPermitted("gpiochip" + number)) {
                GpioChip chip = GpioChip.openChip(number);
                if (chip != null && chips.putIfAbsent(chip.getChipId(), chip) != null) {
                    // Raspberry Pi OS gives one chip two files.
                    BuiltInLines.close(chip);
                }
            }
        }
        List<io.github.charpanel.board.GpioChip> found = new ArrayList<>();
        for (GpioChip chip : chips.values()) {
            List<String> names = new ArrayList<>();
            for (GpioLine line : chip.getLines()) {
                names.add(line.getName().strip());
            }
            found.add(new io.github.charpanel.board.GpioChip(chip.getChipId(), chip.getLabel(), names));
        }
        boolean known = factory.getBoardInfo().isRecognised();
        return new GpioLines(found, files.gpioProblem(), known ? table() : Map.of(), known ? Map.of() : table());
    }

    private Map<Integer, Integer> table() {
        BoardInfo board = factory.getBoardInfo();
        Map<Integer, Integer> table = new HashMap<>();
        for (PinInfo pin : board.getGpioPins()) {
            GpioChip chip = chips.get(pin.getChip());
            // A Pi's header is found by its label. Of the table, only the firmware's own expander is reliable.
            if (chip != null
                    && pin.getLineOffset() >= 0
                    && (!RASPBERRY_PI.equals(board.getMake()) || chip.getLabel().startsWith(RASPBERRY_PI))) {
                table.put(pin.getDeviceNumber(), PinNumbers.ofLine(pin.getChip(), pin.getLineOffset()));
            }
        }
        return table;
    }

    /** Returns Diozero's own entry for a pin if that leads to this line, and otherwise one that does. */
    PinInfo pinInfo(int gpio, int line) {
        int chip = PinNumbers.chip(line);
        int offset = PinNumbers.offset(line);
        PinInfo listed = factory.getBoardInfo().getGpios().get(gpio);
        if (listed != null && listed.getChip() == chip && listed.getLineOffset() == offset) {
            return listed;
        }
        int none = PinInfo.NOT_DEFINED;
        return new PinInfo(
                BoardPinInfo.GPIO_KEY_PREFIX,
                PinInfo.DEFAULT_HEADER,
                line,
                none,
                chip + ":" + offset,
                PinInfo.DIGITAL_IN_OUT,
                none,
                chip,
                offset);
    }

    // An unlisted line has an invented GPIO number, which would select wrong registers. So these two map no memory.

    GpioDigitalInputDeviceInterface unlistedInput(PinInfo pin, GpioPullUpDown pull) {
        return factory.registerPinDevice(
                pin,
                key -> new NativeGpioInputDevice(factory, key, chipOf(pin), pin, pull, GpioEventTrigger.BOTH, null));
    }

    GpioDigitalOutputDeviceInterface unlistedOutput(PinInfo pin, boolean high) {
        return factory.registerPinDevice(
                pin, key -> new NativeGpioOutputDevice(factory, key, chipOf(pin), pin, high, null));
    }

    private synchronized GpioChip chipOf(PinInfo pin) {
        return Objects.requireNonNull(chips.get(pin.getChip()));
    }

    /** Returns the label of whoever holds a line just now. Diozero's error numbers cannot tell that anyone does. */
    static Optional<String> consumer(PinInfo pin) {
        GpioChip chip = GpioChip.openChip(pin.getChip());
        if (chip == null) {
            return Optional.of("");
        }
        GpioLine line = chip.getLineByOffset(pin.getLineOffset());
        BuiltInLines.close(chip);
        return line.isReserved() ? Optional.of(Objects.requireNonNullElse(line.getConsumer(), "")) : Optional.empty();
    }

    @Override
    public synchronized void close() {
        closed = true;
        for (GpioChip chip : chips.values()) {
            BuiltInLines.close(chip);
        }
        chips.clear();
    }
}
