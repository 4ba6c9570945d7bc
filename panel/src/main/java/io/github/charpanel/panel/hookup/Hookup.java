package io.github.charpanel.panel.hookup;

import io.github.charpanel.board.Board;
import io.github.charpanel.keypad.KeypadBuilder;
import io.github.charpanel.keypad.NavKey;
import io.github.charpanel.panel.file.InputDevices;
import io.github.charpanel.panel.file.Mistake;
import io.github.charpanel.panel.file.Option;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where everything that a program needs is wired. The factories fill in the defaults, and throw a {@link
 * Mistake} if the values do not fit together.
 *
 * @param parts in the order in which they were declared; an optional one may have no pin
 * @param pins every pin of the board that was given or picked
 */
public record Hookup(
        Optional<LcdHookup> lcd,
        Optional<KeypadHookup> keypad,
        Optional<ButtonsHookup> buttons,
        Optional<KnobHookup> knob,
        Optional<DevicesHookup> devices,
        Optional<RemoteHookup> remote,
        Map<OwnPart, Pins> parts,
        Set<Integer> pins) {
    /** Works it out for the simulator, which picks the pins that are not given. */
    public static Hookup simulated(Map<String, String> values, Needs needs) {
        return of(new Plan(values, true, null), needs);
    }

    /** Works it out for a real board. Before that is open, it finds every mistake but a pin's wrong or second name. */
    public static Hookup real(Map<String, String> values, Needs needs, @Nullable Board board) {
        return of(new Plan(values, false, board), needs);
    }

    /** Returns a builder for each kind of input that there is. */
    public List<KeypadBuilder<?>> inputs(Board board) {
        List<KeypadBuilder<?>> inputs = new ArrayList<>();
        if (keypad.isPresent()) {
            inputs.add(keypad.get().builder(board));
        }
        if (buttons.isPresent()) {
            inputs.add(buttons.get().builder(board));
        }
        if (knob.isPresent()) {
            inputs.add(knob.get().builder(board));
        }
        if (devices.isPresent()) {
            inputs.add(devices.get().builder(board));
        }
        return inputs;
    }

    /** Returns the keys that the inputs can give. */
    public Set<Object> keys() {
        Set<Object> keys = new LinkedHashSet<>();
        keypad.ifPresent(matrix -> keys.addAll(matrix.layout().keyMap().keys()));
        buttons.ifPresent(
                wired -> keys.addAll(wired.plate() == null ? wired.pins().keySet() : ButtonsHookup.PLATE_KEYS));
        knob.ifPresent(wired -> keys.addAll(List.of(NavKey.CLOCKWISE, NavKey.ANTICLOCKWISE, NavKey.SELECT)));
        devices.ifPresent(wired -> keys.addAll(wired.keys()));
        return keys;
    }

    private static Hookup of(Plan plan, Needs needs) {
        plan.refuseWords(Option.all());
        // A program's own names come first, since one of them may hide a name of the panel.
        for (OwnPart part : needs.parts()) {
            plan.reserve(part);
        }
        // Everything that is given comes before anything is picked.
        boolean hasMatrix = KeypadHookup.isWired(plan);
        if (!plan.has("keypad-expander")) {
            plan.reserve("rows");
            plan.reserve("columns");
        }
        plan.reserve("keypad-interrupt");
        ButtonsHookup.reserve(plan, hasMatrix);
        plan.reserve("knob");

        LcdHookup lcd = needs.lcd() ? LcdHookup.of(plan) : null;
        ExpanderHookup expander = needs.inputs() ? ExpanderHookup.of(plan, lcd) : null;
        KeypadHookup keypad = needs.inputs() && hasMatrix ? KeypadHookup.of(plan, expander) : null;
        ButtonsHookup buttons = needs.inputs() ? ButtonsHookup.of(plan, hasMatrix ? null : expander) : null;
        KnobHookup knob = needs.inputs() ? KnobHookup.of(plan) : null;
        Map<OwnPart, Pins> parts = parts(plan, needs.parts());
        plan.checkBusPins(lcd == null ? null : lcd.connection(), namesInUse(needs));
        // Asked here, so that a panel without them loads none of their classes.
        boolean hasDevices = needs.inputs() && (plan.has(InputDevices.NAME) || plan.has("input-keys"));
        boolean hasRemote = needs.lcd() && (plan.has("remote") || plan.flag("remote-keys"));
        return new Hookup(
                Optional.ofNullable(lcd),
                Optional.ofNullable(keypad),
                Optional.ofNullable(buttons),
                Optional.ofNullable(knob),
                hasDevices ? Optional.of(DevicesHookup.of(plan)) : Optional.empty(),
                Optional.ofNullable(hasRemote ? RemoteHookup.of(plan) : null),
                parts,
                plan.all());
    }

    private static List<String> namesInUse(Needs needs) {
        List<String> names = new ArrayList<>(needs.lcd() ? LcdHookup.ON_PINS : List.of());
        if (needs.inputs()) {
            names.addAll(List.of("rows", "columns", "buttons", "knob", "keypad-interrupt"));
        }
        for (OwnPart part : needs.parts()) {
            names.add(part.name());
        }
        return names;
    }

    private static Map<OwnPart, Pins> parts(Plan plan, List<OwnPart> wanted) {
        Map<OwnPart, Pins> parts = new LinkedHashMap<>();
        for (OwnPart part : wanted) {
            Pins pins = plan.pins(part.name());
            if (pins == null && !plan.isSimulated() && !part.optional()) {
                throw new Mistake("`%s` is missing; give the %s that it is wired to"
                        .formatted(part.name(), part.pinCount() == 1 ? "pin" : part.pinCount() + " pins"));
            }
            parts.put(part, pins != null ? pins : plan.pick(part.name(), plan.isSimulated() ? part.pinCount() : 0));
        }
        return Collections.unmodifiableMap(parts);
    }
}
