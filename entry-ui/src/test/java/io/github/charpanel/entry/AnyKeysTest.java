package io.github.charpanel.entry;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.board.simulator.GlassCell;
import io.github.charpanel.keypad.KeyEvent;
import io.github.charpanel.keypad.KeyMap;
import io.github.charpanel.lcd.Region;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.Tuple;

class AnyKeysTest {
    private static final String FRAME = "+".repeat(20);

    record Tap(char key, int afterMillis) {}

    record Setup(LineModel.Kind kind, int min, int max, boolean confirmWhenFull, int rows, int width) {
        Entry<?> entry() {
            Entry<?> entry = switch (kind) {
                case DIGITS -> Entry.digits("N:");
                case SECRET -> Entry.secret("N:");
                case MULTI_TAP -> Entry.text("N:");
                case STEPPED -> Entry.steppedText("N:", LineModel.ALPHABET);
            };
            return (confirmWhenFull ? entry.confirmWhenFull() : entry)
                    .length(min, max)
                    .timeout(Duration.ofMillis(LineModel.TIMEOUT_MILLIS))
                    .in(Region.of(1, 3, width).withRows(rows));
        }
    }

    @Provide
    Arbitrary<List<Tap>> taps() {
        Arbitrary<Character> keys = Arbitraries.frequencyOf(
                Tuple.of(12, Arbitraries.chars().numeric()),
                Tuple.of(10, Arbitraries.of('2', '6', '8')),
                Tuple.of(7, Arbitraries.of('A', 'B', 'D')),
                Tuple.of(2, Arbitraries.of('*', '#', 'C')));
        Arbitrary<Integer> gaps = Arbitraries.frequency(
                Tuple.of(40, 100), Tuple.of(4, 999), Tuple.of(4, 1000), Tuple.of(1, 4999), Tuple.of(1, 5000));
        return Combinators.combine(keys, gaps)
                .as(Tap::new)
                .list()
                .ofMaxSize(80)
                .withSizeDistribution(RandomDistribution.uniform());
    }

    @Provide
    Arbitrary<Setup> setups() {
        return Combinators.combine(
                        Arbitraries.of(LineModel.Kind.class),
                        Arbitraries.integers().between(0, 4),
                        Arbitraries.integers().between(1, 20),
                        Arbitraries.of(false, true),
                        Arbitraries.of(1, 2),
                        Arbitraries.integers().between(4, 12))
                .as((kind, min, max, auto, rows, width) -> new Setup(kind, Math.min(min, max), max, auto, rows, width));
    }

    @Property(seed = "5", tries = 150, edgeCases = EdgeCasesMode.NONE)
    void theValueTheDisplayAndTheCursorAgreeWithTheModel(
            @ForAll("setups") Setup setup, @ForAll("taps") List<Tap> taps) {
        try (Bench bench = new Bench(20, 4, KeyMap.MEMBRANE)) {
            bench.lcd.show(FRAME, FRAME, FRAME, FRAME);
            long time = bench.board.clock().now();
            Field<?> field = bench.open(setup.entry());
            LineModel model = new LineModel(setup.kind(), setup.min(), setup.max(), setup.confirmWhenFull());
            List<String> outcomes = new ArrayList<>();

            for (Tap tap : taps) {
                time += tap.afterMillis() * 1_000_000L;
                tap(field, tap.key(), time).forEach(outcome -> outcomes.add(describe(outcome)));
                model.press(tap.key(), tap.afterMillis());

                assertThat(outcomes).isEqualTo(model.outcomes);
                assertGlass(bench, setup, model);
            }
            assertThat(outcomes)
                    .filteredOn(outcome -> outcome.startsWith("="))
                    .allSatisfy(value -> assertThat(value.substring(1)).hasSizeBetween(setup.min(), setup.max()));
        }
    }

    @Property(seed = "6", tries = 60)
    void aNumberIsAlwaysWellFormedAndConfirmedExactlyWhenInRange(@ForAll("taps") List<Tap> taps) {
        BigDecimal min = new BigDecimal("-25.5");
        BigDecimal max = new BigDecimal("680");
        try (Bench bench = new Bench(16, 2, KeyMap.MEMBRANE)) {
            Field<BigDecimal> field = bench.open(Entry.number("N:", min, max, 2));
            long time = bench.board.clock().now();
            String model = "";
            boolean digitRefused = false;
            boolean pointRefused = false;

            for (Tap tap : taps) {
                time += 100_000_000;
                // Two of the digits stand for a confirmation, since few numbers would get one otherwise.
                char key = tap.key() == '1' || tap.key() == '3' ? '#' : tap.key();
                List<BigDecimal> values = tap(field, key, time).stream()
                        .flatMap(outcome -> outcome.value().stream())
                        .toList();
                BigDecimal number = key == '#' && model.matches(".*\\d.*") ? new BigDecimal(model) : null;
                if (number != null
                        && !digitRefused
                        && !pointRefused
                        && number.compareTo(min) >= 0
                        && number.compareTo(max) <= 0) {
                    assertThat(values).containsExactly(number.setScale(2));
                    field.reset();
                    model = "";
                } else {
                    assertThat(values).isEmpty();
                    String after = numberAfter(model, key);
                    boolean refused = after.equals(model) && !(key == '0' && model.matches("-?0"));
                    boolean settles = "#*C".indexOf(key) >= 0 || (key == 'D' && !refused);
                    digitRefused = !settles && refused && (digitRefused || Character.isDigit(key));
                    pointRefused = !settles && (pointRefused || (refused && key == 'B'));
                    model = after;
                }
                assertThat(bench.panel.rows().get(1).stripTrailing()).isEqualTo(model);
                assertThat(bench.cursor()).isEqualTo("blink 1," + model.length());
            }
        }
    }

