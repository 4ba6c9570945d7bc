package io.github.charpanel.benchmarks;

import static io.github.charpanel.benchmarks.tables.Figures.MICROSECOND;
import static io.github.charpanel.benchmarks.tables.Figures.MILLISECOND;
import static io.github.charpanel.benchmarks.tables.Figures.count;
import static io.github.charpanel.benchmarks.tables.Figures.number;
import static io.github.charpanel.benchmarks.tables.Figures.ratio;
import static io.github.charpanel.benchmarks.tables.Figures.time;

import io.github.charpanel.benchmarks.rigs.DiozeroLcd;
import io.github.charpanel.benchmarks.rigs.LcdWiring;
import io.github.charpanel.benchmarks.rigs.Screens;
import io.github.charpanel.benchmarks.tables.Row;
import io.github.charpanel.board.Clock;
import io.github.charpanel.lcd.Cursor;
import java.util.List;
import java.util.function.BiConsumer;

/** Updates of a 20x4 on a PCF8574 at a known 100 kHz, on the simulator in real time. */
final class I2cCost {
    private static final long CLOCK_NANOS = 10 * MICROSECOND;

    /** Each of two nibbles takes E high and E low. */
    static final int STATES_PER_LCD_BYTE = 4;

    private I2cCost() {}

    static List<Row> rows() {
        return List.of(everyCell(), oneCell(), nothing(), randomChanges());
    }

    private static Row everyCell() {
        List<String[]> screens = Screens.inTurn(Screens.allCellsChanging(Screens.SIZE), 15);
        UpdateCost ours = charpanel(screens);
        UpdateCost theirs = diozero(DiozeroLcd::show, screens);
        long target = 30 * MILLISECOND;
        return Row.of(
                        "Every cell of a 20x4 changes; PCF8574 at a known 100 kHz",
                        // The characters, and one address between two changes of RS.
                        time(transactionNanos(81 * STATES_PER_LCD_BYTE + 2)),
                        describe(ours),
                        describe(theirs),
                        ratio(theirs.callNanos(), ours.callNanos()),
                        "at most " + time(target))
                .counted(ours.wireNanos() <= target && ours.isFlawless())
                .timed(ours.callNanos() <= target);
    }

    private static Row oneCell() {
        UpdateCost ours = charpanel(Screens.inTurn(Screens.oneCellChanging(), 1000));
        UpdateCost whole = diozero(DiozeroLcd::show, Screens.inTurn(Screens.oneCellChanging(), 9));
        UpdateCost found = diozero(DiozeroLcd::showChanges, Screens.inTurn(Screens.oneCellChanging(), 200));
        long target = 1050 * MICROSECOND;
        return Row.of(
                        "One cell changes; the caller passes the whole screen",
                        // An address and a character, and a change of RS before each.
                        time(transactionNanos(2 * (STATES_PER_LCD_BYTE + 1))),
                        describe(ours),
                        time(whole.callNanos()) + "; " + time(found.callNanos()) + " if the caller finds the cell",
                        ratio(whole.callNanos(), ours.callNanos()) + "; " + ratio(found.callNanos(), ours.callNanos()),
                        "at most " + time(target))
                .counted(ours.wireNanos() <= target && ours.isFlawless())
                .timed(ours.callNanos() <= target);
    }

    private static Row nothing() {
        List<String[]> screens = Screens.inTurn(Screens.nothingChanging(), 9);
        UpdateCost ours = charpanel(screens);
        UpdateCost theirs = diozero(DiozeroLcd::show, screens);
        return Row.of(
                        "Nothing changes",
                        "0",
                        ours.wireNanos() == 0 ? "no traffic" : describe(ours),
                        time(theirs.callNanos()),
                        "",
                        "no traffic")
                .counted(ours.wireNanos() == 0 && ours.isFlawless());
    }

    private static Row randomChanges() {
        RandomChanges changes = RandomChanges.play(Cursor.HIDDEN);
        UpdateCost ours = charpanel(changes.screens());
        UpdateCost theirs = diozero(DiozeroLcd::showChanges, changes.screens());
        return Row.of(
                        count(changes.screens().size() - 1) + " random partial changes",
                        count(changes.cheapestBytes()) + " bytes, by exhaustive search",
                        "%s bytes, %s%% more; %s of wire a change"
                                .formatted(
                                        count(changes.sentBytes()),
                                        number(changes.excessPercent()),
                                        time(ours.wireNanos())),
                        time(theirs.wireNanos()) + " of wire if the caller finds the cells",
                        ratio(theirs.wireNanos(), ours.wireNanos()),
                        "within 2% of the limit")
                .counted(changes.excessPercent() <= 2 && ours.isFlawless());
    }

    private static long transactionNanos(int bytes) {
        return (9L * bytes + 11) * CLOCK_NANOS;
    }

    private static UpdateCost charpanel(List<String[]> screens) {
        return UpdateCost.ofCharpanel(Clock.system(), LcdWiring.PCF8574, Screens.SIZE, screens);
    }

    private static UpdateCost diozero(BiConsumer<DiozeroLcd, String[]> show, List<String[]> screens) {
        UpdateCost cost = UpdateCost.ofDiozero(LcdWiring.PCF8574, show, screens);
        if (cost.wrongScreens() > 0) {
            throw new IllegalStateException("Diozero did not do the same work: " + cost.flaws());
        }
        return cost;
    }

    private static String describe(UpdateCost cost) {
        return "%s, with %s of wire; %s".formatted(time(cost.callNanos()), time(cost.wireNanos()), cost.flaws());
    }
}
