package io.github.charpanel.board.simulator;

import io.github.charpanel.board.EdgeListener;
import io.github.charpanel.board.Pin;
import io.github.charpanel.board.Pull;
import io.github.charpanel.board.claims.Claims;
import io.github.charpanel.board.claims.Claims.Claim;
import io.github.charpanel.board.claims.EdgeLog;
import io.github.charpanel.board.simulator.circuit.Circuit;
import io.github.charpanel.board.simulator.circuit.Level;
import io.github.charpanel.board.simulator.circuit.Wire;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** One GPIO, seen from outside the program: watch what it does, or break it. Thread-safe. */
public final class SimulatedPin {
    final Wire wire;

    private final Circuit circuit;
    private final Abilities abilities;
    private final List<Consumer<? super State>> observers = new ArrayList<>();
    private boolean broken;
    private boolean readsBroken;
    private @Nullable Watcher watcher;
    private @Nullable EdgeLog log;

    SimulatedPin(Circuit circuit, int gpio, Abilities abilities) {
        this.circuit = circuit;
        this.abilities = abilities;
        this.wire = new Wire(Claims.gpio(gpio), this::edge);
    }

    /** Returns what the program makes the pin do. A pin that was never claimed is an input. */
    public State state() {
        return circuit.get(this::currentState);
    }

    /** Adds an observer of each change of {@link #state()}. It runs at once, on the thread that made the change. */
    public void onChange(Consumer<? super State> observer) {
        Objects.requireNonNull(observer, "observer");
        circuit.change(now -> observers.add(observer));
    }

    /** Fits a resistor outside the board, which overrules the board's own. {@link Pull#NONE} removes it. */
    public void resistor(Pull pull) {
        Level level = Level.of(pull);
        circuit.change(now -> {
            wire.resistor(level);
            wire.changed(now);
        });
    }

    /** Makes claiming, driving, releasing and reading this pin fail until it is mended. */
    public void fail() {
        circuit.change(now -> broken = true);
    }

    /** Makes only reading this pin fail, until it is mended. */
    public void failReads() {
        circuit.change(now -> readsBroken = true);
    }

    /** Makes the pin work again. */
    public void mend() {
        circuit.change(now -> {
            broken = false;
            readsBroken = false;
        });
    }

    boolean hasPulls() {
        return abilities.pulls();
    }

    /** Hands the pin to an owner: as an input if {@code drive} is floating. */
    Pin open(Claim claim, Level drive, Level pull) {
        failIf(claim, broken);
        set(drive, pull, circuit.clock.now());
        return new Handle(claim, drive == Level.FLOATING);
    }

    private State currentState() {
        return switch (wire.drive()) {
            case LOW -> State.LOW;
            case HIGH -> State.HIGH;
            case FLOATING -> State.INPUT;
        };
    }

    private void set(Level drive, Level wantedPull, long now) {
        Level pull = abilities.pulls() ? wantedPull : Level.FLOATING;
        boolean newState = drive != wire.drive();
        if (!newState && pull == wire.pull()) {
            return;
        }
        wire.set(drive, pull);
        wire.changed(now);
        if (newState && !observers.isEmpty()) {
            State state = currentState();
            observers.forEach(observer -> circuit.callBack(() -> observer.accept(state)));
        }
    }

    private void edge(long time) {
        if (watcher == null || wire.drive() != Level.FLOATING) {
            return;
        }
        if (log != null) {
            log.add(wire.level() == Level.HIGH, time);
        }
        notifyWatcher(watcher, time);
    }

    private void notifyWatcher(Watcher target, long time) {
        if (circuit.clock instanceof ManualClock manual && manual.stallEnd() > manual.now()) {
            circuit.callBackAt(manual.stallEnd(), () -> target.onEdge.accept(age(time)));
        } else if (age(time) > 0) {
            circuit.callBack(() -> target.onEdge.accept(age(time)));
        } else {
            circuit.callBack(target);
        }
    }

    private long age(long time) {
        return abilities.edgeBuffer() == 0 ? 0 : Math.max(0, circuit.clock.now() - time);
    }

