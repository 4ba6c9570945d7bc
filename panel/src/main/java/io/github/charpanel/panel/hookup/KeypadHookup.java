package io.github.charpanel.panel.hookup;

import io.github.charpanel.board.Board;
import io.github.charpanel.keypad.KeyMap;
import io.github.charpanel.keypad.Keypad;
import io.github.charpanel.keypad.KeypadBuilder;
import io.github.charpanel.keypad.Polarity;
import io.github.charpanel.keypad.Scan;
import io.github.charpanel.panel.file.LayoutKind;
import io.github.charpanel.panel.file.Mistake;
import io.github.charpanel.panel.file.PinNames;
import io.github.charpanel.panel.file.Values;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The matrix keypad's settings with their defaults filled in. */
public record KeypadHookup(
        LayoutKind layout,
        Pins rows,
        Pins columns,
        Scan scan,
        Polarity polarity,
        @Nullable ExpanderHookup expander) {
    /** What to say of a real board that has no input. */
    public static final String MISSING =
            "the keypad's pins are missing; give `rows = N,...` and `columns = N,...`, or let the doctor example find them";

    /** The simulator has a matrix unless another input takes its place. */
    static boolean isWired(Plan plan) {
        boolean buttonsOnPins = plan.has("buttons") && !plan.text("buttons", "").equals(PinNames.PLATE);
        return plan.has("rows")
                || plan.has("columns")
                || (plan.has("keypad-expander") && !buttonsOnPins)
                || (plan.isSimulated() && !plan.hasAny(List.of("buttons", "knob", "input-device")));
    }

    static KeypadHookup of(Plan plan, @Nullable ExpanderHookup expander) {
        LayoutKind layout = Values.choice(LayoutKind.values(), plan.text("layout", "phone"));
        KeyMap<Character> keys = layout.keyMap();
        if (!plan.isSimulated() && !(plan.has("rows") && plan.has("columns"))) {
            // A guess would drive pins that may be wired to anything.
            throw new Mistake(MISSING, "rows", "columns");
        }
        Scan scan = Values.choice(Scan.values(), plan.text("scan", "row-drive"));
        Pins rows;
        Pins columns;
        if (expander == null) {
            rows = pins(plan, "rows", keys.rows(), 5, 6, 13, 19);
            columns = pins(plan, "columns", keys.columns(), 12, 16, 20, 21);
        } else {
            Set<Integer> taken = new HashSet<>();
            rows = expander.bits("rows", given(plan, "rows"), taken);
            columns = expander.bits("columns", given(plan, "columns"), taken);
            // Inputs pick first, so that bit 7 of an MCP230xx, which may only be an output, is left to a driven line.
            if (scan != Scan.COLUMN_DRIVE && columns.count() == 0) {
                columns = expander.pick(keys.columns(), taken);
            }
            rows = rows.count() > 0 ? rows : expander.pick(keys.rows(), taken);
            columns = columns.count() > 0 ? columns : expander.pick(keys.columns(), taken);
        }
        if (rows.count() != keys.rows() || columns.count() != keys.columns()) {
            throw new Mistake(
                    "the %s layout has %d rows and %d columns, but `rows` and `columns` give %d and %d; %s"
                            .formatted(
                                    Values.name(layout),
                                    keys.rows(),
                                    keys.columns(),
                                    rows.count(),
                                    columns.count(),
                                    remedy(rows, columns)),
                    "rows",
                    "columns",
                    "layout");
        }
        Polarity polarity = plan.flag("active-high") ? Polarity.ACTIVE_HIGH : Polarity.ACTIVE_LOW;
        return new KeypadHookup(layout, rows, columns, scan, polarity, expander);
    }

    private static Pins pins(Plan plan, String option, int count, int... customary) {
        Pins given = plan.pins(option);
        return given != null ? given : plan.pick(option, count, customary);
    }

    private static List<String> given(Plan plan, String option) {
        return plan.has(option) ? PinNames.list(plan.text(option, "")) : List.of();
    }

    private static String remedy(Pins rows, Pins columns) {
        for (LayoutKind other : LayoutKind.values()) {
            if (other.keyMap().rows() == rows.count() && other.keyMap().columns() == columns.count()) {
                return "try `layout = " + Values.name(other) + "`";
            }
        }
        return "check `rows` and `columns`";
    }

    /** Returns a builder with these settings. */
    public KeypadBuilder<Character> builder(Board board) {
        KeypadBuilder<Character> builder = Keypad.builder(board, layout.keyMap())
                .rows(rows.toArray())
                .columns(columns.toArray())
                .scan(scan)
                .polarity(polarity);
        return expander == null ? builder : expander.carry(builder);
    }
}
