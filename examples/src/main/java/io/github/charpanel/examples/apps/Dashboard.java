package io.github.charpanel.examples.apps;

import io.github.charpanel.board.Clock;
import io.github.charpanel.lcd.Bar;
import io.github.charpanel.lcd.Lcd;
import io.github.charpanel.lcd.Marquee;
import java.time.Duration;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;

/** A live screen: the time, the load and the temperature with bars, and a marquee. It redraws all, and little is sent. */
public final class Dashboard {
    private static final Duration TICK = Duration.ofMillis(300);
    private static final int TICKS_A_TURN = 10;
    private static final double HOTTEST_CELSIUS = 100;
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT);

    private Dashboard() {}

    /** Runs until it is interrupted. On a panel of fewer than four rows, the readings take turns. */
    public static void run(Lcd lcd, Clock clock, Sensors sensors) throws InterruptedException {
        int columns = lcd.geometry().columns();
        Marquee wide = Marquee.of(sensors.description(), columns);
        Marquee besideTime = Marquee.of(sensors.description(), Math.max(1, columns - 9));
        for (long tick = 0; ; tick++) {
            String time = TIME.format(sensors.time());
            String heading = time + " " + besideTime.frame(tick);
            String load = gauge("Load", "%4.2f", sensors.load(), sensors.processors(), columns);
            String heat = gauge("Temp", "%2.0f°C", sensors.celsius(), HOTTEST_CELSIUS, columns);
            long turn = tick / TICKS_A_TURN;
            switch (lcd.geometry().rows()) {
                case 1 -> lcd.show(List.of(heading, load, heat).get((int) (turn % 3)));
                case 2 -> lcd.show(heading, turn % 2 == 0 ? load : heat);
                default -> lcd.show(time, load, heat, wide.frame(tick));
            }
            clock.sleep(TICK);
        }
    }

    private static String gauge(String name, String format, OptionalDouble reading, double fullScale, int columns) {
        if (reading.isEmpty()) {
            return name + " n/a";
        }
        String text =
                (columns < 16 ? "" : name + " ") + String.format(Locale.ROOT, format, reading.getAsDouble()) + " ";
        return text + Bar.of(reading.getAsDouble() / fullScale, Math.max(1, columns - text.length()));
    }
}
