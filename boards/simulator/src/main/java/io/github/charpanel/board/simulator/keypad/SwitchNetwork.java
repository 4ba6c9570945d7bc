package io.github.charpanel.board.simulator.keypad;

import io.github.charpanel.board.Clock;
import io.github.charpanel.board.simulator.Fault;
import io.github.charpanel.board.simulator.circuit.Circuit;
import io.github.charpanel.board.simulator.circuit.Level;
import io.github.charpanel.board.simulator.circuit.Load;
import io.github.charpanel.board.simulator.circuit.Wire;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Lines joined by switches. Nothing here knows of scanning: ghosts, shorts and floating lines follow from where current
 * can flow. A set of lines is a bit mask.
 */
public final class SwitchNetwork implements Load {
    /** Outputs overrule outside resistors, which overrule the board's own. */
    private static final List<Function<Wire, Level>> STRONGEST_FIRST =
            List.of(wire -> wire.drive, wire -> wire.resistor, wire -> wire.pull);

    private final Circuit circuit;
    private final Wire[] lines;
    private final long recoveryNanos;
    private final Circuit.Alarm recovery;

    /** For each line, those that current can flow to, and come from, through one closed switch. */
    private final int[] downstream;

    private final int[] upstream;

    /** When each line that a resistor is moving will arrive. */
    private final long[] arrival;

    private int high;
    private int held;
    private int moving;
    private boolean shorted;

    /** Takes the lines, which a resistor needs {@code recoveryNanos} to move. */
    public SwitchNetwork(Circuit circuit, Wire[] lines, long recoveryNanos) {
        this.circuit = circuit;
        this.lines = lines;
        this.recoveryNanos = recoveryNanos;
        this.recovery = circuit.alarm(this::wiresChanged);
        this.downstream = new int[lines.length];
        this.upstream = new int[lines.length];
        this.arrival = new long[lines.length];
        for (int line = 0; line < lines.length; line++) {
            lines[line].load = this;
            high |= lines[line].ownLevel() == Level.HIGH ? 1 << line : 0;
        }
        wiresChanged(circuit.clock.now());
    }

    /** Opens or closes a switch. With a diode it conducts only from the first line to the second. */
    void setSwitch(int from, int to, boolean diode, boolean closed, long now) {
        setPath(from, to, closed);
        if (!diode) {
            setPath(to, from, closed);
        }
        wiresChanged(now);
    }

    private void setPath(int from, int to, boolean closed) {
        downstream[from] = closed ? downstream[from] | 1 << to : downstream[from] & ~(1 << to);
        upstream[to] = closed ? upstream[to] | 1 << from : upstream[to] & ~(1 << from);
    }

    @Override
    public void wiresChanged(long now) {
        int decided = 0;
        int driven = 0;
        int wantHigh = 0;
        int wantLow = 0;
        for (int strength = 0; strength < STRONGEST_FIRST.size(); strength++) {
            Function<Wire, Level> source = STRONGEST_FIRST.get(strength);
            int raised = spread(linesAt(Level.HIGH, source), downstream, decided);
            int lowered = spread(linesAt(Level.LOW, source), upstream, decided);
            decided |= raised | lowered;
            wantHigh |= raised & ~lowered;
            if (strength == 0) {
                checkShort(raised & lowered, now);
                driven = decided;
                wantLow = lowered;
            } else {
                // Equal resistors that pull both ways leave a line at no level.
                wantLow |= lowered & ~raised;
            }
        }
        held = wantHigh | wantLow;
        move((wantHigh & ~high) | (wantLow & high), driven, now);
    }

    private int linesAt(Level level, Function<Wire, Level> source) {
        int found = 0;
        for (int line = 0; line < lines.length; line++) {
            found |= source.apply(lines[line]) == level ? 1 << line : 0;
        }
        return found;
    }

    private static int spread(int sources, int[] paths, int blocked) {
        int reached = sources & ~blocked;
        int toVisit = reached;
        while (toVisit != 0) {
            int found = paths[Integer.numberOfTrailingZeros(toVisit)] & ~reached & ~blocked;
            reached |= found;
            toVisit = (toVisit & (toVisit - 1)) | found;
        }
        return reached;
    }

    /** Flips the lines that are at the wrong level: driven ones at once, pulled ones after the recovery time. */
    private void move(int wrong, int driven, long now) {
        int stillMoving = 0;
        long nextArrival = Clock.NEVER;
        for (int rest = wrong; rest != 0; rest &= rest - 1) {
            int line = Integer.numberOfTrailingZeros(rest);
            int mask = 1 << line;
            if ((moving & mask) == 0) {
                arrival[line] = now + recoveryNanos;
            }
            if ((driven & mask) != 0 || arrival[line] <= now) {
                high ^= mask;
                lines[line].onEdge.run();
            } else {
                stillMoving |= mask;
                nextArrival = Math.min(nextArrival, arrival[line]);
            }
        }
        moving = stillMoving;
        recovery.set(nextArrival);
    }

    private void checkShort(int contested, long now) {
        if (contested != 0 && !shorted) {
            circuit.faults.add(
                    Fault.Kind.CONTENTION,
                    now,
                    "closed contacts short " + names(contested, Level.HIGH) + " (high) to "
                            + names(contested, Level.LOW) + " (low)");
        }
        shorted = contested != 0;
    }

    private String names(int among, Level drive) {
        return IntStream.range(0, lines.length)
                .filter(line -> (among >> line & 1) != 0 && lines[line].drive == drive)
                .mapToObj(line -> lines[line].name)
                .collect(Collectors.joining(" and "));
    }

    @Override
    public Level sample(Wire wire, long now) {
        int line = 0;
        while (!lines[line].equals(wire)) {
            line++;
        }
        return (held >> line & 1) == 0 ? Level.FLOATING : Level.of((high >> line & 1) != 0);
    }
}
