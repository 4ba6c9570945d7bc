package io.github.charpanel.board.simulator.lcd;

import io.github.charpanel.board.simulator.Fault;
import io.github.charpanel.board.simulator.bus.Expander;
import io.github.charpanel.board.simulator.circuit.FaultLog;
import io.github.charpanel.board.simulator.circuit.Header;
import io.github.charpanel.board.simulator.circuit.Level;
import io.github.charpanel.board.simulator.circuit.Load;
import io.github.charpanel.board.simulator.circuit.Nanos;
import io.github.charpanel.board.simulator.circuit.Wire;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An LCD's pins: watches the wires, checks the bus timing, and answers reads. */
public final class ParallelPort implements Load, LcdPort {
    private final Wire rs;
    private final @Nullable Wire rw;
    private final Wire[] dataWires;
    private final Wire[] lights;
    private final Level lit;
    private final Enable[] enables;
    private final Header header;
    private final FaultLog faults;
    private final Datasheet.Bus limits;

    /** What DB3-DB0 read as when they are not wired. */
    private final int unwiredBits;

    private boolean rsHigh;
    private boolean reading;
    private int bus;
    private long addressChangedAt;
    private long busChangedAt;
    private long latest;

    /** Takes the wires. With a pending nibble, each controller starts half way through a byte. */
    public ParallelPort(
            Header header,
            LcdPins pins,
            List<Controller> controllers,
            @Nullable Integer pendingNibble,
            FaultLog faults) {
        List<StrobeDecoder> decoders =
                controllers.stream().map(StrobeDecoder::new).toList();
        if (pendingNibble != null) {
            decoders.forEach(decoder -> decoder.hold(pendingNibble));
        }
        Controller first = controllers.get(0);
        this.header = header;
        this.faults = faults;
        rs = header.wire(pins.rs[0]);
        rw = pins.rw.length == 0 ? null : header.wire(pins.rw[0]);
        dataWires = header.freeWires(pins.data);
        lights = header.freeWires(pins.lights);
        lit = Level.of(!pins.lightsActiveLow);
        enables = new Enable[decoders.size()];
        Arrays.setAll(enables, i -> new Enable(header.wire(pins.enables[i]), decoders.get(i)));
        limits = first.times.bus();
        unwiredBits = dataWires.length == 8 || first.isOled() ? 0 : 0x0F;
        for (Wire wire : header.freeWires(pins.all())) {
            wire.attach(this);
        }
        if (header instanceof Expander expander) {
            expander.setPowerOnAction(this::reset);
        }
        acceptLevels();
    }

    @Override
    public void powerOn(long now) {
        if (header instanceof Expander expander) {
            expander.powerOn(Math.max(now, latest));
        } else {
            reset(now);
        }
    }

    private void reset(long now) {
        for (Enable enable : enables) {
            enable.decoder.reset();
            enable.decoder.controller.powerOn(Math.max(now, latest));
        }
        acceptLevels();
    }

    /** Takes the present levels as the initial state, with no timing check. */
    private void acceptLevels() {
        rsHigh = isHigh(rs);
        reading = rw != null && isHigh(rw);
        bus = sampleBus();
        addressChangedAt = Nanos.LONG_AGO;
        busChangedAt = Nanos.LONG_AGO;
        for (Enable enable : enables) {
            enable.acceptLevel();
        }
    }

    @Override
    public void wiresChanged(long time) {
        // In real time a bus's timestamps run ahead of the clock, but a short's do not. Time must not decrease.
        long now = Math.max(time, latest);
        latest = now;
        // At one instant E falls first and rises last, so that a simultaneous change breaks a hold or setup time.
        for (Enable enable : enables) {
            if (enable.high && enable.wire.level() == Level.LOW) {
                enable.fall(now);
            }
        }
        followAddress(now);
        followBus(now);
        for (Enable enable : enables) {
            if (!enable.high && enable.wire.level() == Level.HIGH) {
                enable.rise(now);
            }
        }
        for (Enable enable : enables) {
            if (enable.replying && !enable.contended) {
                enable.checkContention(now);
            }
        }
    }

    private void followAddress(long now) {
        boolean newRsHigh = isHigh(rs);
        boolean newReading = rw != null && isHigh(rw);
        if (newRsHigh == rsHigh && newReading == reading) {
            return;
        }
        rsHigh = newRsHigh;
        reading = newReading;
        addressChangedAt = now;
        for (Enable enable : enables) {
            if (enable.high) {
                enable.fault(Fault.Kind.HOLD_TIME, now, "RS or R/W changed while E was high");
            } else {
                enable.checkMinimum(
                        Fault.Kind.HOLD_TIME,
                        "RS and R/W were held after E fell",
                        enable.fellAt,
                        now,
                        limits.addressHold());
            }
        }
    }

    private void followBus(long now) {
        int newBus = sampleBus();
        if (newBus == bus) {
            return;
        }
        bus = newBus;
        busChangedAt = now;
        for (Enable enable : enables) {
            enable.checkMinimum(
                    Fault.Kind.HOLD_TIME, "data was held after E fell", enable.wroteAt, now, limits.dataHold());
        }
    }

