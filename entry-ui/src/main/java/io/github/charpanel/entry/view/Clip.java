package io.github.charpanel.entry.view;

import io.github.charpanel.entry.editors.Slot;
import java.util.ArrayList;
import java.util.List;

/** Cuts text to a window so that what is left of a number cannot be taken for the number. */
final class Clip {
    private static final String WITHIN_NUMBERS = ".,:-/";

    private Clip() {}

    /** Returns the cells from {@code first} that fit. An arrow takes the place of an edge that runs through a number. */
    static List<String> marked(List<String> cells, int first, int columns) {
        List<String> shown = plain(cells, first, columns);
        if (splitsNumber(cells, first + columns) && columns > 0) {
            replace(shown, columns - 1, "→");
        }
        if (splitsNumber(cells, first) && columns > 0) {
            replace(shown, 0, "←");
        }
        return shown;
    }

    static boolean isDigit(List<String> cells, int index) {
        String cell = index >= 0 && index < cells.size() ? cells.get(index) : "";
        return !cell.isEmpty() && (Character.isDigit(cell.codePointAt(0)) || cell.charAt(0) == Slot.BLANK);
    }

    /** Returns the cells from {@code first} that fit. */
    static List<String> plain(List<String> cells, int first, int columns) {
        int end = Math.min(cells.size(), first + columns);
        List<String> shown = new ArrayList<>(cells.subList(Math.min(first, end), end));
        // The later cells of a wide character are empty, and it shows whole or not at all.
        for (int i = 0; i < shown.size() && shown.get(i).isEmpty(); i++) {
            shown.set(i, " ");
        }
        if (end < cells.size() && cells.get(end).isEmpty() && !shown.isEmpty()) {
            replace(shown, shown.size() - 1, " ");
        }
        return shown;
    }

    /** Puts a mark in a cell, and blanks the rest of any wide character that was there. */
    private static void replace(List<String> shown, int index, String mark) {
        int start = index;
        while (shown.get(start).isEmpty()) {
            start--;
        }
        for (int i = start; i < shown.size() && (i <= index || shown.get(i).isEmpty()); i++) {
            shown.set(i, i == index ? mark : " ");
        }
    }

    /** Returns whether a number, with its sign and separators, has cells on both sides of a cut before this one. */
    private static boolean splitsNumber(List<String> cells, int cut) {
        if (cut <= 0 || cut >= cells.size()) {
            return false;
        }
        boolean digitBefore = isDigit(cells, cut - 1);
        return isDigit(cells, cut)
                ? digitBefore || isSeparator(cells.get(cut - 1))
                : digitBefore && isSeparator(cells.get(cut)) && isDigit(cells, cut + 1);
    }

    private static boolean isSeparator(String cell) {
        return cell.length() == 1 && WITHIN_NUMBERS.contains(cell);
    }
}
