package io.github.charpanel.keypad;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The reasoning behind {@link WiringDiscovery}. A key joins two lines without telling which is the row, so each key
 * that is asked for shares one line with an earlier key and brings one new line. A line is a set of one bit.
 */
final class WiringPuzzle<K> {
    private final KeyMap<K> keyMap;
    private final List<K> questions;
    private final int[] rows;
    private final int[] columns;
    private int answered;
    private int used;

    WiringPuzzle(KeyMap<K> keyMap) {
        this.keyMap = keyMap;
        this.questions = plan(keyMap);
        this.rows = new int[keyMap.rows()];
        this.columns = new int[keyMap.columns()];
    }

    private static <K> List<K> plan(KeyMap<K> keyMap) {
        List<K> plan = new ArrayList<>();
        boolean[] hasRow = new boolean[keyMap.rows()];
        boolean[] hasColumn = new boolean[keyMap.columns()];
        while (plan.size() < keyMap.rows() + keyMap.columns() - 1) {
            K next = keyMap.keys().stream()
                    .filter(key -> plan.isEmpty() || hasRow[keyMap.rowOf(key)] != hasColumn[keyMap.columnOf(key)])
                    .findFirst()
                    .orElseThrow(() -> new IllegalArgumentException("The keys of " + keyMap
                            + " do not link all rows and columns, so their pins cannot be found; use a full map"));
            plan.add(next);
            hasRow[keyMap.rowOf(next)] = true;
            hasColumn[keyMap.columnOf(next)] = true;
        }
        return plan;
    }

    boolean isSolved() {
        return answered == questions.size();
    }

    K wantedKey() {
        return questions.get(answered);
    }

    int[] rows() {
        return rows;
    }

    int[] columns() {
        return columns;
    }

    /** Takes two lines as those of the wanted key, and returns whether they can be. */
    boolean accept(int pair) {
        int row = keyMap.rowOf(wantedKey());
        int column = keyMap.columnOf(wantedKey());
        if (answered == 0) {
            // A guess, which the second key corrects.
            rows[row] = Integer.lowestOneBit(pair);
            columns[column] = Integer.highestOneBit(pair);
        } else {
            int shared = rows[row] | columns[column];
            if (answered == 1 && (pair & used) == (used & ~shared)) {
                swapFirstKey();
            } else if ((pair & used) != shared) {
                return false;
            }
            if (rows[row] == 0) {
                rows[row] = pair & ~used;
            } else {
                columns[column] = pair & ~used;
            }
        }
        used |= pair;
        answered++;
        return true;
    }

    void startOver() {
        Arrays.fill(rows, 0);
        Arrays.fill(columns, 0);
        answered = 0;
        used = 0;
    }

    private void swapFirstKey() {
        K first = questions.get(0);
        rows[keyMap.rowOf(first)] ^= used;
        columns[keyMap.columnOf(first)] ^= used;
    }
}
