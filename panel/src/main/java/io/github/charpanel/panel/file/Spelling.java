package io.github.charpanel.panel.file;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Guesses what a mistyped name was meant to be. */
public final class Spelling {
    private Spelling() {}

    /** Returns "did you mean ...?" with the nearest name, if one is near. */
    public static Optional<String> suggestion(String typed, Collection<String> names) {
        String word = typed.toLowerCase(Locale.ROOT);
        return names.stream()
                .filter(name -> distance(word, name) <= Math.max(1, name.length() / 3) || isShortFor(word, name))
                .min(Comparator.comparingInt(name -> distance(word, name)))
                .map(name -> "did you mean " + name + "?");
    }

    private static boolean isShortFor(String word, String name) {
        return word.replace("-", "").length() >= 3 && name.startsWith(word);
    }

    /** Counts the letters to add, drop, change or swap. */
    private static int distance(String from, String to) {
        if (from.length() > 2 * to.length() + 2) {
            return from.length();
        }
        int[][] cost = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int change = cost[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(change, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
                if (i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], 1 + cost[i - 2][j - 2]);
                }
            }
        }
        return cost[from.length()][to.length()];
    }
}
