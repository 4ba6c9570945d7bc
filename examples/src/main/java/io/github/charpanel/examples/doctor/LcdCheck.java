package io.github.charpanel.examples.doctor;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.lcd.Geometry;
import io.github.charpanel.lcd.Lcd;
import io.github.charpanel.panel.Wiring;
import io.github.charpanel.panel.file.BackpackKind;
import io.github.charpanel.panel.file.I2cPlace;
import io.github.charpanel.panel.file.Values;
import io.github.charpanel.panel.hookup.BackpackSearch;
import io.github.charpanel.panel.hookup.LcdConnection;
import io.github.charpanel.panel.hookup.LcdHookup;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Finds the LCD and has the user judge a test pattern. It writes only where it was told or allowed to. */
final class LcdCheck {
    private static final int LAST_MCP230XX_ADDRESS = 0x27;

    private final Board board;
    private final Wiring options;
    private final LcdHookup given;
    private final Conversation talk;

    LcdCheck(Board board, Wiring options, LcdHookup given, Conversation talk) {
        this.board = board;
        this.options = options;
        this.given = given;
        this.talk = talk;
    }

    Optional<LcdHookup> run() throws InterruptedException {
        List<LcdConnection> candidates = candidates(searchBuses());
        if (candidates.isEmpty()) {
            talk.tell("""
                    No LCD was found. Check its power, and that SDA and SCL are not swapped.
                    For an LCD on pins, give --rs, --e and --data. Address 0x3e is never probed:
                    for a module with its own I2C port, give --controller aip31068 or st7032.""");
            return Optional.empty();
        }
        return talk.canAsk() ? tryInTurn(candidates) : Optional.of(takeOnTrust(candidates.get(0)));
    }

    private List<I2cPlace> searchBuses() {
        List<Integer> listed = board.i2cBuses();
        talk.tell("I2C buses: "
                + (listed.isEmpty()
                        ? "none"
                        : listed.stream().map(bus -> "i2c-" + bus).collect(Collectors.joining(", "))));
        // The expected bus comes first, and if it is missing the board says how to get it.
        Set<Integer> buses = new LinkedHashSet<>();
        if (given.connection() instanceof LcdConnection.OnI2c i2c) {
            buses.add(i2c.place().bus());
        }
        buses.addAll(listed);
        List<I2cPlace> answering = new ArrayList<>();
        for (int bus : buses) {
            BackpackSearch search = BackpackSearch.on(board, bus);
            talk.tell("i2c-" + bus + ": " + describe(search));
            answering.addAll(search.answering());
        }
        return answering;
    }

    private static String describe(BackpackSearch search) {
        String found = search.answering().isEmpty()
                ? "no backpack address answers"
                : "found " + BackpackSearch.addresses(search.answering());
        String taken =
                search.taken().isEmpty() ? "" : "; in use by a driver: " + BackpackSearch.addresses(search.taken());
        return search.problem().orElse(found + taken);
    }

    private List<LcdConnection> candidates(List<I2cPlace> answering) {
        if (!(given.connection() instanceof LcdConnection.OnI2c i2c) || !BackpackSearch.probes(i2c.place())) {
            return List.of(given.connection());
        }
        Optional<I2cPlace> keypad = options.get("keypad-expander").map(Values::expanderPlace);
        return answering.stream()
                .filter(place -> !keypad.equals(Optional.of(place)))
                .sorted(Comparator.comparing(place -> !place.equals(i2c.place())))
                .<LcdConnection>map(place -> new LcdConnection.OnI2c(i2c.backpack(), place, i2c.hertz()))
                .toList();
    }

