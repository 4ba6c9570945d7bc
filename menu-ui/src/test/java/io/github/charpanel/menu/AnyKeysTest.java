package io.github.charpanel.menu;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.entry.Entry;
import io.github.charpanel.keypad.KeyEvent;
import io.github.charpanel.lcd.Cursor;
import io.github.charpanel.lcd.Lcd;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/**
 * Random keys, alerts, notices, data, calls and time on random menus, inputs and geometries. It knows nothing of the menu's insides: it judges
 * by the glass, the keys and the calls. Labels behind the PIN begin with {@code Z}, and no other text has that letter.
 */
class AnyKeysTest {
    private static final int GAMES = Integer.getInteger("games", 140);
    private static final int MOVES = 60;
    private static final int IDLE_SECONDS = 8;
    private static final int[][] SIZES = {{8, 1}, {8, 2}, {16, 1}, {16, 2}, {16, 4}, {20, 4}, {24, 2}, {40, 2}, {40, 4}
    };

    @Test
    void nothingThrowsNothingLeaksNothingIsSetUnaskedTheGlassIsTrueAndHomeIsInReach() {
        Set<String> seen = new TreeSet<>();
        for (int seed = 0; seed < GAMES; seed++) {
            Game game = new Game(seed, seen);
            try (Bench bench = game.bench) {
                game.play();
                assertThat(bench.errors).allMatch(Game.PLANNED::equals);
            } catch (AssertionError | RuntimeException failure) {
                throw new AssertionError(
                        "Seed " + seed + " after " + game.moves + "\n" + game.bench.glass + "\n" + failure, failure);
            }
        }

        assertThat(seen)
                .as("what the games got to")
                .contains("alert", "behind the PIN", "error", "setter", "sure", "task", "wrong PIN")
                .contains("element", "opened from code", "replaced", "screen", "toggle");
    }

    /** An element whose reading changes under the person's hands. */
    private record Job(int id, int reading) {}

    private static final class Game {
        static final RuntimeException PLANNED = new IllegalStateException("planned");

        final Bench bench;
        final List<String> moves = new ArrayList<>();
        private final Random random;
        private final Input input;
        private final Set<String> seen;
        private final List<Job> data = new ArrayList<>(List.of(new Job(1, 0), new Job(2, 0), new Job(3, 0)));
        /** Items that only show a page when they are opened. */
        private final List<Item> pages = new ArrayList<>();

        private int openScreens;
        private int lastId = 3;
        private final List<String> wrongs = new ArrayList<>();
        private final OpenMenu menu;
        private boolean condition = true;
        private boolean pinGiven;
        private long lastPressAt;
        private int confirmations;
        private @Nullable List<String> atConfirmation;

        Game(int seed, Set<String> seen) {
            this.random = new Random(seed * 0x9E3779B97F4A7C15L);
            this.seen = seen;
            this.input = Input.values()[seed % Input.values().length];
            int[] size = SIZES[random.nextInt(SIZES.length)];
            boolean repeats = random.nextBoolean();
            bench = new Bench(size[0], size[1], input, keys -> {
                if (repeats) {
                    keys.repeat(ofMillis(500), ofMillis(100));
                }
            });
            bench.keypad.addListener(this::hear);
            menu = bench.open(Menu.of("menu", items(0, "i"))
                    .home(lcd -> lcd.show("home"), lcd -> lcd.show("home 2"))
                    .turnHomeEvery(ofSeconds(5))
                    .idleAfter(ofSeconds(IDLE_SECONDS))
                    .sleepAfter(ofSeconds(3 + random.nextInt(10)))
                    .lockout(3, ofSeconds(2)));
        }

        private void hear(KeyEvent<?> event) {
            if (event.type() == KeyEvent.Type.PRESSED) {
                lastPressAt = event.time();
            }
        }

        private Item[] items(int depth, String prefix) {
            return IntStream.range(0, (depth == 0 ? 1 : 0) + random.nextInt(5))
                    .mapToObj(i -> withConditions(item(depth, prefix)))
                    .toArray(Item[]::new);
        }

        private Item withConditions(Item item) {
            return switch (random.nextInt(10)) {
                case 0 -> item.shownIf(() -> condition);
                case 1 -> item.enabledIf(() -> condition);
                default -> item;
            };
        }