    private int sampleBus() {
        int value = unwiredBits;
        for (int i = 0; i < dataWires.length; i++) {
            value |= isHigh(dataWires[i]) ? busBit(i) : 0;
        }
        return value;
    }

    private int busBit(int dataWire) {
        return 1 << (8 - dataWires.length + dataWire);
    }

    /** The controller pulls up all its inputs but E. */
    private static boolean isHigh(Wire wire) {
        return wire.forced() != Level.LOW && (wire.forced() == Level.HIGH || wire.resistor() != Level.LOW);
    }

    @Override
    public Level sample(Wire wire, long now) {
        for (int i = 0; i < dataWires.length; i++) {
            if (dataWires[i].equals(wire)) {
                return sampleData(i, now);
            }
        }
        return wire.equals(rs) || wire.equals(rw) ? Level.of(isHigh(wire)) : wire.level();
    }

    private Level sampleData(int dataWire, long now) {
        for (Enable enable : enables) {
            if (enable.replying && dataWires[dataWire].forced() == Level.FLOATING) {
                enable.checkMinimum(
                        Fault.Kind.EARLY_READ,
                        "the reply was awaited after E rose",
                        enable.roseAt,
                        now,
                        limits.readDelay());
                return Level.of((enable.reply & busBit(dataWire)) != 0);
            }
        }
        return Level.of(isHigh(dataWires[dataWire]));
    }

    @Override
    public void strayPulse(int controller, long now) {
        long time = Math.max(now, latest);
        StrobeDecoder decoder = enables[controller].decoder;
        faults.runWithoutRecording(() -> {
            decoder.rise(rsHigh, reading, time);
            decoder.fall(rsHigh, reading, bus, time);
        });
    }

    @Override
    public boolean isMidByte(int controller) {
        return enables[controller].decoder.isMidByte();
    }

    @Override
    public int light() {
        if (lights.length < 3) {
            return lights.length == 0 || lights[0].level() == lit ? WHITE : 0;
        }
        int colour = 0;
        for (Wire light : lights) {
            colour = (colour << 8) | (light.level() == lit ? 0xFF : 0);
        }
        return colour;
    }

    /** The E pin of one controller. Left floating, it keeps its level. */
    private final class Enable {
        final Wire wire;
        final StrobeDecoder decoder;
        boolean high;
        boolean replying;
        boolean contended;
        int reply;
        long roseAt;
        long fellAt;
        long wroteAt;

        /** E was high when the power came, as behind a PCF8574. With no rise, its fall transfers nothing. */
        boolean neverRose;

        Enable(Wire wire, StrobeDecoder decoder) {
            this.wire = wire;
            this.decoder = decoder;
        }

        void acceptLevel() {
            high = wire.level() == Level.HIGH;
            neverRose = high;
            replying = false;
            roseAt = Nanos.LONG_AGO;
            fellAt = Nanos.LONG_AGO;
            wroteAt = Nanos.LONG_AGO;
        }

        void rise(long now) {
            checkMinimum(
                    Fault.Kind.SETUP_TIME,
                    "RS and R/W were steady before E rose",
                    addressChangedAt,
                    now,
                    limits.addressSetup());
            checkMinimum(Fault.Kind.CYCLE_TIME, "one cycle of E lasted", roseAt, now, limits.cycle());
            high = true;
            roseAt = now;
            replying = reading;
            contended = false;
            reply = decoder.rise(rsHigh, reading, now);
        }

        void fall(long now) {
            high = false;
            replying = false;
            fellAt = now;
            if (neverRose) {
                neverRose = false;
                return;
            }
            checkMinimum(Fault.Kind.PULSE_WIDTH, "E was high", roseAt, now, limits.pulse());
            if (!reading) {
                checkMinimum(
                        Fault.Kind.SETUP_TIME, "data was steady before E fell", busChangedAt, now, limits.dataSetup());
                wroteAt = now;
            }
            decoder.fall(rsHigh, reading, bus, now);
        }

        void checkContention(long now) {
            if (!equals(enables[0]) && enables[0].replying) {
                contended = true;
                fault(Fault.Kind.CONTENTION, now, "both controllers were read at once, and drive the same data pins");
            }
            for (int i = 0; i < dataWires.length && !contended; i++) {
                if (dataWires[i].drive() != Level.FLOATING) {
                    contended = true;
                    fault(Fault.Kind.CONTENTION, now, "it answers a read while " + dataWires[i].name + " is driven");
                }
            }
        }

        void checkMinimum(Fault.Kind kind, String what, long since, long now, int least) {
            if (now - since < least) {
                fault(kind, now, what + " for " + Nanos.text(now - since) + ", but the least is " + Nanos.text(least));
            }
        }

        void fault(Fault.Kind kind, long now, String what) {
            decoder.controller.fault(kind, now, what);
        }
    }
}
