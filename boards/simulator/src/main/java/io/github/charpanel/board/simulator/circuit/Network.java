package io.github.charpanel.board.simulator.circuit;

import io.github.charpanel.board.Clock;
import io.github.charpanel.board.simulator.Fault;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Lines that contacts and shorts can join. Nothing here knows of scanning: ghost keys, contention and floating lines
 * follow from where current can flow. A set of lines is a bit mask.
 */
public final class Network {
    /** Rails overrule outputs, which overrule outside resistors, which overrule the board's own. */
    private static final List<Function<Wire, Level>> STRONGEST_FIRST =
            List.of(wire -> wire.rail, wire -> wire.drive, wire -> wire.resistor, wire -> wire.pull);

    private static final int OUTPUTS = 1;

    private final Circuit circuit;
    private final Circuit.Alarm recovery;
    private Line[] lines = {};
    private long high;
    private long held;
    private long driven;
    private long moving;
    private long unreported;
    private boolean contended;

    private Network(Circuit circuit) {
        this.circuit = circuit;
        this.recovery = circuit.alarm(this::changed);
    }

    /** Gives these wires to a part made of contacts. A resistor needs {@code recoveryNanos} to move each. */
    public static void attach(Circuit circuit, long recoveryNanos, Wire... wires) {
        Network network = merge(circuit, wires);
        for (Wire wire : wires) {
            wire.taken = true;
            network.lines[wire.line].recoveryNanos = recoveryNanos;
        }
        network.changed(circuit.clock.now());
    }

    /** Opens or closes a contact between attached wires. A diode conducts only from the first to the second. */
    public static void setContact(Wire from, Wire to, boolean diode, boolean closed, long now) {
        Network network = Objects.requireNonNull(from.network);
        network.setPath(from.line, to.line, closed);
        if (!diode) {
            network.setPath(to.line, from.line, closed);
        }
        network.changed(now);
    }

    /** Shorts a wire to a rail, in place of any other. */
    public static void shortToRail(Circuit circuit, Wire wire, Level rail, long now) {
        Network network = merge(circuit, wire);
        wire.rail = rail;
        network.changed(now);
    }

    /** Shorts two wires together. */
    public static void bridge(Circuit circuit, Wire one, Wire other, long now) {
        Network network = merge(circuit, one, other);
        network.lines[one.line].bridges |= 1L << other.line;
        network.lines[other.line].bridges |= 1L << one.line;
        network.changed(now);
    }

    /** Takes away every short of a wire. */
    public static void mend(Wire wire, long now) {
        Network network = wire.network;
        if (network != null) {
            wire.rail = Level.FLOATING;
            network.lines[wire.line].bridges = 0;
            for (Line line : network.lines) {
                line.bridges &= ~(1L << wire.line);
            }
            network.changed(now);
        }
    }

    /** Returns one network that holds these wires, and all that they could reach before. */
    private static Network merge(Circuit circuit, Wire... wires) {
        List<Network> parts = Arrays.stream(wires)
                .map(wire -> wire.network == null ? ofSingleWire(circuit, wire) : wire.network)
                .distinct()
                .toList();
        if (parts.stream().mapToInt(part -> part.lines.length).sum() > Long.SIZE) {
            throw new IllegalArgumentException("Contacts and shorts can join at most " + Long.SIZE + " lines");
        }
        Network whole = parts.get(0);
        parts.stream().skip(1).forEach(whole::absorb);
        return whole;
    }

    private static Network ofSingleWire(Circuit circuit, Wire wire) {
        Network network = new Network(circuit);
        network.lines = new Line[] {new Line(wire)};
        network.high = wire.ownLevel() == Level.HIGH ? 1 : 0;
        wire.network = network;
        return network;
    }

    private void absorb(Network other) {
        int offset = lines.length;
        lines = Arrays.copyOf(lines, offset + other.lines.length);
        for (Line line : other.lines) {
            line.downstream <<= offset;
            line.upstream <<= offset;
            line.bridges <<= offset;
            line.wire.network = this;
            line.wire.line += offset;
            lines[line.wire.line] = line;
        }
        high |= other.high << offset;
        moving |= other.moving << offset;
        contended |= other.contended;
        other.recovery.set(Clock.NEVER);
    }

    private void setPath(int from, int to, boolean closed) {
        lines[from].downstream = closed ? lines[from].downstream | 1L << to : lines[from].downstream & ~(1L << to);
        lines[to].upstream = closed ? lines[to].upstream | 1L << from : lines[to].upstream & ~(1L << from);
    }

