package io.github.charpanel.examples.apps;

import io.github.charpanel.board.Clock;
import io.github.charpanel.board.Worker;
import java.math.BigDecimal;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.Consumer;

/** The machine behind the {@link Thermostat}: its settings, each change of which is printed, and a make-believe room. */
public final class Heating {
    static final List<String> MODES = List.of("Heat", "Cool", "Off");

    private static final BigDecimal TOO_HOT = new BigDecimal("25.0");
    private static final long DRIFT_NANOS = 1_000_000_000;

    private final Clock clock;
    private final Consumer<String> results;
    private volatile BigDecimal goal = new BigDecimal("21.0");
    private volatile String mode = "Heat";
    private volatile BigDecimal room = new BigDecimal("20.4");
    /** The date and time at which the board's clock stood at zero. */
    private LocalDateTime epoch;

    private Inet4Address address = firstAddress();
    private boolean beep = true;

    /** Starts at this date and time. */
    public Heating(Clock clock, LocalDateTime now, Consumer<String> results) {
        this.clock = clock;
        this.results = results;
        this.epoch = now.minusNanos(clock.now());
    }

    private static Inet4Address firstAddress() {
        try {
            return (Inet4Address) InetAddress.getByAddress(new byte[] {(byte) 192, (byte) 168, 0, 2});
        } catch (UnknownHostException wrongLength) {
            throw new AssertionError(wrongLength);
        }
    }

    /** Moves the room a tenth of a degree each second, on a thread of its own, and raises the alarm as it passes 25°C. */
    Worker start(Consumer<String> alarm) {
        return clock.start("heating", now -> {
            int way = goal.compareTo(room);
            if (mode.equals(way > 0 ? "Heat" : "Cool")) {
                BigDecimal before = room;
                room = before.add(BigDecimal.valueOf(way, 1));
                if (way > 0 && before.compareTo(TOO_HOT) == 0) {
                    alarm.accept("Room is over 25°C");
                }
            }
            return now + DRIFT_NANOS;
        });
    }

    BigDecimal room() {
        return room;
    }

    boolean isOn() {
        return !mode.equals("Off");
    }

    BigDecimal goal() {
        return goal;
    }

    void goal(BigDecimal celsius) {
        goal = celsius;
        results.accept("set point: " + celsius);
    }

    String mode() {
        return mode;
    }

    void mode(String name) {
        mode = name;
        results.accept("mode: " + name);
    }

    LocalTime time() {
        return now().toLocalTime().truncatedTo(ChronoUnit.MINUTES);
    }

    void time(LocalTime time) {
        epoch = now().with(time).minusNanos(clock.now());
        results.accept("time: " + time);
    }

    LocalDate date() {
        return now().toLocalDate();
    }

    void date(LocalDate date) {
        epoch = now().with(date).minusNanos(clock.now());
        results.accept("date: " + date);
    }

    Inet4Address address() {
        return address;
    }

    void address(Inet4Address chosen) {
        address = chosen;
        results.accept("address: " + chosen.getHostAddress());
    }

    boolean beep() {
        return beep;
    }

    void beep(boolean on) {
        beep = on;
        results.accept("beep: " + (on ? "On" : "Off"));
    }

    private LocalDateTime now() {
        return epoch.plusNanos(clock.now());
    }
}
