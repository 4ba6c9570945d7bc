package io.github.charpanel.examples.panel;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.board.simulator.ManualClock;
import io.github.charpanel.examples.options.Layout;
import io.github.charpanel.examples.options.Options;
import io.github.charpanel.examples.options.Values;
import io.github.charpanel.examples.rig.Hookup;
import io.github.charpanel.examples.rig.Needs;
import io.github.charpanel.examples.simulation.Simulation;
import io.github.charpanel.keypad.KeyMap;
import io.github.charpanel.keypad.Keypad;
import io.github.charpanel.lcd.Cursor;
import io.github.charpanel.lcd.Glyph;
import io.github.charpanel.lcd.Lcd;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.jline.utils.AttributedString;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PanelPictureTest {
    private final AtomicBoolean quit = new AtomicBoolean();
    private Simulation simulation;
    private Lcd lcd;
    private Keyboard keyboard;

    @AfterEach
    void noFaultWasSeen() {
        simulation.board().close();
    }

    @Test
    void aGlyphShowsDotByDotAndThePressedKeyIsLit() {
        open("8x1", new Needs().lcd().keypad());
        lcd.define('x', Glyph.of("#...#", ".#.#.", "..#.."));
        lcd.show("x");
        lcd.moveTo(0, 1);
        lcd.cursor(Cursor.UNDERLINE);
        type(" 5");

        assertThat(picture(80, 24, false).subList(1, 8))
                .containsExactly(
                        "  ▀▄ ▄▀",
                        "    ▀",
                        "",
                        "        ▄▄▄▄▄",
                        "▀".repeat(51),
                        "|₀       |    1  2  3    ● backlight",
                        "              4 [5] 6");
        assertThat(picture(50, 24, false).subList(1, 3)).containsExactly("  ⠑⠔⠁", "     ⣀⣀⡀");
    }

    @Test
    void theCursorBlinksAndTheBacklightShows() {
        open("16x2", new Needs().lcd());
        lcd.cursor(Cursor.BLINK);
        lcd.backlight(false);

        assertThat(picture(80, 24, true)).contains("  ⣿⣿⡇", "|                |   ○ backlight");
        assertThat(picture(80, 24, false)).doesNotContain("  ⣿⣿⡇");
    }

    @ParameterizedTest
    @ValueSource(strings = {"8x1", "16x2", "20x4", "24x2", "40x2", "40x4"})
    void everyPanelFits80By24WithItsKeypadAndGlyphs(String size) {
        open(size, new Needs().lcd().keypad().layout(Layout.MEMBRANE).output("strike", null));
        lcd.define('x', Glyph.of("#####"));
        lcd.show("x千");

        List<String> lines = picture(80, 24, false);

        assertThat(lines).hasSizeLessThanOrEqualTo(20).allMatch(line -> new AttributedString(line).columnLength() < 80);
        assertThat(String.join("\n", lines))
                .contains("*  0  #  D", "● backlight", "○ strike", "|₀▯")
                .containsAnyOf("⠉⠉⠁", "  ▀▀▀▀▀");
        assertThat(picture(10, 3, false)).hasSize(2).allMatch(line -> line.length() < 10);
    }

    @Test
    void spaceHoldsAKeyUntilItIsTypedAgain() {
        open("16x2", new Needs().lcd().keypad().layout(Layout.MEMBRANE));
        Keypad<Character> keypad = Keypad.builder(simulation.board(), KeyMap.MEMBRANE)
                .rows(5, 6, 13, 19)
                .columns(12, 16, 20, 21)
                .open();

        type("a\r\u007F 7");
        assertThat(keypad.down()).containsExactly('7');
        type("7q");

        assertThat(Stream.generate(keypad::poll)
                        .takeWhile(Optional::isPresent)
                        .map(event -> event.get().toString()))
                .containsExactly(
                        "pressed A",
                        "released A",
                        "pressed #",
                        "released #",
                        "pressed *",
                        "released *",
                        "pressed 7",
                        "held 7",
                        "released 7");
        assertThat(quit).isTrue();
    }

    @Test
    void switchesAndButtonsAreShownAndWorked() {
        open(
                "16x2",
                new Needs()
                        .lcd()
                        .switchBank("switches", 's', null)
                        .toggle("mode", 'm', null)
                        .button("print", 'p', null));

        type("s4Fm p");
        assertThat(picture(80, 24, false)).contains("switches 01001111 (4F) [mode][print]");
        type("s1zmp");
        assertThat(picture(80, 24, false)).contains("switches 01001111 (4F)  mode  print");
    }

    private void open(String size, Needs needs) {
        Options options = new Options();
        options.lcd.size = Values.size(size);
        Hookup hookup = Hookup.of(options, needs);
        simulation = new Simulation(hookup, ManualClock.create());
        lcd = hookup.lcd().orElseThrow().open(simulation.board(), System.err::println);
        keyboard = new Keyboard(simulation, () -> quit.set(true));
    }

    private void type(String keys) {
        keys.chars().forEach(key -> keyboard.type((char) key));
        simulation.board().advance(Duration.ofSeconds(2));
    }

    private List<String> picture(int columns, int rows, boolean blinkPhase) {
        return new PanelPicture(simulation)
                .lines(new Tty.Extent(columns, rows), blinkPhase, keyboard.hints()).stream()
                        .map(line -> line.toString().stripTrailing())
                        .toList();
    }
}
