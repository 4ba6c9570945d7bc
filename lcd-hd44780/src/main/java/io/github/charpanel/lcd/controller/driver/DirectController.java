package io.github.charpanel.lcd.controller.driver;

import io.github.charpanel.lcd.bus.LcdBus;
import io.github.charpanel.lcd.controller.Controller;
import io.github.charpanel.lcd.controller.Profile;
import java.util.function.IntSupplier;

/** Sends instructions as they are given, and once they have arrived wants what they do, so that a repair restores it. */
public final class DirectController implements Controller {
    /** Whoever else writes to the panel, told of each direct use. */
    public interface Owner {
        /** Sends whatever is still to be sent. */
        default void beforeDirectUse() {}

        /** Takes note that a DDRAM address was written, even if with the code that it had. */
        default void ddramWritten(int controller, int address) {}

        /** Takes note of what is now wanted. */
        default void afterDirectUse() {}

        /** Does whatever closing the controller means. */
        void closeController();
    }

    private final Driver driver;
    private final Reconciler controller;
    private final Chip chip;
    private final ChipState wanted;
    private final Owner owner;

    /** Gives direct use of one of a panel's controllers. */
    public DirectController(Driver driver, int index, Owner owner) {
        this.driver = driver;
        this.controller = driver.controller(index);
        this.chip = controller.chip;
        this.wanted = controller.wanted;
        this.owner = owner;
    }

    /** Opens a controller that has no text layer. */
    public static Controller open(LcdBus bus, Profile profile) {
        if (bus.controllers() != 1) {
            throw new IllegalArgumentException(
                    "This bus has " + bus.controllers() + " controllers: open an Lcd, and ask it for each");
        }
        int function = Instructions.functionSet(bus.dataLines() == 8, true, false);
        Driver driver = new Driver(bus, (ChipProfile) profile, function, false);
        driver.claim();
        try {
            driver.connect(true);
            driver.start(false);
        } catch (Throwable e) {
            driver.close();
            throw e;
        }
        return new DirectController(driver, 0, driver::close);
    }

    @Override
    public void clear() {
        execute(Instructions.CLEAR);
    }

    @Override
    public void home() {
        execute(Instructions.HOME);
    }

    @Override
    public void entryMode(boolean increment, boolean shift) {
        execute(Instructions.entryMode(increment, shift));
    }

    @Override
    public void displayControl(boolean display, boolean cursor, boolean blink) {
        execute(Instructions.displayControl(display, cursor, blink));
    }

    @Override
    public void shiftCursor(boolean right) {
        execute(Instructions.shift(false, right));
    }

    @Override
    public void shiftDisplay(boolean right) {
        execute(Instructions.shift(true, right));
    }

    @Override
    public void functionSet(int bits, int lines, int fontHeight) {
        if ((bits != 4 && bits != 8) || (lines != 1 && lines != 2) || (fontHeight != 8 && fontHeight != 10)) {
            throw new IllegalArgumentException(
                    "A function set has 4 or 8 bits, 1 or 2 lines and a font 8 or 10 high, not %d, %d and %d"
                            .formatted(bits, lines, fontHeight));
        }
        if (bits > driver.bus.dataLines() || (bits == 4 && driver.bus.isSerial())) {
            throw new IllegalArgumentException("This bus carries " + driver.bus.dataLines() + " bits, not " + bits);
        }
        int function = Instructions.functionSet(bits == 8, lines == 2, fontHeight == 10);
        driver.profile.checkFunction(function);
        change(() -> {
            if (Instructions.has(function ^ wanted.function, Instructions.TWO_LINES)) {
                wanted.execute(Instructions.HOME);
            }
            send(function);
            controller.reconcile();
        });
    }

    @Override
    public void cgramAddress(int address) {
        execute(Instructions.CGRAM_ADDRESS | Ranges.checkHex("CGRAM address", address, ChipState.CGRAM_SIZE - 1));
    }

    @Override
    public void ddramAddress(int address) {
        synchronized (driver) {
            prepare();
            if (address < 0 || address > 0x7F || !wanted.exists(Instructions.DDRAM_ADDRESS | address)) {
                throw new IllegalArgumentException(
                        "DDRAM address 0x%02X is outside %s".formatted(address, wanted.describeDdram()));
            }
            execute(Instructions.DDRAM_ADDRESS | address);
        }
    }

    @Override
    public void write(int value) {
        Ranges.checkHex("Byte", value, 0xFF);
        change(() -> {
            chip.write(value);
            driver.link.flush();
            if (ChipState.isDdram(wanted.location)) {
                owner.ddramWritten(chip.index, wanted.location - Instructions.DDRAM_ADDRESS);
            }
            wanted.write(value);
        });
    }

    @Override
    public void defineGlyph(int slot, int... rows) {
        synchronized (driver) {
            prepare();
            GlyphLayout layout = GlyphLayout.of(wanted.function);
            Ranges.check("Slot", slot, layout.slots() - 1);
            layout.checkRows(rows.length);
            for (int dots : rows) {
                Ranges.checkHex("Glyph row", dots, 0x1F);
            }
            change(() -> {
                for (int row = 0; row < layout.rows(); row++) {
                    wanted.setCgram(layout.address(slot, row), row < rows.length ? rows[row] : 0);
                }
                controller.reconcile();
            });
        }
    }

    @Override
    public int read() {
        return query(() -> {
            int value = chip.read();
            driver.link.flush();
            wanted.moveOn();
            return value;
        });
    }

    @Override
    public int readAddress() {
        return query(() -> driver.link.readStatus(chip.index) & (ChipState.isDdram(wanted.location) ? 0x7F : 0x3F));
    }

    @Override
    public boolean readBusy() {
        return query(() -> driver.link.readBusy(chip.index) ? 1 : 0) == 1;
    }

    @Override
    public void close() {
        synchronized (driver) {
            owner.closeController();
        }
    }

    private void execute(int instruction) {
        change(() -> send(instruction));
    }

    private void send(int instruction) {
        chip.execute(instruction);
        driver.link.flush();
        wanted.execute(instruction);
    }

    private void change(Runnable transfers) {
        use(() -> {
            transfers.run();
            return 0;
        });
    }

    private int query(IntSupplier transfers) {
        if (!driver.bus.canRead()) {
            throw new IllegalStateException(driver.cannotRead());
        }
        return use(transfers);
    }

    private int use(IntSupplier transfers) {
        synchronized (driver) {
            prepare();
            controller.wantDirectUse();
            driver.commit(true);
            try {
                return driver.transfer(chip, transfers);
            } finally {
                owner.afterDirectUse();
            }
        }
    }

    private void prepare() {
        driver.checkOpen();
        owner.beforeDirectUse();
    }
}
