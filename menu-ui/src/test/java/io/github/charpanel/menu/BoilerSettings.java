package io.github.charpanel.menu;

import io.github.charpanel.entry.Entry;
import io.github.charpanel.entry.Part;
import java.math.BigDecimal;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Set;

/** A setting of every kind, as a program would declare them. */
final class BoilerSettings {
    enum Mode {
        COMFORT,
        ECO
    }

    record Timer(Setting<LocalTime> start, Setting<Set<DayOfWeek>> days) {
        Timer(SettingGroup fields) {
            this(
                    fields.add("start", Entry.time("Start"), LocalTime.NOON),
                    fields.add("days", Entry.severalOf("Days", List.of(DayOfWeek.values())), Set.of(DayOfWeek.SUNDAY)));
        }
    }

    final Setting<BigDecimal> setPoint;
    final Setting<Integer> offset;
    final Setting<Boolean> pump;
    final Setting<Mode> mode;
    final Setting<String> room;
    final Setting<String> code;
    final Setting<LocalTime> wake;
    final Setting<LocalDate> service;
    final Setting<Inet4Address> address;
    final Setting<Duration> runTime;
    final Setting<String> password;
    final Setting<Instant> filterChanged;
    final StoredPin pin;
    final SettingList<Timer> timers;

    BoilerSettings(Settings settings) {
        setPoint = settings.add("set-point", Entry.number("Set point", 5, 30, 1).step(0.5), new BigDecimal("21.0"));
        offset = settings.add("offset", Entry.number("Offset", -5000, 5000), 0);
        pump = settings.add("pump", Entry.onOff("Pump").translate(word -> "Ein/Aus " + word), false);
        mode = settings.add(
                "mode", Entry.choice("Mode", List.of(Mode.values()), it -> "Nr. " + it.ordinal()), Mode.COMFORT);
        room = settings.add("room", Entry.steppedText("Room", "KHachelü "), "Hall");
        code = settings.add("code", Entry.digits("Code"), "");
        wake = settings.add("wake", Entry.time("Wake"), LocalTime.of(7, 0));
        service = settings.add("service", Entry.date("Service"), LocalDate.of(2025, 1, 1));
        address = settings.add("address", Entry.ipv4("Address"), address("10.0.0.1"));
        runTime = settings.add(
                "run-time",
                Entry.parts(
                        "Run time",
                        List.of(Part.number(0, 99).followedBy(":"), Part.number(0, 59)),
                        parts -> Duration.ofHours(parts.get(0)).plusMinutes(parts.get(1)),
                        time -> List.of((int) time.toHours(), time.toMinutesPart())),
                Duration.ZERO);
        password = settings.add("password", Entry.password("Wi-Fi").length(8, 63), "");
        filterChanged = settings.add("filter-changed", Instant.EPOCH, Instant::toString, Instant::parse);
        pin = settings.pin("pin", "0420");
        timers = settings.list("timer", Timer::new);
    }

    static Inet4Address address(String dotted) {
        try {
            return (Inet4Address) InetAddress.getByName(dotted);
        } catch (UnknownHostException e) {
            throw new AssertionError(e);
        }
    }

    List<Object> values() {
        return List.of(
                setPoint.get(),
                offset.get(),
                pump.get(),
                mode.get(),
                room.get(),
                code.get(),
                wake.get(),
                service.get(),
                address.get(),
                runTime.get(),
                password.get(),
                filterChanged.get(),
                timers.get().stream()
                        .map(timer -> List.of(timer.start().get(), timer.days().get()))
                        .toList());
    }
}
