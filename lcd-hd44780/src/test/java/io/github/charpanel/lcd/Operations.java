package io.github.charpanel.lcd;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.lcd.controller.Controller;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Does random things to an LCD and to its model. The model changes first, so that it holds if the call fails. */
final class Operations {
    /** Three of these are drawn, which fits the four slots of the tall font even while one is written directly. */
    private static final String ALPHABET = "abcXYZ019   .ä€♣♠";

    final ScreenModel model;
    final List<String> history = new ArrayList<>();
    private final Scenario scenario;
    private final Lcd lcd;
    private final Random random;
    private final int rows;
    private final int columns;

    Operations(Scenario scenario, Lcd lcd, Random random) {
        this.scenario = scenario;
        this.lcd = lcd;
        this.random = random;
        rows = lcd.geometry().rows();
        columns = lcd.geometry().columns();
        model = new ScreenModel(scenario, lcd.geometry());
        model.glyphs.put('€', Bench.builtIn('€'));
        define('♣');
        define('♠');
    }

    void any() {
        switch (random.nextInt(12)) {
            case 0 -> direct();
            case 1 -> note("repair", lcd::repair);
            case 2 -> note("heal", lcd::heal);
            case 3 -> lcd.update(() -> List.of(1, 2, 3).forEach(i -> any()));
            default -> text();
        }
    }

    void text() {
        switch (random.nextInt(13)) {
            case 0, 1 -> show(Region.of(0, 0, columns).withRows(rows));
            case 2, 3 -> {
                int row = random.nextInt(rows);
                int column = random.nextInt(columns);
                show(Region.of(row, column, 1 + random.nextInt(columns - column))
                        .withRows(1 + random.nextInt(rows - row)));
            }
            case 4, 5 -> {
                String text = text(ALPHABET + "\n\r\b", 2 * columns);
                model.print(text);
                note("print " + text, () -> lcd.print(text));
            }
            case 6 -> {
                model.row = random.nextInt(rows);
                model.column = random.nextInt(columns);
                note("move", () -> lcd.moveTo(model.row, model.column));
            }
            case 7 -> {
                model.cursor = Cursor.values()[random.nextInt(4)];
                note("cursor", () -> lcd.cursor(model.cursor));
            }
            case 8 -> {
                model.display = random.nextInt(4) > 0;
                note("display", () -> lcd.display(model.display));
            }
            case 9 -> {
                model.backlight = random.nextBoolean();
                note("backlight", () -> lcd.backlight(model.backlight));
            }
            case 10 -> {
                model.shift = random.nextBoolean() ? 0 : random.nextInt(200) - 100;
                note("shift " + model.shift, () -> lcd.shiftTo(model.shift));
            }
            case 11 -> define(random.nextBoolean() ? '♣' : '♠');
            default -> {
                model.blank(0, rows);
                model.row = 0;
                model.column = 0;
                note("clear", lcd::clear);
            }
        }
    }

    private void show(Region region) {
        Align align = Align.values()[random.nextInt(3)];
        String[] lines = Stream.generate(() -> text(ALPHABET, region.columns() + 3))
                .limit(random.nextInt(region.rows() + 1))
                .toArray(String[]::new);
        model.show(region, align, lines);
        note("show " + region + List.of(lines), () -> lcd.show(region, align, lines));
    }

    private void define(char character) {
        // The first row tells the two apart.
        String art = (character == '♣' ? "#...." : "....#")
                + ("\n" + text("#.", 4).concat(".....").substring(0, 5)).repeat(7);
        model.glyphs.put(character, Glyph.of(art));
        note("define " + character, () -> lcd.define(character, Glyph.of(art)));
    }

    /** Uses the controller behind the text layer's back, and then makes a text call that changes nothing. */
    private void direct() {
        int row = random.nextInt(rows);
        int column = random.nextInt(columns);
        boolean two = lcd.geometry().controllers() == 2;
        Controller controller = lcd.controller(two ? row / 2 : 0);
        int address = lcd.geometry().address(row, column);
        history.add("direct at " + address);
        controller.entryMode(random.nextBoolean(), random.nextBoolean());
        controller.ddramAddress(address);
        controller.write('Q');
        model.text[row][column] = 'Q';
        if (scenario.bus.canRead()) {
            controller.ddramAddress(address);
            assertThat(controller.readAddress()).as("%s", scenario).isEqualTo(address);
            assertThat(controller.read()).as("%s", scenario).isEqualTo('Q');
        }
        for (int i = random.nextInt(4); i > 0; i--) {
            int choice = random.nextInt(8);
            history.add("instruction " + choice);
            switch (choice) {
                case 0 -> {
                    controller.clear();
                    model.blank(two ? row / 2 * 2 : 0, two ? row / 2 * 2 + 2 : rows);
                }
                case 1 -> controller.home();
                case 2 -> controller.displayControl(random.nextBoolean(), random.nextBoolean(), random.nextBoolean());
                case 3 -> controller.shiftCursor(random.nextBoolean());
                case 4 -> controller.shiftDisplay(random.nextBoolean());
                case 5 -> controller.functionSet(bits(), 1 + random.nextInt(2), 8);
                case 6 -> controller.defineGlyph(0, 0x15, 0x0A);
                default -> {
                    controller.cgramAddress(random.nextInt(8));
                    controller.write(0x1B);
                }
            }
        }
        lcd.update(() -> {});
    }

    private int bits() {
        return scenario.bus.isSerial() || random.nextBoolean() ? scenario.bus.dataLines() : 4;
    }

    private String text(String alphabet, int longest) {
        StringBuilder text = new StringBuilder();
        random.ints(random.nextInt(longest + 1), 0, alphabet.length()).forEach(i -> text.append(alphabet.charAt(i)));
        return text.toString();
    }

    private void note(String what, Runnable call) {
        history.add(what);
        call.run();
    }
}