        private Item item(int depth, String prefix) {
            String label = prefix
                    + "é℃ long label that goes on and on and on and on"
                            .substring(0, random.nextInt(random.nextBoolean() ? 5 : 45));
            return switch (random.nextInt(depth < 2 ? 19 : 13)) {
                case 0 -> Item.value(label, () -> "1234567890.12".substring(label.length() % 13));
                case 1 -> setting(Entry.number(label, -50, 500).unit("°C"), 7);
                case 2 -> setting(Entry.choice(label, List.of("a", "a far longer option", "c")), "a");
                case 3 -> setting(Entry.time(label), LocalTime.NOON);
                case 4 -> setting(Entry.text(label).timeout(ofSeconds(3)), "AB");
                case 5 -> Item.action(label, () -> confirmed("action"));
                case 6 -> Item.action(label, this::sure).confirmed();
                case 7 ->
                    Item.action(label, () -> {
                        confirmed("error");
                        throw PLANNED;
                    });
                case 8 ->
                    Item.task(label, progress -> {
                        seen.add("task");
                        progress.report(0.5);
                    });
                case 9 -> Item.toggle(label, () -> condition, on -> confirmed("toggle"));
                case 10 -> page(Item.screen(label, () -> screen(label)));
                case 11 -> Item.each(() -> data, job -> Item.action(prefix + job.id, () -> use(job)));
                case 12 ->
                    Item.each(
                            () -> data,
                            Job::id,
                            job -> Item.action(prefix + job.id, () -> use(job)).confirmed());
                case 13, 14 -> page(Item.list(label, () -> data, job -> jobMenu(prefix, job)));
                case 15 -> page(Item.menu(label, items(depth + 1, prefix)));
                default ->
                    Item.menu(label, items(depth + 1, "Z")).lockedBy(Entry.secret("PIN"), typed -> {
                        boolean right = typed.length() == 1 && random.nextInt(4) > 0;
                        confirmed(right ? "right PIN" : "wrong PIN");
                        pinGiven |= right;
                        return right;
                    });
            };
        }

        private Item page(Item item) {
            pages.add(item);
            return item;
        }

        private Item jobMenu(String prefix, Job job) {
            Runnable replace = () -> {
                use(job);
                data.replaceAll(each -> each.equals(job) ? new Job(job.id, job.reading + 1) : each);
                seen.add("replaced");
            };
            Runnable delete = () -> {
                use(job);
                data.remove(job);
            };
            return Item.menu(
                    prefix + job.id, Item.action(prefix + job.id, replace), Item.action(prefix + job.id + "x", delete));
        }

        /** Code runs only on an element as it is now, and only on the one that the display named. */
        private void use(Job job) {
            confirmed("element");
            String shown = String.join("|", Objects.requireNonNull(atConfirmation));
            boolean named = shown.matches(".*(^|[>↑↓↕])[iZ]" + job.id + "\\D.*");
            // A note in the marked row, or a question on one row, can take the place of the label.
            boolean covered =
                    shown.matches(".*(Done|Not now|Cancel|…).*") || (shown.contains("Sure") && !shown.contains("|"));
            if (!data.contains(job) || !(named || covered)) {
                wrongs.add(job + " was used, with the data " + data + " and the display " + shown);
            }
        }

        private Screen screen(String label) {
            openScreens++;
            return new Screen() {
                @Override
                public void draw(Lcd lcd) {
                    lcd.show(label.substring(0, 1) + " own");
                }

                @Override
                public boolean onCommand(Command command, OpenMenu unused) {
                    if (command == Command.CONFIRM) {
                        confirmed("screen");
                    }
                    return false;
                }

                @Override
                public void onClose() {
                    openScreens--;
                }
            };
        }

        private <T> Item setting(Entry<T> entry, T initial) {
            List<T> value = new ArrayList<>(List.of(initial));
            return Item.setting(entry, () -> value.get(0), chosen -> {
                confirmed("setter");
                value.set(0, chosen);
            });
        }

        private void sure() {
            confirmed("sure");
            if (!String.join("", Objects.requireNonNullElse(atConfirmation, List.of()))
                    .matches(".*(>Yes|\\?Yes).*|.*Sure\\? +Yes")) {
                wrongs.add("an action ran without a yes");
            }
        }

        /** Each effect uses up one confirmation, which the person made with no alert in the way. */
        private void confirmed(String effect) {
            seen.add(effect);
            if (--confirmations < 0
                    || Objects.requireNonNull(atConfirmation).get(0).contains("alarm")) {
                wrongs.add(effect + " without a confirmation");
            }
        }

        void play() {
            tap("!");
            for (int move = 0; move < MOVES; move++) {
                move();
                judge();
            }
            assertThatAFreshDrawingIsTheSame();
            goHome();
            assertThat(openScreens).as("screens that were never closed").isZero();
        }