    void changed(long now) {
        settle(now);
        report(now);
    }

    /** Works out the levels, and notifies nobody yet. */
    void settle(long now) {
        long decided = 0;
        long wantHigh = 0;
        long wantLow = 0;
        for (int strength = 0; strength < STRONGEST_FIRST.size(); strength++) {
            Function<Wire, Level> source = STRONGEST_FIRST.get(strength);
            long raised = spread(Level.HIGH, source, decided);
            long lowered = spread(Level.LOW, source, decided);
            decided |= raised | lowered;
            wantHigh |= raised & ~lowered;
            // Of two outputs the low one wins. Equal resistors that pull both ways leave a line at no level.
            wantLow |= strength <= OUTPUTS ? lowered : lowered & ~raised;
            if (strength == OUTPUTS) {
                checkContention(raised & lowered, now);
                driven = decided;
            }
        }
        held = wantHigh | wantLow;
        move((wantHigh & ~high) | (wantLow & high), now);
    }

    /** Notifies both ends of the wires of the changes. */
    void report(long now) {
        for (Line line : lines) {
            if (line.wire.load != null) {
                line.wire.load.wiresChanged(now);
            }
        }
        while (unreported != 0) {
            int line = Long.numberOfTrailingZeros(unreported);
            unreported &= unreported - 1;
            lines[line].wire.edge(now);
        }
    }

    /** Returns the lines that sources of this level reach. */
    private long spread(Level level, Function<Wire, Level> source, long blocked) {
        long reached = 0;
        for (int line = 0; line < lines.length; line++) {
            reached |= source.apply(lines[line].wire) == level ? 1L << line : 0;
        }
        reached &= ~blocked;
        long toVisit = reached;
        while (toVisit != 0) {
            Line line = lines[Long.numberOfTrailingZeros(toVisit)];
            long found = (line.bridges | (level == Level.HIGH ? line.downstream : line.upstream)) & ~reached & ~blocked;
            reached |= found;
            toVisit = (toVisit & (toVisit - 1)) | found;
        }
        return reached;
    }

    /** Flips the lines that are at the wrong level: driven ones at once, pulled ones after the recovery time. */
    private void move(long wrong, long now) {
        long stillMoving = 0;
        long nextArrival = Clock.NEVER;
        for (long rest = wrong; rest != 0; rest &= rest - 1) {
            Line line = lines[Long.numberOfTrailingZeros(rest)];
            long mask = Long.lowestOneBit(rest);
            if ((moving & mask) == 0) {
                line.arrival = now + line.recoveryNanos;
            }
            if ((driven & mask) != 0 || line.arrival <= now) {
                high ^= mask;
                unreported |= mask;
            } else {
                stillMoving |= mask;
                nextArrival = Math.min(nextArrival, line.arrival);
            }
        }
        moving = stillMoving;
        recovery.set(nextArrival);
    }

    private void checkContention(long contested, long now) {
        // Outputs that an injected short has joined are not the program's fault.
        if (contested != 0 && !contended && among(contested).allMatch(line -> line.bridges == 0)) {
            circuit.faults.add(
                    Fault.Kind.CONTENTION,
                    now,
                    "closed contacts short " + names(contested, Level.HIGH) + " (high) to "
                            + names(contested, Level.LOW) + " (low)");
        }
        contended = contested != 0;
    }

    private Stream<Line> among(long mask) {
        return Arrays.stream(lines).filter(line -> (mask >> line.wire.line & 1) != 0);
    }

    private String names(long mask, Level drive) {
        return among(mask)
                .filter(line -> line.wire.drive == drive)
                .map(line -> line.wire.name)
                .collect(Collectors.joining(" and "));
    }

    Level level(int line) {
        return (held >> line & 1) == 0 ? Level.FLOATING : Level.of((high >> line & 1) != 0);
    }

    Level forced(int line) {
        return (driven >> line & 1) == 0 ? Level.FLOATING : level(line);
    }

    /** A wire, and the lines that current can flow to and come from in one step. */
    private static final class Line {
        final Wire wire;
        long downstream;
        long upstream;
        long bridges;
        long recoveryNanos;

        /** When it will reach its new level, if a resistor is moving it. */
        long arrival;

        Line(Wire wire) {
            this.wire = wire;
        }
    }
}
