package io.github.charpanel.board.simulator.lcd;

import io.github.charpanel.board.simulator.Fault;
import io.github.charpanel.board.simulator.SimulatedChip;
import io.github.charpanel.board.simulator.circuit.Bytes;
import io.github.charpanel.board.simulator.circuit.FaultLog;
import io.github.charpanel.board.simulator.circuit.Nanos;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** One LCD controller, at the level of whole bytes: what each does, and how long it takes. */
public final class Controller {
    private static final int BUSY_FLAG = 0x80;

    final String name;
    final Datasheet times;
    /** The memory and modes, which each power-on replaces. */
    Registers registers;

    private final FaultLog faults;
    private final ActivityLog activity;
    private long busyUntil;
    private long readyAt;
    private int addressBeforeUpdate;
    private int prefetched;
    private boolean prefetchValid;
    private boolean strict;
    private String task = "";

    /** Makes a controller. With no slowdown it is the slowest chip that the datasheet allows. */
    public Controller(
            String name, SimulatedChip chip, @Nullable Double slowdown, FaultLog faults, ActivityLog activity) {
        this.name = name;
        this.times = Datasheet.of(chip, slowdown == null ? Datasheet.worstSlowdown(chip) : slowdown);
        this.faults = faults;
        this.activity = activity;
        this.registers = new Registers(chip);
    }

    /** Returns the memory and modes. */
    public Registers registers() {
        return registers;
    }

    /** Resets the controller, which is then busy for its power-up time. */
    public void powerOn(long now) {
        registers = new Registers(registers.chip);
        prefetchValid = false;
        beginBusyTime("its power-up", now, times.powerUp());
    }

    /** Makes it a fault to go on past an end of memory. */
    public void enableStrictChecks() {
        strict = true;
    }

    /** Takes the state that an earlier program left: showing text, or a random state if {@code junk} is given. */
    public void resume(boolean fourBit, boolean twoLines, @Nullable SplittableRandom junk) {
        registers.eightBit = !fourBit;
        registers.twoLines = twoLines;
        registers.displayOn = true;
        registers.follower = registers.chip == SimulatedChip.ST7032;
        if (junk != null) {
            registers.scramble(junk);
        }
    }

    /** Returns whether an access may begin now, and records a fault if not. */
    boolean checkReady(boolean data, boolean read, long now) {
        if (now >= readyAt) {
            return true;
        }
        String access = read ? "a data read" : data ? "a data write" : "an instruction";
        fault(
                Fault.Kind.BUSY,
                now,
                access + " came " + Nanos.text(readyAt - now) + " before the end of " + task + ", and was lost");
        return false;
    }

    int status(long now) {
        activity.reads++;
        return (now < busyUntil ? BUSY_FLAG : 0) | (now < readyAt ? addressBeforeUpdate : registers.address);
    }

    int beginDataRead(long now) {
        if (!prefetchValid) {
            fault(Fault.Kind.STALE_READ, now, "data was read that had not been fetched; set the address first");
        }
        return prefetched;
    }

    void endDataRead(long now) {
        activity.reads++;
        beginDataAccess("a data read", now);
        registers.step(direction());
        prefetch();
    }

    void write(boolean data, int value, long now) {
        if (data) {
            writeData(value, now);
            return;
        }
        boolean showedText = registers.showsText();
        activity.instructions.add(value);
        execute(value, now);
        if (showedText && !registers.showsText()) {
            activity.blankings++;
        }
    }

    private void writeData(int value, long now) {
        activity.data.add(value);
        beginDataAccess("a data write", now);
        registers.store(value);
        registers.step(direction());
        if (registers.shiftsOnWrite && registers.selected == Registers.Ram.DDRAM) {
            registers.shiftLeft(direction());
        }
        prefetchValid = false;
    }

    private void beginDataAccess(String access, long now) {
        if (registers.selected == Registers.Ram.DDRAM) {
            checkAddress("used", now);
        }
        if (strict && registers.wrappedFrom >= 0) {
            fault(
                    Fault.Kind.UNDEFINED,
                    now,
                    access + " came after the address counter ran off " + registers.selected + " at "
                            + Bytes.hex(registers.wrappedFrom) + "; set the address, since chips differ there");
        }
        registers.wrappedFrom = -1;
        beginBusyTime(access, now, times.data());
        readyAt += times.addressUpdate();
    }

