package io.github.charpanel.benchmarks.rigs;

import io.github.charpanel.lcd.Geometry;
import java.util.List;
import java.util.stream.IntStream;

/** The text that the LCDs are given. A screen is its rows. */
public final class Screens {

    /** The panel of most measurements. */
    public static final Geometry SIZE = Geometry.of(20, 4);

    // No place holds the same character in both.
    private static final String FIRST =
            "The boiler is now at" + "its set temperature," + "and the pump is off." + "Press any key twice.";
    private static final String SECOND =
            "Water level is low: " + "open the main supply" + "valve, then wait ten" + "minutes for the tank";

    private Screens() {}

    /** Returns two screens of English that differ in every cell. */
    public static List<String[]> allCellsChanging(Geometry size) {
        return List.of(fill(size, FIRST), fill(size, SECOND));
    }

    /** Returns two screens that differ in one cell. */
    public static List<String[]> oneCellChanging() {
        return List.of(fill(SIZE, FIRST), fill(SIZE, FIRST.replace("now", "not")));
    }

    /** Returns the same screen twice. */
    public static List<String[]> nothingChanging() {
        return List.of(fill(SIZE, FIRST), fill(SIZE, FIRST));
    }

    /** Returns the screens in turn, one more than {@code updates}: the first is where the updates start from. */
    public static List<String[]> inTurn(List<String[]> screens, int updates) {
        return IntStream.rangeClosed(0, updates)
                .mapToObj(turn -> screens.get(turn % screens.size()))
                .toList();
    }

    /** Cuts text into rows, repeating it if it is too short. */
    public static String[] fill(Geometry size, String text) {
        String enough = text.repeat(size.columns() * size.rows() / text.length() + 1);
        return IntStream.range(0, size.rows())
                .mapToObj(row -> enough.substring(row * size.columns(), (row + 1) * size.columns()))
                .toArray(String[]::new);
    }
}
