package io.github.charpanel.board.terminal.live;

import io.github.charpanel.board.terminal.bench.Control;
import io.github.charpanel.board.terminal.bench.Simulation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStringBuilder;
import org.jline.utils.AttributedStyle;

/** Lays out the simulated parts as lines for a terminal. */
final class PanelPicture {
    /** The lines that are left free above the panel, for result lines. */
    private static final int FREE_LINES = 4;

    private static final AttributedStyle LIT = AttributedStyle.BOLD.inverse();

    private final Simulation simulation;

    PanelPicture(Simulation simulation) {
        this.simulation = simulation;
    }

    /** Returns the picture with the largest dots that fit. Where none do, only the glyphs are drawn in dots. */
    List<AttributedString> lines(Tty.Extent room, boolean blinkPhase, List<String> hints) {
        int columns = room.columns();
        int rows = room.rows();
        Optional<DisplayDrawing> display =
                simulation.lcd().map(lcd -> new DisplayDrawing(lcd.cells(), lcd.backlightColor(), blinkPhase));
        List<AttributedString> below =
                beside(beside(display.map(DisplayDrawing::inText).orElse(List.of()), keypad()), lamps());
        AttributedString contacts = contacts();
        if (contacts.length() > 0) {
            below.add(contacts);
        }
        hints.forEach(hint -> below.add(new AttributedString(hint, AttributedStyle.DEFAULT.faint())));

        List<AttributedString> lines = new ArrayList<>();
        display.ifPresent(drawing -> lines.addAll(Arrays.stream(DisplayDrawing.Scale.values())
                .map(drawing::inDots)
                .filter(dots -> widthOf(dots) < columns && dots.size() + below.size() + FREE_LINES <= rows)
                .findFirst()
                .orElseGet(drawing::glyphs)));
        lines.addAll(below);
        // A line must not wrap, and the least that a terminal can scroll is two rows.
        return lines.stream()
                .skip(Math.max(0, lines.size() - rows + 2))
                .map(line -> line.columnSubSequence(0, Math.max(1, columns - 1)))
                .toList();
    }

    private List<AttributedString> keypad() {
        List<AttributedString> lines = new ArrayList<>();
        simulation.keypad().ifPresent(keypad -> {
            String closed = keypad.closedKeys();
            for (String row : keypad.labels()) {
                AttributedStringBuilder text = new AttributedStringBuilder();
                row.chars().forEach(key -> appendKey(text, Character.toString(key), closed.indexOf(key) >= 0));
                lines.add(text.toAttributedString());
            }
        });
        return lines;
    }

    private List<AttributedString> lamps() {
        List<AttributedString> lines = new ArrayList<>();
        simulation.lcd().ifPresent(lcd -> lines.add(lamp("backlight", lcd.isBacklightOn())));
        simulation.outputs().forEach((name, on) -> lines.add(lamp(name, on)));
        return lines;
    }

    private static AttributedString lamp(String name, boolean on) {
        return new AttributedStringBuilder()
                .append(
                        on ? "●" : "○",
                        on ? AttributedStyle.DEFAULT.foreground(AttributedStyle.YELLOW) : AttributedStyle.DEFAULT)
                .append(" " + name)
                .toAttributedString();
    }

    private AttributedString contacts() {
        AttributedStringBuilder text = new AttributedStringBuilder();
        for (Control part : simulation.named().toList()) {
            int state = part.state();
            if (part.isBank()) {
                String bits = Integer.toBinaryString(state | 0x100).substring(1);
                text.append("%s %s (%02X) ".formatted(part.name(), bits, state));
            } else {
                appendKey(text, part.name(), state == 1);
            }
        }
        return text.toAttributedString();
    }

    /** The brackets show a pressed key where there is no colour. */
    private static void appendKey(AttributedStringBuilder text, String label, boolean pressed) {
        text.append(pressed ? "[" + label + "]" : " " + label + " ", pressed ? LIT : AttributedStyle.DEFAULT);
    }

    private static List<AttributedString> beside(List<AttributedString> left, List<AttributedString> right) {
        int indent = left.isEmpty() || right.isEmpty() ? 0 : widthOf(left) + 3;
        List<AttributedString> lines = new ArrayList<>();
        for (int i = 0; i < Math.max(left.size(), right.size()); i++) {
            AttributedStringBuilder text =
                    new AttributedStringBuilder().append(i < left.size() ? left.get(i) : AttributedString.EMPTY);
            if (i < right.size()) {
                text.append(" ".repeat(indent - text.columnLength())).append(right.get(i));
            }
            lines.add(text.toAttributedString());
        }
        return lines;
    }

    private static int widthOf(List<AttributedString> lines) {
        return lines.stream().mapToInt(AttributedString::columnLength).max().orElse(0);
    }
}
