package io.github.charpanel.lcd.text;

import io.github.charpanel.lcd.font.Substitutes;

/**
 * Sets Cyrillic and Greek in capitals, many of which are Latin ones too and so need no slot. Latin is left alone: it
 * would gain nothing, and "5 mA" is not "5 MA". For the same reason, so is a Greek letter that serves as a symbol.
 */
final class Capitals {
    private Capitals() {}

    /** Returns a row's cells in capitals. */
    static int[] of(int[] row, Repertoire repertoire) {
        boolean greekWords = false;
        for (int i = 1; i < row.length; i++) {
            greekWords |= isGreek(at(row, i - 1)) && isGreek(at(row, i)) && Character.isLowerCase(at(row, i));
        }
        int[] capitals = row.clone();
        for (int i = 0; i < row.length; i++) {
            int letter = at(row, i);
            boolean inWord = isCyrillic(letter)
                    || (greekWords && isGreek(letter) && !isLatin(at(row, i - 1)) && !isLatin(at(row, i + 1)));
            if (inWord) {
                capitals[i] = repertoire.cell(Substitutes.capital(letter));
            }
        }
        return capitals;
    }

    /** Returns the character in a column, or 0 if there is none. */
    static int at(int[] row, int column) {
        return column < 0 || column >= row.length ? 0 : Cells.codePoint(row[column]);
    }

    private static boolean isLatin(int character) {
        return character < 'Ά' && Character.isLetter(character);
    }

    private static boolean isGreek(int character) {
        return character >= 'Ά' && character <= 'ώ';
    }

    private static boolean isCyrillic(int character) {
        return character >= 'Ѐ' && character <= 'ӿ';
    }
}
