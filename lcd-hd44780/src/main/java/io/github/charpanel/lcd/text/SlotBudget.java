package io.github.charpanel.lcd.text;

import static io.github.charpanel.lcd.text.Capitals.at;

import io.github.charpanel.lcd.font.Substitutes;
import io.github.charpanel.lcd.font.Substitutes.Substitute;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Fits a screen into so many glyph slots, so that it reads best. It tries each choice of rows in capitals; in each, it
 * gives up the glyph that is missed least until the rest fit. The smallest loss wins, and then the fewest such rows.
 */
final class SlotBudget {
    /** The application's glyphs are given up last. */
    private static final int LOSS_OF_USER_GLYPH = 1_000_000;

    private static final int NO_GLYPH = -1;

    /** Cells that can all be shown at once, and those of them that hold a substitute. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and a frame is spared a copy.
    record Fit(int[] cells, BitSet lost, int loss) {}

    /** One way to fill a cell. */
    private record Option(int cell, int glyph, int loss) {}

    private final Repertoire repertoire;
    private final int columns;
    private final int slots;
    private final int[] inSlots;
    private final Map<Integer, List<Option>> optionsByCell = new HashMap<>();

    /** Prepares one fitting. Of too many user glyphs, those that are {@code inSlots} already stay. */
    SlotBudget(Repertoire repertoire, int columns, int slots, int... inSlots) {
        this.repertoire = repertoire;
        this.columns = columns;
        this.slots = slots;
        this.inSlots = inSlots;
    }

    Fit fit(int[] cells) {
        Fit best = new Fit(cells, new BitSet(), 0);
        if (fitsAsItIs(cells)) {
            return best;
        }
        int rows = cells.length / columns;
        List<List<List<Option>>> asWritten = new ArrayList<>();
        List<List<List<Option>>> inCapitals = new ArrayList<>();
        int changeable = 0;
        for (int r = 0; r < rows; r++) {
            int[] row = Arrays.copyOfRange(cells, r * columns, (r + 1) * columns);
            int[] capitals = Capitals.of(row, repertoire);
            changeable |= Arrays.equals(row, capitals) ? 0 : 1 << r;
            asWritten.add(optionsOfRow(row));
            inCapitals.add(optionsOfRow(capitals));
        }
        int bestRank = Integer.MAX_VALUE;
        for (int chosen = 0; chosen <= changeable; chosen++) {
            if ((chosen & ~changeable) == 0 && Integer.bitCount(chosen) < bestRank) {
                List<List<Option>> screen = new ArrayList<>();
                for (int r = 0; r < rows; r++) {
                    screen.addAll(((chosen >> r & 1) == 0 ? asWritten : inCapitals).get(r));
                }
                Fit fit = choose(screen);
                int rank = fit.loss * (rows + 1) + Integer.bitCount(chosen);
                best = rank < bestRank ? fit : best;
                bestRank = Math.min(rank, bestRank);
            }
        }
        return best;
    }

    private boolean fitsAsItIs(int[] cells) {
        BitSet glyphs = new BitSet();
        for (int cell : cells) {
            if (Cells.needsGlyph(cell)) {
                int glyph = repertoire.glyphOf(cell);
                if (!glyphs.get(glyph) && repertoire.dots(glyph) == null) {
                    return false;
                }
                glyphs.set(glyph);
            }
        }
        return glyphs.cardinality() <= slots;
    }

    private Fit choose(List<List<Option>> screen) {
        // Each glyph that is still kept, in reading order, with what giving it up would cost.
        Map<Integer, Integer> kept = new LinkedHashMap<>();
        for (List<Option> options : screen) {
            kept.put(options.get(0).glyph, 0);
        }
        kept.remove(NO_GLYPH);
        while (kept.size() > slots) {
            kept.remove(leastMissed(screen, kept));
        }
        int[] cells = new int[screen.size()];
        BitSet lost = new BitSet();
        int loss = 0;
        for (int i = 0; i < cells.length; i++) {
            Option option = firstUsable(screen.get(i), kept, NO_GLYPH);
            cells[i] = option.cell;
            lost.set(i, option.loss > 0);
            loss += option.loss;
        }
        return new Fit(cells, lost, loss);
    }

    private int leastMissed(List<List<Option>> screen, Map<Integer, Integer> kept) {
        kept.replaceAll((glyph, old) -> 0);
        for (List<Option> options : screen) {
            Option now = firstUsable(options, kept, NO_GLYPH);
            if (now.glyph != NO_GLYPH) {
                kept.merge(now.glyph, firstUsable(options, kept, now.glyph).loss - now.loss, Integer::sum);
            }
        }
        int least = NO_GLYPH;
        int leastLoss = Integer.MAX_VALUE;
        for (Map.Entry<Integer, Integer> entry : kept.entrySet()) {
            int glyph = entry.getKey();
            int loss = repertoire.isDefined(glyph)
                    ? LOSS_OF_USER_GLYPH + (Arrays.stream(inSlots).anyMatch(held -> held == glyph) ? 1 : 0)
                    : entry.getValue();
            if (loss <= leastLoss) {
                least = glyph;
                leastLoss = loss;
            }
        }
        return least;
    }

    private static Option firstUsable(List<Option> options, Map<Integer, Integer> kept, int without) {
        for (int i = 0; ; i++) {
            Option option = options.get(i);
            if (option.glyph == NO_GLYPH || (option.glyph != without && kept.containsKey(option.glyph))) {
                return option;
            }
        }
    }

    private List<List<Option>> optionsOfRow(int[] row) {
        List<List<Option>> optionsOfRow = new ArrayList<>();
        for (int i = 0; i < row.length; i++) {
            List<Option> options = optionsByCell.computeIfAbsent(row[i], this::optionsOf);
            if (options.size() > 1 && !mayBeDigit(row, i)) {
                options = new ArrayList<>(options);
                options.removeIf(option -> option.loss > 0 && Character.isDigit(Cells.codePoint(option.cell)));
            }
            optionsOfRow.add(options);
        }
        return optionsOfRow;
    }

    /** A digit stands in only where nobody would take it for a number: in "CO2" for "CO₂", but not in "103" for "10³". */
    private static boolean mayBeDigit(int[] row, int i) {
        boolean inWord = Character.isLetter(at(row, i - 1))
                || (Character.isLetter(at(row, i))
                        && Character.isLetter(at(row, i + 1))
                        && Character.isLetter(at(row, i + 2)));
        return inWord && !Character.isDigit(at(row, i - 1)) && !Character.isDigit(at(row, i + 1));
    }

    /** Returns the ways to fill a cell, best first. The last needs no slot. */
    private List<Option> optionsOf(int cell) {
        List<Option> options = new ArrayList<>();
        add(options, cell, 0);
        if (Cells.needsGlyph(cell)) {
            int codePoint = Cells.codePoint(cell);
            add(options, repertoire.builtInCell(codePoint), 0);
            for (Substitute substitute : Substitutes.of(codePoint)) {
                int standIn = repertoire.builtInCell(substitute.codePoint());
                // Even a ROM table without a question mark must end somewhere.
                boolean last = substitute.codePoint() == '?' && Cells.needsGlyph(standIn);
                add(options, last ? Cells.inRom('?', '?') : standIn, substitute.loss());
            }
        }
        return options;
    }

    private void add(List<Option> options, int cell, int loss) {
        int glyph = Cells.needsGlyph(cell) ? repertoire.glyphOf(cell) : NO_GLYPH;
        if (glyph == NO_GLYPH || repertoire.dots(glyph) != null) {
            options.add(new Option(cell, glyph, loss));
        }
    }
}
