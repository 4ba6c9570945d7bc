package io.github.charpanel.board.simulator;

import io.github.charpanel.board.simulator.circuit.Circuit;
import io.github.charpanel.board.simulator.lcd.ActivityLog;
import io.github.charpanel.board.simulator.lcd.Controller;
import io.github.charpanel.board.simulator.lcd.GlassLayout;
import io.github.charpanel.board.simulator.lcd.LcdPort;
import io.github.charpanel.board.simulator.lcd.Registers;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** An LCD, seen from the front and from inside. Only its pins or its bus can write to it. Thread-safe. */
public final class SimulatedLcd {
    private final Circuit circuit;
    private final GlassLayout layout;
    private final SimulatedRom rom;
    private final List<Controller> controllers;
    private final LcdPort port;
    private final ActivityLog activity;

    SimulatedLcd(
            Circuit circuit,
            GlassLayout layout,
            SimulatedRom rom,
            List<Controller> controllers,
            LcdPort port,
            ActivityLog activity) {
        this.circuit = circuit;
        this.layout = layout;
        this.rom = rom;
        this.controllers = controllers;
        this.port = port;
        this.activity = activity;
    }

    /**
     * Returns what the display shows, each row at full width, decoded as {@link SimulatedRom} says. A glyph from CGRAM is
     * its slot as a subscript digit, {@code ₀} to {@code ₇} (U+2080 to U+2087). A display that is off is all spaces.
     */
    public List<String> rows() {
        return cells().stream()
                .map(row -> row.stream().map(GlassCell::text).collect(Collectors.joining()))
                .toList();
    }

    /** Returns every cell, row by row, all from the same instant. */
    public List<List<GlassCell>> cells() {
        return circuit.get(() -> IntStream.range(0, layout.rows)
                .mapToObj(row -> IntStream.range(0, layout.columns)
                        .mapToObj(column -> cellAt(row, column))
                        .toList())
                .toList());
    }

    /** Returns one cell. Rows and columns count from 0. */
    public GlassCell cell(int row, int column) {
        if (row < 0 || row >= layout.rows || column < 0 || column >= layout.columns) {
            throw new IllegalArgumentException("No cell is at (%d, %d); rows run from 0 to %d and columns from 0 to %d"
                    .formatted(row, column, layout.rows - 1, layout.columns - 1));
        }
        return circuit.get(() -> cellAt(row, column));
    }

    /** Returns the cells where a cursor shows: none if it is off or outside the display, and at most one a controller. */
    public List<GlassCell> cursors() {
        return cells().stream()
                .flatMap(List::stream)
                .filter(cell -> cell.isUnderlined() || cell.isBlinking())
                .toList();
    }

    /** Returns whether any backlight is lit. One that is not wired to a pin always is. */
    public boolean isBacklightOn() {
        return backlightColor() != 0;
    }

    /** Returns the backlight as 0xRRGGBB. A plain one is 0xFFFFFF or 0. */
    public int backlightColor() {
        return circuit.get(port::light);
    }

    /**
     * Returns a picture of the module as an SVG document, dot by dot. Save it with {@code Files.writeString}, or nest it
     * in another. A ROM character that has no {@linkplain GlassCell#dots() dots} is set as text.
     */
    public String toSvg() {
        return circuit.get(() -> SvgPicture.of(this));
    }

    /** Returns the state of the only controller, or of the upper one. */
    public LcdRegisters registers() {
        return registers(0);
    }

    /** Returns the state of controller 0, or of controller 1, which has the lower half of a panel such as a 40x4. */
    public LcdRegisters registers(int controller) {
        checkController(controller);
        return circuit.get(
                () -> new LcdRegisters(controllers.get(controller).registers().view(), port.isMidByte(controller)));
    }

    /** Returns what the LCD has executed. */
    public LcdActivity activity() {
        return circuit.get(() -> new LcdActivity(activity.view()));
    }

    /** Forgets what the LCD has executed. */
    public void resetActivity() {
        circuit.change(now -> activity.reset());
    }

    /** Cuts the power of the LCD and its expander and restores it at once. The power-up time begins again. */
    public void powerCycle() {
        circuit.change(port::powerOn);
    }

    /**
     * Puts a spike on E, which the controller takes as a pulse with the other pins as they stand. The spike is no fault,
     * but the program's next bytes may be, as the two are now out of step.
     *
     * @throws IllegalStateException if the LCD has its own I2C, and so no E
     */
    public void strayPulse() {
        strayPulse(0);
    }

    /** Like {@link #strayPulse()}, on the E of controller 0 or 1. */
    public void strayPulse(int controller) {
        checkController(controller);
        circuit.change(now -> port.strayPulse(controller, now));
    }

    /** Returns the rows, one a line, between bars. */
    @Override
    public String toString() {
        return rows().stream().collect(Collectors.joining("|\n|", "|", "|"));
    }

    private GlassCell cellAt(int row, int column) {
        Registers registers = controllers.get(layout.controllerOf(row)).registers();
        return new GlassCell(row, column, registers.cell(layout.addressOf(row, column)), rom);
    }

    private void checkController(int controller) {
        if (controller < 0 || controller >= controllers.size()) {
            throw new IllegalArgumentException("This LCD has no controller " + controller + "; it has "
                    + (controllers.size() == 1 ? "only 0" : "0 and 1"));
        }
    }
}