    private LcdHookup takeOnTrust(LcdConnection connection) throws InterruptedException {
        LcdHookup hookup = given.with(given.size(), connection);
        boolean named = Doctor.isSimulated(options)
                || options.get("i2c").isPresent()
                || options.get("controller").isPresent()
                || options.get("buttons").orElse("").equals("plate")
                || !(connection instanceof LcdConnection.OnI2c);
        if (named && connection.equals(given.connection())) {
            showPattern(hookup);
            talk.tell("A test pattern is on the LCD " + where(connection) + ".\n" + TestPattern.GUIDE);
        } else {
            // The same chips also switch relays.
            talk.tell("Nothing was written to the device " + where(connection)
                    + ". If it is the LCD, name it with --i2c\n"
                    + "for a test pattern, or run the doctor in a terminal.");
        }
        return hookup;
    }

    private Optional<LcdHookup> tryInTurn(List<LcdConnection> candidates) throws InterruptedException {
        for (LcdConnection connection : candidates) {
            if (talk.confirm("Show a test pattern " + where(connection) + "?", true)) {
                Optional<LcdHookup> found = tryPinMaps(connection, askSize());
                if (found.isPresent()) {
                    return found;
                }
            }
        }
        talk.tell("No LCD was confirmed.");
        return Optional.empty();
    }

    private Geometry askSize() throws InterruptedException {
        if (options.get("size").isPresent() || Doctor.isSimulated(options)) {
            return given.size();
        }
        Function<String, Geometry> reader = text -> {
            Geometry size = Values.size(text);
            if (size.controllers() > 1) {
                throw new IllegalArgumentException(
                        "A " + size + " has two E lines; start again with --size and --e N,N.");
            }
            return size;
        };
        return talk.ask("How many columns and rows has it? [16x2]", reader).orElse(given.size());
    }

    private Optional<LcdHookup> tryPinMaps(LcdConnection first, Geometry size) throws InterruptedException {
        talk.tell(TestPattern.GUIDE);
        if (looksRight(given.with(size, first))) {
            return Optional.of(given.with(size, first));
        }
        for (LcdConnection.OnI2c other : otherPinMaps(first)) {
            if (talk.confirm("Try the pin map of the " + Values.name(other.backpack()) + " backpack?", true)) {
                if (looksRight(given.with(size, other))) {
                    return Optional.of(given.with(size, other));
                }
            }
        }
        return Optional.empty();
    }

    private static List<LcdConnection.OnI2c> otherPinMaps(LcdConnection tried) {
        if (!(tried instanceof LcdConnection.OnI2c i2c) || i2c.backpack() == BackpackKind.NATIVE_I2C) {
            return List.of();
        }
        return Arrays.stream(BackpackKind.values())
                .filter(kind ->
                        kind != i2c.backpack() && kind != BackpackKind.NATIVE_I2C && kind != BackpackKind.ADAFRUIT_SPI)
                .filter(kind -> kind.isPcf8574() || i2c.place().address() <= LAST_MCP230XX_ADDRESS)
                .map(kind -> new LcdConnection.OnI2c(kind, i2c.place(), i2c.hertz()))
                .toList();
    }

    private boolean looksRight(LcdHookup hookup) throws InterruptedException {
        try {
            showPattern(hookup);
        } catch (DeviceException fault) {
            if (fault.isBoardClosed()) {
                throw fault;
            }
            talk.tell(fault);
            return false;
        } finally {
            if (board instanceof SimulatedBoard simulated
                    && !hookup.connection().equals(given.connection())) {
                // A wrong pin map is bound to break the LCD's rules, and trying one is what was asked for.
                simulated.clearFaults();
            }
        }
        return talk.confirm("Does it look right?", true);
    }

    private void showPattern(LcdHookup hookup) throws InterruptedException {
        try (Lcd lcd = hookup.open(board, hookup.builder(board).onFault(talk::tell))) {
            TestPattern.show(lcd, board.clock());
        }
    }

    private static String where(LcdConnection connection) {
        if (connection instanceof LcdConnection.OnSpi spi) {
            return "on SPI " + spi.bus() + ":" + spi.chipSelect();
        }
        return connection instanceof LcdConnection.OnI2c i2c ? "at " + i2c.place() : "on the given pins";
    }
}