    @Property(seed = "7", tries = 30)
    void aChoiceAlwaysShowsTheOptionThatItWouldReturn(@ForAll("taps") List<Tap> taps) {
        try (Bench bench = new Bench(16, 4, KeyMap.MEMBRANE)) {
            Field<Integer> field = bench.open(Entry.choice("N:", List.of(0, 1, 2, 3, 4, 5, 6)));
            long time = bench.board.clock().now();
            int marked = 0;

            for (Tap tap : taps.stream().filter(tap -> tap.key() != '#').toList()) {
                tap(field, tap.key(), time);
                marked = switch (tap.key()) {
                    case '8', 'B' -> (marked + 1) % 7;
                    case '2', 'A' -> (marked + 6) % 7;
                    case '*', 'C' -> 0;
                    default -> marked;
                };
                assertThat(bench.panel.rows())
                        .map(String::stripTrailing)
                        .filteredOn(row -> row.startsWith(">"))
                        .containsExactly(">" + marked);
            }
            // A step each way, since a digit that was refused would stand in the way.
            tap(field, '8', time);
            tap(field, '2', time);
            assertThat(tap(field, '#', time).get(0).value()).contains(marked);
        }
    }

    private static String numberAfter(String before, char key) {
        String after = switch (key) {
            case '*', 'C' -> "";
            case '#' -> before;
            case 'A' -> before.startsWith("-") ? before.substring(1) : "-" + before;
            case 'B' -> before + (before.matches("-?") ? "0." : ".");
            case 'D' -> before.replaceFirst(".$", "");
            default -> before.replaceFirst("^(-?)0$", "$1") + key;
        };
        return after.matches("-?\\d{0,3}(\\.\\d{0,2})?") ? after : before;
    }

    private static <T> List<Outcome<T>> tap(Field<T> field, char key, long time) {
        return Stream.of(
                        field.handle(KeyEvent.pressed(key, time)),
                        field.handle(KeyEvent.released(key, time, Duration.ZERO, false)),
                        field.advance(time))
                .flatMap(Optional::stream)
                .toList();
    }

    private static String describe(Outcome<?> outcome) {
        return outcome.value()
                .map(value -> "=" + (value instanceof Secret secret ? new String(secret.toCharArray()) : value))
                .orElse(outcome.toString());
    }

    private static void assertGlass(Bench bench, Setup setup, LineModel model) {
        List<String> glass = bench.panel.rows();
        String heading = framed(model.message.isEmpty() ? "N:" : model.message, setup.width());
        assertThat(List.of(glass.get(0), glass.get(3))).containsOnly(FRAME);
        assertThat(glass.get(setup.rows() == 1 ? 2 : 1)).isEqualTo(setup.rows() == 1 ? FRAME : heading);
        if (setup.rows() == 1 && !model.message.isEmpty()) {
            assertThat(glass.get(1)).isEqualTo(heading);
            assertThat(bench.cursor()).isEqualTo("none");
            return;
        }

        String prompt = setup.rows() == 1 ? "N:" : "";
        int cells = setup.width() - prompt.length();
        String text = model.shown();
        List<GlassCell> cursors = bench.panel.cursors();
        assertThat(cursors).hasSize(model.confirmed ? 0 : 1);
        // Any scroll position will do that shows the cursor's place and hides no text for the sake of blanks.
        int furthest = setup.max() <= cells ? 0 : Math.max(0, text.length() + 1 - cells);
        int place = setup.max() <= cells ? Math.min(model.cursor(), cells - 1) : model.cursor();
        assertThat(IntStream.rangeClosed(Math.max(0, place + 1 - cells), Math.min(place, furthest)))
                .as("%s with the cursor at %s shows \"%s\" at %d", glass, bench.cursor(), text, place)
                .anyMatch(first -> glass.get(setup.rows()).equals(framed(prompt + text.substring(first), setup.width()))
                        && cursors.stream()
                                .allMatch(cell -> cell.row() == setup.rows()
                                        && cell.column() == 3 + prompt.length() + place - first));
    }

    private static String framed(String text, int width) {
        return FRAME.substring(0, 3) + (text + " ".repeat(width)).substring(0, width) + FRAME.substring(3 + width);
    }
}