    private static void failIf(Claim claim, boolean failing) {
        if (failing) {
            throw claim.fault("the pin has failed", new IOException("simulated input/output error"));
        }
    }

    /** Reports an edge that has just come, without allocating. */
    private record Watcher(LongConsumer onEdge) implements Runnable {
        @Override
        public void run() {
            onEdge.accept(0);
        }
    }

    /** What a board's pins can do. A buffer for 0 edges means that they have no timestamps. */
    record Abilities(boolean edges, int edgeBuffer, boolean pulls) {}

    /** What a program can make a pin do. */
    public enum State {
        /** Driven low. */
        LOW,
        /** Driven high. */
        HIGH,
        /** Not driven. */
        INPUT
    }

    /** The owner's side. These are the hot paths, so they use no lambda and allocate nothing. */
    private final class Handle implements Pin {
        private final Claim claim;
        private final boolean claimedAsInput;
        private boolean closed;

        Handle(Claim claim, boolean claimedAsInput) {
            this.claim = claim;
            this.claimedAsInput = claimedAsInput;
        }

        @Override
        public void drive(boolean high) {
            long now = circuit.enter();
            try {
                claim.checkChange();
                failIf(claim, broken);
                if (wire.drive() == Level.FLOATING) {
                    circuit.meter.directionChanges.count();
                }
                set(Level.of(high), wire.pull(), now);
                circuit.meter.pinWrites.count();
            } finally {
                circuit.exit();
            }
        }

        @Override
        public void release() {
            long now = circuit.enter();
            try {
                boolean output = wire.drive() != Level.FLOATING;
                claim.checkChange();
                failIf(claim, broken && output);
                if (output) {
                    circuit.meter.directionChanges.count();
                    set(Level.FLOATING, wire.pull(), now);
                }
            } finally {
                circuit.exit();
            }
        }

        @Override
        public boolean pull(Pull pull) {
            long now = circuit.enter();
            try {
                claim.checkChange();
                failIf(claim, broken);
                set(wire.drive(), Level.of(pull), now);
                return true;
            } finally {
                circuit.exit();
            }
        }

        @Override
        public boolean read() {
            long now = circuit.enter();
            try {
                claim.checkOpen();
                failIf(claim, broken || readsBroken);
                if (wire.drive() != Level.FLOATING) {
                    throw new IllegalStateException(claim + ": read while it is an output; release it first");
                }
                Level level = wire.sample(now);
                if (level == Level.FLOATING) {
                    circuit.faults.add(
                            Fault.Kind.FLOATING_READ, now, claim + ": read while nothing held it high or low");
                }
                circuit.meter.pinReads.count();
                return level == Level.HIGH;
            } finally {
                circuit.exit();
            }
        }

        @Override
        public boolean watch(Runnable onEdge) {
            Objects.requireNonNull(onEdge, "onEdge");
            return watchWithAge(age -> onEdge.run());
        }

        @Override
        public boolean watchWithAge(LongConsumer onEdge) {
            Objects.requireNonNull(onEdge, "onEdge");
            circuit.change(now -> {
                claim.checkOpen();
                watcher = abilities.edges() ? new Watcher(onEdge) : null;
            });
            return abilities.edges();
        }

        @Override
        public boolean recordEdges() {
            return circuit.get(() -> {
                claim.checkOpen();
                if (log == null && watcher != null && abilities.edgeBuffer() > 0) {
                    log = new EdgeLog(abilities.edgeBuffer());
                }
                return log != null;
            });
        }

        @Override
        public void readEdges(long upTo, EdgeListener listener) {
            EdgeLog edges;
            circuit.enter();
            try {
                claim.checkOpen();
                edges = log;
            } finally {
                circuit.exit();
            }
            if (edges != null) {
                edges.read(upTo, listener);
            }
        }

        @Override
        public void close() {
            circuit.change(now -> {
                if (closed) {
                    return;
                }
                closed = true;
                if (watcher != null && claim.isBoardClosed()) {
                    notifyWatcher(watcher, now);
                }
                watcher = null;
                log = null;
                if (claimedAsInput) {
                    set(Level.FLOATING, wire.pull(), now);
                }
                claim.release();
            });
        }
    }
}
