package io.github.charpanel.examples.apps;

import io.github.charpanel.board.Clock;
import io.github.charpanel.board.Worker;
import io.github.charpanel.entry.Entry;
import io.github.charpanel.menu.Setting;
import io.github.charpanel.menu.Settings;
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
    static final Entry<BigDecimal> GOAL =
            Entry.number("Set point", 5, 30, 1).step(0.5).unit("°");
    static final Entry<String> MODE = Entry.choice("Mode", List.of("Heat", "Cool", "Off"));
    static final Entry<Inet4Address> ADDRESS = Entry.ipv4("Address");
    static final Entry<Boolean> BEEP = Entry.onOff("Beep");

    private static final BigDecimal TOO_HOT = new BigDecimal("25.0");
    private static final long DRIFT_NANOS = 1_000_000_000;

    private final Clock clock;
    private final Consumer<String> results;
    private final Setting<BigDecimal> goal;
    private final Setting<String> mode;
    private final Setting<Inet4Address> address;
    private final Setting<Boolean> beep;
    private volatile BigDecimal room = new BigDecimal("20.4");
    /** The date and time at which the board's clock stood at zero. */
    private LocalDateTime epoch;

    /** Starts at this date and time. The other settings are stored. */
    public Heating(Clock clock, LocalDateTime now, Consumer<String> results, Settings settings) {
        this.clock = clock;
        this.results = results;
        this.epoch = now.minusNanos(clock.now());
        this.goal = settings.add("set-point", GOAL, new BigDecimal("21.0"));
        this.mode = settings.add("mode", MODE, "Heat");
        this.address = settings.add("address", ADDRESS, firstAddress());
        this.beep = settings.add("beep", BEEP, true);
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
            int way = goal().compareTo(room);
            if (mode().equals(way > 0 ? "Heat" : "Cool")) {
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
        return !mode().equals("Off");
    }

    BigDecimal goal() {
        return goal.get();
    }

    void goal(BigDecimal celsius) {
        goal.set(celsius);
        results.accept("set point: " + celsius);
    }

    String mode() {
        return mode.get();
    }

    void mode(String name) {
        mode.set(name);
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
        return address.get();
    }

    void address(Inet4Address chosen) {
        address.set(chosen);
        results.accept("address: " + chosen.getHostAddress());
    }

    boolean beep() {
        return beep.get();
    }

    void beep(boolean on) {
        beep.set(on);
        results.accept("beep: " + (on ? "On" : "Off"));
    }

    private LocalDateTime now() {
        return epoch.plusNanos(clock.now());
    }
}
