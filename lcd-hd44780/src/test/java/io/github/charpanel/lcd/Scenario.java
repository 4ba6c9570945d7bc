package io.github.charpanel.lcd;

import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.board.simulator.SimulatedBoardBuilder;
import io.github.charpanel.board.simulator.SimulatedChip;
import io.github.charpanel.board.simulator.SimulatedLcd;
import io.github.charpanel.board.simulator.SimulatedLcdBuilder;
import io.github.charpanel.board.simulator.SimulatedRom;
import io.github.charpanel.lcd.bus.LcdBus;
import io.github.charpanel.lcd.controller.Profile;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** A random choice of bus, clock, geometry, controller, options and starting state, built on a simulated board. */
final class Scenario {
    private static final Map<SimulatedChip, Profile> PROFILES = Map.of(
            SimulatedChip.HD44780U, Profile.HD44780U,
            SimulatedChip.ST7066U, Profile.ST7066U,
            SimulatedChip.SPLC780D, Profile.SPLC780D,
            SimulatedChip.KS0066, Profile.KS0066,
            SimulatedChip.WS0010, Profile.WS0010,
            SimulatedChip.AIP31068, Profile.AIP31068,
            SimulatedChip.ST7032, Profile.ST7032);

    final LcdWiring wiring;
    final SimulatedChip chip;
    final SimulatedBoard board;
    final SimulatedLcd panel;
    final LcdBus bus;
    final LcdBuilder builder;
    final Wrap wrap;
    final boolean scrolling;
    final boolean twoLines;
    private final Random random;
    private final StringBuilder description = new StringBuilder();

    Scenario(LcdWiring wiring, Random random) {
        this.wiring = wiring;
        this.random = random;
        SimulatedBoardBuilder boards = SimulatedBoard.builder().spi(0, 0).i2cClock(pick("Hz", 100_000, 400_000));
        board = (pick("clock hidden", false, true) ? boards.hideI2cClock() : boards).open();
        List<SimulatedChip> chips = List.of(SimulatedChip.values());
        chip = pick("chip", wiring == LcdWiring.NATIVE ? chips.subList(5, 7) : chips.subList(0, 5));

        int rows = wiring.hasTwoControllers() ? 4 : pick("rows", 1, 2, 4);
        List<Integer> widths = List.of(8, 16, 20, 24, 32, 40);
        int columns = pick(
                "columns",
                rows < 4 ? widths : wiring.hasTwoControllers() ? widths.subList(3, 6) : widths.subList(0, 3));
        SimulatedLcdBuilder part = board.lcd(columns, rows).chip(chip);
        Geometry geometry = Geometry.of(columns, rows);
        twoLines = rows > 1 || pick("split", false, true);
        if (rows == 1) {
            geometry = twoLines ? Geometry.split(columns) : Geometry.linear(columns);
            part = twoLines ? part.split() : part.linear();
        } else if (rows == 2 && columns < 32 && pick("custom", false, false, true)) {
            geometry = Geometry.custom(columns, 0x45, 0x03);
            part.rowAddresses(0x45, 0x03);
        }
        boolean european = pick("A02", false, true);
        panel = wiring.attach(startingState(part.rom(european ? SimulatedRom.A02 : SimulatedRom.A00)));

        bus = wiring.bus(board, pick("cap", 8192, 8192, 32, 5, 2));
        wrap = pick("wrap", Wrap.CHARACTER, Wrap.CLIP);
        scrolling = pick("scrolling", true, false);
        builder = Lcd.builder(bus, geometry)
                .profile(PROFILES.get(chip))
                .rom(european ? Rom.A02 : Rom.A00)
                .wrap(wrap)
                .scrolling(scrolling);
        switch (bus.canRead() ? pick("reading", "none", "none", "busy flag", "read back") : "none") {
            case "busy flag" -> builder.busyFlag();
            case "read back" -> builder.readBack();
            default -> {}
        }
        if (!twoLines && chip != SimulatedChip.ST7032 && pick("tall", false, true)) {
            builder.tallFont();
        }
    }

    private SimulatedLcdBuilder startingState(SimulatedLcdBuilder part) {
        int states = wiring == LcdWiring.NATIVE ? 2 : 4;
        return switch (pick(
                "start", List.of("power-on", "8-bit", "4-bit", "mid-byte").subList(0, states))) {
            case "8-bit" -> part.junk(random.nextLong()).startIn8BitMode();
            case "4-bit" -> part.junk(random.nextLong()).startIn4BitMode();
            case "mid-byte" -> part.junk(random.nextLong()).startMidByte(random.nextInt(16));
            default -> part;
        };
    }

    int lineLength() {
        return (chip == SimulatedChip.WS0010 ? 64 : 40) * (twoLines ? 1 : 2);
    }

    @SafeVarargs
    private <T> T pick(String name, T... choices) {
        return pick(name, List.of(choices));
    }

    private <T> T pick(String name, List<T> choices) {
        T choice = choices.get(random.nextInt(choices.size()));
        description.append(", ").append(name).append(' ').append(choice);
        return choice;
    }

    @Override
    public String toString() {
        return wiring + description.toString();
    }
}
