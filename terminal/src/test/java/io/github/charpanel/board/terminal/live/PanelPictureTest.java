package io.github.charpanel.board.terminal.live;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.simulator.ManualClock;
import io.github.charpanel.board.terminal.bench.Simulation;
import io.github.charpanel.keypad.KeyEvent;
import io.github.charpanel.lcd.Cursor;
import io.github.charpanel.lcd.Glyph;
import io.github.charpanel.panel.Extra;
import io.github.charpanel.panel.Panel;
import io.github.charpanel.panel.Wiring;
import io.github.charpanel.panel.hookup.Hookup;
import io.github.charpanel.panel.hookup.WiredBoardProvider;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PanelPictureTest {
    private final AtomicBoolean quit = new AtomicBoolean();
    private final KeyDecoder decoder = new KeyDecoder();
    private Simulation simulation;
    private Panel panel;
    private Keyboard keyboard;

    @AfterEach
    void noFaultWasSeen() {
        panel.close();
    }

    @Test
    void aGlyphShowsDotByDotAndThePressedKeyIsLit() {
        open("size = 8x1");
        panel.lcd().define('x', Glyph.of("#...#", ".#.#.", "..#.."));
        panel.lcd().show("x");
        panel.lcd().moveTo(0, 1);
        panel.lcd().cursor(Cursor.UNDERLINE);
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
    void theCursorBlinksTheBacklightShowsAndDrawnLettersReadAsThemselves() {
        open("knob = 0,1,2");
        panel.lcd().show("", "Größe 21°C €");
        panel.lcd().moveTo(0, 0);
        panel.lcd().cursor(Cursor.BLINK);
        panel.lcd().backlight(false);

        assertThat(picture(80, 24, true)).contains("  ⣿⣿⡇", "|                |   ○ backlight", "|Größe 21°C €    |");
        assertThat(picture(80, 24, false)).doesNotContain("  ⣿⣿⡇");
    }

    @ParameterizedTest
    @ValueSource(strings = {"8x1", "16x2", "20x4", "24x2", "40x2", "40x4"})
    void everyPanelFits80By24WithItsKeypadAndGlyphs(String size) {
        open("layout = membrane\nsize = " + size, Extra.output("strike", true));
        panel.lcd().define('x', Glyph.of("#####", ".....", "#...."));
        panel.lcd().show("x千");

        List<String> lines = picture(80, 24, false);

        assertThat(lines).hasSizeLessThanOrEqualTo(20).allMatch(line -> line.length() < 80);
        assertThat(String.join("\n", lines))
                .contains("*  0  #  D", "● backlight", "○ strike", "|₀▯")
                .containsAnyOf("⠍⠉⠁", "  ▀▀▀▀▀");
        assertThat(picture(10, 4, false)).hasSize(2).allMatch(line -> line.length() < 10);
    }

    @Test
    void spaceHoldsAKeyUntilItIsTypedAgain() {
        open("layout = membrane");

        type("a\r\u007F 7");
        assertThat(panel.keypad().down()).containsExactly('7');
        type("7q");

        assertThat(pressed()).isEqualTo("A # * 7");
        assertThat(panel.keypad().down()).isEmpty();
        assertThat(quit).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            layout = membrane              | #
            buttons = plate                | UP DOWN RIGHT LEFT SELECT
            buttons = up=0,down=1,select=2 | UP DOWN SELECT
            knob = 0,1,2                   | ANTICLOCKWISE CLOCKWISE CLOCKWISE ANTICLOCKWISE SELECT
            """)
    void arrowsAndEnterWorkWhatThereIsAndOtherSequencesNothing(String wiring, String keys) {
        open(wiring);

        // The four arrows in both of their spellings, Delete, and the Linux console's F1.
        type("\u001B[A\u001B[B\u001BOC\u001BOD\u001B[3~\u001B[[A\r");

        assertThat(pressed()).isEqualTo(keys);
    }

    @Test
    void aKeyThatThePanelLacksIsRefusedVisiblyUnlessALegendGivesItAMeaning() {
        open("layout = membrane");
        keyboard.legend("A: +", Map.of('+', 'A'));

        type("+=");
        assertThat(picture(80, 24, false)).endsWith("A: +", "This panel has no key =.  q: quit");

        type("1");
        assertThat(keyboard.hints().get(1)).startsWith("Type the keys.  Enter: #");
        assertThat(pressed()).isEqualTo("A 1");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"buttons = plate | 1", "buttons = plate | 2", "knob = 0,1,2 | 2"})
    void anArrowThatIsKeptDownStopsSoonAfterItIsLetGo(String wiring, int repeatsInAFrame) {
        open(wiring);

        for (int frame = 0; frame < 100; frame++) {
            "↓".repeat(repeatsInAFrame).chars().forEach(key -> keyboard.type((char) key));
            simulation.board().advance(Duration.ofMillis(30));
            keyboard.pause();
        }

        assertThat(simulation.hand().busyFor()).isPositive().isLessThan(Duration.ofMillis(600));
    }

    @Test
    void arrowsThatComeAllAtOnceAreAllPlayed() {
        open("buttons = plate");

        type("\u001B[B".repeat(8));

        assertThat(pressed()).isEqualTo("DOWN ".repeat(8).strip());
    }

    @Test
    void aFloodOfKeysIsCutShortVisibly() {
        open("size = 16x2");

        "1".repeat(100_000).chars().forEach(key -> keyboard.type((char) key));

        assertThat(simulation.hand().busyFor()).isLessThan(Duration.ofSeconds(61));
        assertThat(keyboard.hints()).singleElement().asString().contains("dropped");
    }

    @Test
    void switchesAndButtonsAreShownAndWorked() {
        open("size = 16x2", Extra.switches("switches"), Extra.toggle("mode"), Extra.button("print"));

        type("s4Fm p");
        assertThat(picture(80, 24, false)).contains("switches 01001111 (4F) [mode][print]");
        type("s1zmp");
        assertThat(picture(80, 24, false)).contains("switches 01001111 (4F)  mode  print");
    }

    @Test
    void aPartWhoseLetterIsTakenGetsAnother() {
        open("layout = membrane", Extra.toggle("door"), Extra.button("quiet"), Extra.button("open"));

        type("do");

        assertThat(picture(80, 24, false)).contains("[door] quiet  open", "o: door  u: quiet  p: open");
        assertThat(pressed()).isEqualTo("D");
    }

    private void open(String wiring, Extra... parts) {
        panel = Panel.builder(Wiring.parse(wiring, parts)).open(new WiredBoardProvider() {
            @Override
            public String name() {
                return "simulator";
            }

            @Override
            public Board open(Hookup hookup) {
                simulation = Simulation.withSparePins(hookup, ManualClock.create());
                return simulation.board();
            }
        });
        keyboard = new Keyboard(simulation, () -> quit.set(true));
    }

    private void type(String keys) {
        keys.chars()
                .map(typed -> decoder.decode((char) typed))
                .filter(key -> key != KeyDecoder.NOTHING)
                .forEach(key -> keyboard.type((char) key));
        simulation.board().advance(Duration.ofSeconds(2));
    }

    private String pressed() {
        return Stream.generate(panel.keypad()::poll)
                .takeWhile(Optional::isPresent)
                .map(Optional::get)
                .filter(event -> event.type() == KeyEvent.Type.PRESSED)
                .map(event -> event.key().toString())
                .collect(Collectors.joining(" "));
    }

    private List<String> picture(int columns, int rows, boolean blinkPhase) {
        return new PanelPicture(simulation)
                .lines(new Tty.Extent(columns, rows), blinkPhase, keyboard.hints()).stream()
                        .map(line -> line.toString().stripTrailing())
                        .toList();
    }
}
