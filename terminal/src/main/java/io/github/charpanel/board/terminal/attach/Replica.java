package io.github.charpanel.board.terminal.attach;

import io.github.charpanel.board.Clock;
import io.github.charpanel.board.terminal.bench.Simulation;
import io.github.charpanel.lcd.Lcd;
import io.github.charpanel.panel.file.LayoutKind;
import io.github.charpanel.panel.file.Values;
import io.github.charpanel.panel.hookup.Hookup;
import io.github.charpanel.panel.hookup.LcdHookup;
import io.github.charpanel.panel.hookup.Needs;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A simulated panel with the display and the keys of a remote one. */
final class Replica implements AutoCloseable {
    private static final List<String> BUTTONS = List.of("up", "down", "select", "left", "right");

    final Simulation simulation;
    private final LcdHookup display;
    private @Nullable Lcd lcd;
    private int nextPin = 32;

    Replica(RemotePanel remote) {
        Map<String, String> values = new HashMap<>();
        values.put("size", remote.described("size"));
        values.put("rom", remote.described("rom"));
        values.put("heal", "0");
        addInputs(values, List.of(remote.described("keys").split(" ", -1)));
        Hookup hookup = Hookup.simulated(
                values, new Needs(true, !remote.described("keys").isEmpty(), List.of()));
        display = hookup.lcd().orElseThrow();
        simulation = Simulation.exact(hookup, Clock.system());
    }

    private void addInputs(Map<String, String> values, List<String> keys) {
        for (LayoutKind layout : LayoutKind.values()) {
            List<String> labels =
                    layout.keyMap().keys().stream().map(String::valueOf).toList();
            if (Collections.indexOfSubList(keys, labels) >= 0
                    || (layout == LayoutKind.PHONE && keys.containsAll(labels))) {
                values.put("layout", Values.name(layout));
                values.put("rows", pins(layout.keyMap().rows()));
                values.put("columns", pins(layout.keyMap().columns()));
            }
        }
        if (keys.contains("escape")) {
            // Only an input device has that key, and it brings the arrows and a knob too.
            values.put("input-device", "remote");
            return;
        }
        if (keys.contains("up")) {
            List<String> buttons = new ArrayList<>();
            BUTTONS.stream().filter(keys::contains).forEach(name -> buttons.add(name + "=" + pins(1)));
            values.put("buttons", String.join(",", buttons));
        }
        if (keys.contains("clockwise")) {
            values.put("knob", pins(3));
        }
    }

    private String pins(int count) {
        nextPin += count;
        return IntStream.range(nextPin - count, nextPin)
                .mapToObj(String::valueOf)
                .collect(Collectors.joining(","));
    }

    void show(RemoteScreen screen) {
        if (lcd == null) {
            lcd = display.builder(simulation.board()).open();
        }
        screen.showOn(lcd, display.rom().rom());
    }

    @Override
    public void close() {
        simulation.board().close();
    }
}
