package io.github.charpanel.panel.hookup;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.I2cDevice;
import io.github.charpanel.panel.file.I2cPlace;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Which of the addresses where LCD backpacks live answer on one bus.
 *
 * @param problem why no address of the bus could be opened, with the remedy
 */
public record BackpackSearch(int bus, List<I2cPlace> answering, List<I2cPlace> taken, Optional<String> problem) {
    /** The address of controllers with their own I2C port. They cannot be read, and trying can lock one up. */
    private static final int NEVER_READ = 0x3E;

    private static final List<Integer> ADDRESSES = IntStream.concat(
                    IntStream.rangeClosed(0x20, 0x27), IntStream.rangeClosed(0x38, 0x3F))
            .filter(address -> address != NEVER_READ)
            .boxed()
            .toList();

    /** Reads one byte from each address, which changes no output of a PCF8574, MCP23008 or MCP23017. */
    public static BackpackSearch on(Board board, int bus) {
        List<I2cPlace> answering = new ArrayList<>();
        List<I2cPlace> taken = new ArrayList<>();
        String refusal = "";
        for (int address : ADDRESSES) {
            try (I2cDevice device = board.i2c("backpack search", bus, address)) {
                if (answers(device)) {
                    answering.add(new I2cPlace(bus, address));
                }
            } catch (DeviceException refused) {
                if (refused.isBoardClosed()) {
                    throw refused;
                }
                taken.add(new I2cPlace(bus, address));
                // What follows the role and place is true of the whole bus, if every address is refused.
                refusal = String.valueOf(refused.getMessage()).replaceFirst("^.*?: ", "");
            }
        }
        return taken.size() == ADDRESSES.size()
                ? new BackpackSearch(bus, List.of(), List.of(), Optional.of(refusal))
                : new BackpackSearch(bus, answering, taken, Optional.empty());
    }

    /** Returns whether a search looks at this place's address. */
    public static boolean probes(I2cPlace place) {
        return ADDRESSES.contains(place.address());
    }

    private static boolean answers(I2cDevice device) {
        try {
            device.read(new byte[1], 1);
            return true;
        } catch (DeviceException silent) {
            if (silent.isBoardClosed()) {
                throw silent;
            }
            return false;
        }
    }

    /** Returns what to try instead of a place that failed, unless its failure had some other cause than silence. */
    Optional<String> adviceFor(I2cPlace failed) {
        if (problem.isPresent() || answering.contains(failed) || taken.contains(failed)) {
            return Optional.empty();
        }
        if (answering.isEmpty()) {
            return Optional.of("No other backpack address answers on i2c-" + bus + " (0x3e is not probed).");
        }
        return Optional.of("Of the backpack addresses, %s %s; try `i2c = %s`"
                .formatted(addresses(answering), answering.size() == 1 ? "answers" : "answer", answering.get(0)));
    }

    /** Lists the addresses of some places: {@code 0x20, 0x27}. */
    public static String addresses(List<I2cPlace> places) {
        return places.stream()
                .map(place -> "0x" + Integer.toHexString(place.address()))
                .collect(Collectors.joining(", "));
    }
}
