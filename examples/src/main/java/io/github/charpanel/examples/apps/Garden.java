package io.github.charpanel.examples.apps;

import io.github.charpanel.entry.Entry;
import io.github.charpanel.menu.Setting;
import io.github.charpanel.menu.SettingGroup;
import io.github.charpanel.menu.SettingList;
import io.github.charpanel.menu.Settings;
import io.github.charpanel.menu.StoredPin;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.stream.IntStream;

/** All that the {@link Irrigation} controller stores. */
final class Garden {
    static final List<Integer> ZONES = List.of(1, 2, 3, 4);
    static final int MOST_MINUTES = 60;

    private static final List<DayOfWeek> WEEK = List.of(DayOfWeek.values());
    private static final Entry<Integer> MINUTES =
            Entry.number("Duration", 1, MOST_MINUTES).unit(" min");
    private static final ResourceBundle GERMAN = ResourceBundle.getBundle(Irrigation.class.getName(), Locale.GERMAN);

    /** One entry of the schedule. */
    record Timer(
            Setting<Integer> zone,
            Setting<LocalTime> start,
            Setting<Set<DayOfWeek>> days,
            Setting<Integer> minutes,
            Setting<Boolean> active) {
        Optional<LocalDateTime> firstStartAfter(LocalDateTime time) {
            return IntStream.rangeClosed(0, WEEK.size())
                    .mapToObj(days -> time.plusDays(days).with(start.get()))
                    .filter(next ->
                            active.get() && next.isAfter(time) && days.get().contains(next.getDayOfWeek()))
                    .findFirst();
        }
    }

    final List<Setting<String>> names;
    final SettingList<Timer> schedule;
    final Setting<Integer> manualMinutes;
    final Setting<String> language;
    final StoredPin pin;

    Garden(Settings settings) {
        names = ZONES.stream()
                .map(zone ->
                        settings.add("zone-" + zone, Entry.text("Zone " + zone).length(1, 10), "Zone " + zone))
                .toList();
        schedule = settings.list("timer", this::timer);
        manualMinutes = settings.add("manual-minutes", MINUTES, 5);
        language = settings.add("language", Entry.choice("Language", List.of("English", "Deutsch")), "English");
        pin = settings.pin("pin", "0420");
    }

    private Timer timer(SettingGroup fields) {
        return new Timer(
                fields.add("zone", Entry.choice("Zone", ZONES, this::name), 1),
                fields.add("start", Entry.time("Start"), LocalTime.of(6, 0)),
                fields.add("days", Entry.severalOf("Days", WEEK, Garden::shortName), Set.copyOf(WEEK)),
                fields.add("minutes", MINUTES, 10),
                // A new entry waters nothing until it has been looked at.
                fields.add("active", Entry.onOff("Active"), false));
    }

    String name(int zone) {
        return names.get(zone - 1).get();
    }

    String translate(String english) {
        return language.get().equals("Deutsch") && GERMAN.containsKey(english) ? GERMAN.getString(english) : english;
    }

    /** Returns a time such as {@code Mon 06:00}. */
    String format(LocalDateTime time) {
        return translate(shortName(time.getDayOfWeek())) + " " + LocalTime.of(time.getHour(), time.getMinute());
    }

    private static String shortName(DayOfWeek day) {
        return day.getDisplayName(TextStyle.SHORT, Locale.ENGLISH);
    }
}