        private void move() {
            String keys = String.join("", input.labels) + input.commands + (input == Input.FIVE_BUTTONS ? "r" : "");
            char any = keys.charAt(random.nextInt(keys.length()));
            switch (random.nextInt(27)) {
                case 0, 1, 2, 3, 4, 5 -> tap("!");
                case 6, 7, 8 -> tap(random.nextBoolean() ? "v" : "^");
                case 9, 10 -> tap("<");
                case 11, 12 ->
                    (input.hasButtons() || input == Input.KNOB ? "^!!" : "7!")
                            .chars()
                            .forEach(key -> tap(Character.toString(key)));
                case 13, 14, 15 -> tap(String.valueOf(any));
                case 16 -> hold(any, random.nextInt(2500));
                case 17 -> {
                    menu.alert("alarm" + " of some length".repeat(random.nextInt(3)));
                    pass(10 + random.nextInt(1500));
                    assertThat(bench.rows().get(0)).containsPattern("alarm|…");
                    seen.add("alert");
                }
                case 18 -> withdrawAlerts();
                case 19 -> {
                    condition = !condition;
                    Collections.rotate(data, 1);
                    data.subList(0, Math.min(data.size(), random.nextInt(2))).clear();
                    data.replaceAll(job -> new Job(job.id, job.reading + random.nextInt(2)));
                    data.add(new Job(++lastId, 0));
                    moves.add("change");
                    menu.refresh();
                    pass(100);
                }
                case 20 -> pass(random.nextInt(4) == 0 ? random.nextInt(12_000) : 800);
                case 21 -> openFromCode();
                case 22 -> {
                    moves.add("notice");
                    menu.notice("alarm over");
                    pass(100);
                }
                default -> assertThatAFreshDrawingIsTheSame();
            }
        }

        private void openFromCode() {
            if (!pages.isEmpty()) {
                int page = random.nextInt(pages.size());
                moves.add("open " + page);
                menu.open(pages.get(page));
                seen.add("opened from code");
                pass(100 + random.nextInt(1000));
            }
        }

        private void withdrawAlerts() {
            moves.add("withdraw");
            IntStream.range(0, 3).forEach(length -> menu.withdraw("alarm" + " of some length".repeat(length)));
            pass(100);
        }

        private void tap(String key) {
            expect(key.equals("!") ? input.commands.charAt(2) : key.charAt(0), key);
            bench.type(key);
            confirmations = 0;
        }

        private void hold(char key, int millis) {
            if (key != '+' && key != '-') {
                expect(key == 'S' ? 's' : key, "hold " + key + " " + millis);
                bench.press(key);
                bench.pass(ofMillis(60 + millis));
                bench.release(key);
                bench.pass(0.1);
                confirmations = 0;
            }
        }

        private void expect(char key, String move) {
            moves.add(move);
            atConfirmation = bench.rows();
            confirmations = "#Esr".indexOf(key) >= 0 ? 1 : 0;
        }

        private void pass(int millis) {
            moves.add(millis + " ms");
            bench.pass(ofMillis(millis));
        }

        private void judge() {
            assertThat(wrongs).isEmpty();
            String glass = String.join("|", bench.rows());
            boolean idle = bench.board.clock().now() > lastPressAt + (IDLE_SECONDS + 1) * 1_000_000_000L;
            pinGiven &= !idle && !glass.startsWith("home");
            if (glass.contains("Z")) {
                assertThat(pinGiven).as("the PIN was given since home").isTrue();
                seen.add("behind the PIN");
            }
        }

        /** Draws twice at one instant, the second time over rubbish. The look is taken between two steps of any scroll. */
        private void assertThatAFreshDrawingIsTheSame() {
            moves.add("redraw");
            for (int attempt = 0; attempt < 20; attempt++) {
                List<Object> before = look();
                long due = menu.step();
                List<Object> stepped = look();
                bench.lcd.update(() -> {
                    bench.lcd.show(Collections.nCopies(bench.lcd.geometry().rows(), "#".repeat(3))
                            .toArray(new String[0]));
                    bench.lcd.moveTo(0, 1);
                    bench.lcd.cursor(Cursor.BLINK);
                });
                boolean still = due > bench.board.clock().now();
                menu.step();
                if (still) {
                    assertThat(look()).isEqualTo(stepped);
                    if (before.equals(stepped)) {
                        return;
                    }
                    // Only something that fell due just as the run ended may have been waiting to be drawn.
                    assertThat(attempt).as("%s, then %s", before, stepped).isLessThan(2);
                }
                bench.pass(0.11);
            }
            throw new AssertionError("The glass never stood still");
        }

        private List<Object> look() {
            return List.of(bench.rows(), bench.glass.cursors().toString(), bench.glass.isBacklightOn());
        }

        /** By going back alone, and sooner than the idle time could do it. */
        private void goHome() {
            for (int tries = 0; tries < 12 && !bench.rows().get(0).startsWith("home"); tries++) {
                moves.add("back");
                bench.cancel();
                judge();
            }
            assertThat(bench.rows().get(0)).startsWith("home");
        }
    }
}
