package io.github.charpanel.board.simulator;

import io.github.charpanel.board.InputDevice;
import io.github.charpanel.board.InputDeviceInfo;
import io.github.charpanel.board.claims.Claims.Claim;
import io.github.charpanel.board.claims.InputEvents;
import io.github.charpanel.board.simulator.circuit.Circuit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A simulated board's input devices, and the program's side of them. Guarded by the circuit's lock. */
final class InputPorts {
    private final Circuit circuit;
    private final List<SimulatedInputDevice> devices = new ArrayList<>();

    InputPorts(Circuit circuit) {
        this.circuit = circuit;
    }

    /** Given a path, the device has that as its name too. */
    SimulatedInputDevice attach(String name) {
        InputEvents.place(name);
        return circuit.get(() -> {
            String path = name.startsWith("/") ? name : "/dev/input/event" + devices.size();
            SimulatedInputDevice device = new SimulatedInputDevice(circuit, path, name);
            devices.add(device);
            return device;
        });
    }

    List<InputDeviceInfo> list() {
        return circuit.get(() -> devices.stream()
                .filter(device -> device.plugged)
                .map(device -> new InputDeviceInfo(device.path, device.name))
                .toList());
    }

    InputDevice open(Claim claim, String wanted) {
        Reader reader = new Reader(claim, wanted);
        reader.connect();
        return reader;
    }

    /** One claim, which reads every device of its name. */
    final class Reader implements InputDevice {
        private final Claim claim;
        private final String wanted;
        private final InputEvents events = new InputEvents(SimulatedInputDevice.BUFFER);
        private List<SimulatedInputDevice> connected = List.of();
        private boolean wasUnplugged;
        private volatile Runnable wake = () -> {};

        private Reader(Claim claim, String wanted) {
            this.claim = claim;
            this.wanted = wanted;
        }

        @Override
        public void read(Listener listener) {
            boolean present = circuit.get(() -> {
                claim.checkOpen();
                // Each unplugging is reported, however short.
                if (connected.isEmpty() && !wasUnplugged) {
                    connect();
                }
                wasUnplugged = false;
                return !connected.isEmpty();
            });
            events.passTo(listener);
            if (!present) {
                throw claim.fault(InputEvents.ABSENT, null);
            }
        }

        @Override
        public void watch(Runnable wake) {
            this.wake = wake;
        }

        @Override
        public void close() {
            circuit.change(now -> {
                claim.release();
                disconnect();
            });
        }

        void receive(Consumer<Listener> event) {
            event.accept(events);
            circuit.callBack(wake);
        }

        void disconnect() {
            connected.forEach(device -> device.reader = null);
            connected = List.of();
            wasUnplugged = true;
            circuit.callBack(wake);
        }

        private void connect() {
            List<SimulatedInputDevice> found = devices.stream()
                    .filter(device -> device.plugged && (device.name.equals(wanted) || device.path.equals(wanted)))
                    .toList();
            if (found.stream().anyMatch(device -> device.reader != null)) {
                throw claim.fault("already in use under its other name; give each device once", null);
            }
            found.forEach(device -> device.reader = this);
            connected = found;
        }
    }
}
