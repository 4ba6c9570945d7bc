package io.github.charpanel.examples.apps;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.board.terminal.TestPanel;
import io.github.charpanel.menu.Settings;
import io.github.charpanel.panel.Panel;
import io.github.charpanel.panel.Wiring;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** Films the thermostat on the simulator. Run it with {@code -Dpictures=write} to make the README's picture anew. */
class ThermostatPictureTest {
    private static final Path PICTURE = Path.of("..", "docs", "thermostat.svg");

    /** Each move, and the tenths of a second for which its result shows. */
    private static final String FILM = "/20 #/12 #/10 2/4 2/4 */4 5/10 #/12 8/7 8/7 #/10 #/8 0/4 7/4 3/4 0/8 #/12"
            + " */6 8/8 #/8 0/3 4/3 2/3 0/6 #/8 8/10 */4 */20";

    private static final Duration MOVE = Duration.ofMillis(300);

    private record Frame(List<String> lines, int tenths) {}

    @Test
    void theReadmeShowsWhatTheThermostatDoes() throws IOException, InterruptedException {
        String picture = animate(film());
        if ("write".equals(System.getProperty("pictures"))) {
            Files.writeString(PICTURE, picture);
        }

        assertThat(Files.readAllLines(PICTURE))
                .as("docs/thermostat.svg; run this test with -Dpictures=write if the change is meant")
                .isEqualTo(picture.lines().toList());
    }

    private static List<Frame> film() throws InterruptedException {
        List<Frame> frames = new ArrayList<>();
        try (TestPanel desk = TestPanel.open(Wiring.parse("size = 16x2"))) {
            Panel panel = desk.panel();
            Duration time = MOVE;
            for (String shot : FILM.split(" ", -1)) {
                String[] parts = shot.split("/", -1);
                desk.board().manualClock().schedule(time, () -> desk.type(parts[0]));
                time = time.plus(MOVE);
                desk.board()
                        .manualClock()
                        .schedule(
                                time,
                                () -> frames.add(
                                        new Frame(desk.glass().toSvg().lines().toList(), Integer.parseInt(parts[1]))));
            }
            desk.board().manualClock().schedule(time, panel.keypad()::close);
            LocalDateTime morning = LocalDateTime.of(2030, 1, 7, 6, 45);
            Thermostat.run(
                    panel.lcd(),
                    panel.keypad(),
                    new Heating(panel.board().clock(), morning, line -> {}, Settings.inMemory()));
        }
        return frames;
    }

    /** Draws the module once, and over it each frame's dots in turn. A viewer that cannot animate shows the first. */
    private static String animate(List<Frame> frames) {
        int length = frames.stream().mapToInt(Frame::tenths).sum();
        List<String> first = frames.get(0).lines();
        StringBuilder svg =
                new StringBuilder(first.get(0) + "\n<title>The thermostat example, worked by a keypad</title>\n");
        first.stream()
                .dropWhile(line -> !line.contains("</title>"))
                .skip(1)
                .takeWhile(line -> !isDots(line))
                .forEach(line -> svg.append(line).append('\n'));
        int start = 0;
        for (Frame frame : frames) {
            String dots = String.join(
                    "", frame.lines().stream().dropWhile(line -> !isDots(line)).toList());
            svg.append(String.format(
                    Locale.ROOT,
                    "<g opacity=\"%d\"><animate attributeName=\"opacity\" values=\"0;1;0\" keyTimes=\"0;%.4f;%.4f\""
                            + " calcMode=\"discrete\" dur=\"%d00ms\" repeatCount=\"indefinite\"/>%s</g>\n",
                    start == 0 ? 1 : 0,
                    (double) start / length,
                    (double) (start + frame.tenths()) / length,
                    length,
                    dots.replace("</svg>", "")));
            start += frame.tenths();
        }
        return svg + "</svg>\n";
    }

    private static boolean isDots(String line) {
        return line.startsWith("<path transform=");
    }
}