    private void execute(int code, long now) {
        if (registers.extendedTable && executeExtended(code)) {
            beginBusyTime("an instruction", now, times.instruction());
            return;
        }
        switch (Integer.highestOneBit(code)) {
            case 0x80 -> setDdramAddress(code & 0x7F, now);
            case 0x40 -> select(Registers.Ram.CGRAM, code & 0x3F);
            case 0x20 -> setFunction(code, now);
            case 0x10 -> shiftOrSetMode(code, now);
            case 0x08 -> {
                registers.displayOn = has(code, 0x04);
                registers.underline = has(code, 0x02);
                registers.blink = has(code, 0x01);
            }
            case 0x04 -> {
                registers.increments = has(code, 0x02);
                registers.shiftsOnWrite = has(code, 0x01);
            }
            case 0x02 -> {
                faultIf(isOled() && has(code, 0x01), code, now, "sets the test bit; home is 0x02");
                home();
            }
            case 0x01 -> clear();
            default -> faultIf(!isOled(), code, now, "is not defined");
        }
        switch (code) {
            case 0x01 -> beginBusyTime("a clear", now, times.clear());
            case 0x02, 0x03 -> beginBusyTime("a return home", now, times.home());
            default -> beginBusyTime("an instruction", now, times.instruction());
        }
    }

    /** Runs one of the ST7032's instructions that take the place of shift and set-CGRAM-address. */
    private boolean executeExtended(int code) {
        switch (code >> 4) {
            case 0x1 -> registers.oscillator = code & 0x0F;
            case 0x4 -> select(Registers.Ram.ICONS, code & 0x0F);
            case 0x5 -> {
                registers.booster = has(code, 0x04);
                registers.contrast = ((code & 0x03) << 4) | (registers.contrast & 0x0F);
            }
            case 0x6 -> registers.follower = has(code, 0x08);
            case 0x7 -> registers.contrast = (registers.contrast & 0x30) | (code & 0x0F);
            default -> {
                return false;
            }
        }
        return true;
    }

    private void clear() {
        activity.clears++;
        Arrays.fill(registers.ddram, (byte) Registers.SPACE);
        registers.increments = true;
        home();
    }

    private void home() {
        registers.selected = Registers.Ram.DDRAM;
        registers.address = 0;
        registers.wrappedFrom = -1;
        registers.shift = 0;
        prefetchValid = false;
    }

    private void setDdramAddress(int address, long now) {
        select(Registers.Ram.DDRAM, address);
        // The first nibble of a correct start-up may complete any such address. It is a fault only if it is used.
        boolean mayBeStartUp = !registers.eightBit && (address & 0x0F) == 0x3;
        if (!mayBeStartUp) {
            checkAddress("set", now);
        }
    }

    private void setFunction(int code, long now) {
        registers.eightBit = has(code, 0x10);
        registers.twoLines = has(code, 0x08);
        if (registers.chip == SimulatedChip.ST7032) {
            registers.extendedTable = has(code, 0x01);
        } else {
            registers.tallFont = has(code, 0x04);
        }
        faultIf(isOled() && !registers.eightBit && has(code, 0x01), code, now, "selects a font that needs 8 bits");
    }

    private void shiftOrSetMode(int code, long now) {
        if (isOled() && (code & 0x03) == 0x03) {
            registers.graphics = has(code, 0x08);
            registers.powered = has(code, 0x04);
            return;
        }
        faultIf(isOled() && (code & 0x03) != 0, code, now, "is a shift whose last two bits are not 00");
        int right = has(code, 0x04) ? 1 : -1;
        if (has(code, 0x08)) {
            registers.shiftLeft(-right);
        } else {
            registers.step(right);
            prefetch();
            prefetchValid = registers.selected == Registers.Ram.DDRAM;
        }
    }

    private void select(Registers.Ram ram, int address) {
        registers.selected = ram;
        registers.address = address;
        registers.wrappedFrom = -1;
        prefetch();
    }

    private void prefetch() {
        prefetched = registers.load();
        prefetchValid = true;
    }

    private void beginBusyTime(String task, long now, long nanos) {
        this.task = task;
        addressBeforeUpdate = registers.address;
        busyUntil = now + nanos;
        readyAt = busyUntil;
    }

    private void checkAddress(String verb, long now) {
        if (!registers.exists(registers.address)) {
            fault(
                    Fault.Kind.INVALID_ADDRESS,
                    now,
                    "DDRAM address " + Bytes.hex(registers.address) + " was " + verb + ", but only "
                            + (registers.twoLines ? "0x00-0x27 and 0x40-0x67" : "0x00-0x4F") + " exist");
        }
    }

    private void faultIf(boolean forbidden, int code, long now, String why) {
        if (forbidden) {
            fault(Fault.Kind.INVALID_INSTRUCTION, now, "instruction " + Bytes.hex(code) + " " + why);
        }
    }

    void fault(Fault.Kind kind, long now, String what) {
        faults.add(kind, now, name + ": " + what);
    }

    boolean isOled() {
        return registers.chip == SimulatedChip.WS0010;
    }

    private int direction() {
        return registers.increments ? 1 : -1;
    }

    private static boolean has(int code, int bit) {
        return (code & bit) != 0;
    }
}
