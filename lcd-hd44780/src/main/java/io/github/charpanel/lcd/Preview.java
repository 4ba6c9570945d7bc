package io.github.charpanel.lcd;

import io.github.charpanel.lcd.text.DryRun;
import java.util.List;

/**
 * How text will come out, worked out with no hardware, so that a unit test can check a translation. Immutable.
 *
 * <pre>{@code
 * Preview preview = Preview.of(Rom.A00, Geometry.of(20, 2), "Εισάγετε κωδικό", "Λάθος θερμοκρασία");
 * assert preview.fits() && preview.lost().isEmpty();
 * }</pre>
 */
public final class Preview {
    private final DryRun dryRun;

    private Preview(DryRun dryRun) {
        this.dryRun = dryRun;
    }

    /** Sets rows as {@link Lcd#show(CharSequence...)} does, on a panel whose eight glyph slots are all to be had. */
    public static Preview of(Rom rom, Geometry geometry, CharSequence... rows) {
        geometry.whole().checkFits(geometry, rows);
        return new Preview(DryRun.of(rom.table(), geometry.columns(), geometry.rows(), rows));
    }

    /** Returns the screen as a person would read it, with its capitals and substitutes, each row at full width. */
    public List<String> rows() {
        return dryRun.rows();
    }

    /**
     * Returns, once each, the characters that would lose an accent, or show as a substitute or a question mark. A row in
     * capitals loses nothing, nor does a form that is written out, such as "℃".
     */
    public List<String> lost() {
        return dryRun.lost();
    }

    /** Returns whether every row is short enough to show whole. */
    public boolean fits() {
        return dryRun.fits();
    }

    /** Returns the rows, one a line, between bars. */
    @Override
    public String toString() {
        return "|" + String.join("|\n|", rows()) + "|";
    }
}
