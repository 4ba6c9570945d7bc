package io.github.charpanel.lcd.text;

import io.github.charpanel.lcd.controller.driver.GlyphLayout;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * A screen that is laid out as for a panel, with no hardware, and read back.
 *
 * @param rows what a person would read, at full width
 * @param lost each character that does not show as itself, once
 * @param fits whether no row is cut short
 */
public record DryRun(List<String> rows, List<String> lost, boolean fits) {
    /** Sets lines from the top left of a screen that has all eight slots to spare. */
    public static DryRun of(CodeTable rom, int columns, int rows, CharSequence... lines) {
        Repertoire repertoire = new Repertoire(rom);
        Canvas canvas = new Canvas(columns, rows, new Typesetter(repertoire));
        boolean fits = true;
        for (int row = 0; row < rows; row++) {
            canvas.showLine(row * columns, columns, 0, row < lines.length ? lines[row] : "");
            fits &= !canvas.wasLineCut();
        }
        SlotBudget.Fit fit = new SlotBudget(repertoire, columns, GlyphLayout.SHORT.slots()).fit(canvas.cells);
        List<String> shown = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            StringBuilder text = new StringBuilder();
            for (int column = 0; column < columns; column++) {
                text.append(Cells.text(fit.cells()[row * columns + column], rom));
            }
            shown.add(text.toString());
        }
        Set<String> lost = new LinkedHashSet<>();
        fit.lost().stream().forEach(cell -> lost.add(Cells.text(canvas.cells[cell], rom)));
        for (CharSequence line : lines) {
            for (Characters characters = new Characters(line); characters.next(); ) {
                if (characters.hasLooseAccent() && rom.code(characters.character()) == CodeTable.ABSENT) {
                    lost.add(characters.character());
                }
            }
        }
        return new DryRun(List.copyOf(shown), List.copyOf(lost), fits);
    }
}
