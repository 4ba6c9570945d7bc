package io.github.charpanel.examples.apps;

import io.github.charpanel.board.Clock;
import io.github.charpanel.board.Pin;
import io.github.charpanel.board.Worker;
import io.github.charpanel.examples.apps.Garden.Timer;
import io.github.charpanel.panel.Extra;
import io.github.charpanel.panel.Panel;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The machine behind the {@link Irrigation} panel. It opens one valve at a time, and none while there is a leak. */
final class Watering {
    private static final int EVENTS_KEPT = 200;
    private static final Duration STEP = Duration.ofMillis(250);
    /** More than the hour of summer time. A larger jump means that the clock was set, and no run is made up for. */
    private static final Duration LARGEST_JUMP = Duration.ofHours(2);

    /** A run of one zone, and the time on the board's clock at which it ends. */
    record Run(int zone, Duration length, long end) {}

    /** A start that the schedule will bring. */
    record Start(LocalDateTime time, Timer timer) {}

    /** A line of the log. The zone's name is the one that it had then, or empty. */
    record Event(LocalDateTime time, String zone, String what) {}

    private final Garden garden;
    private final Clock clock;
    private final List<Pin> valves;
    private final Pin leakSensor;
    private final Consumer<String> results;
    private final Deque<Timer> waiting = new ArrayDeque<>();
    private final Deque<Event> log = new ArrayDeque<>();
    private LocalDateTime scheduledUpTo;
    private @Nullable Run run;
    private boolean leaking;

    Watering(Garden garden, Panel panel, Consumer<String> results) {
        this.garden = garden;
        this.clock = panel.board().clock();
        this.valves =
                Garden.ZONES.stream().map(zone -> panel.pin("valve" + zone)).toList();
        this.leakSensor = panel.pin("leak");
        this.results = results;
        this.scheduledUpTo = now();
    }

    static Extra[] extras() {
        Stream<Extra> valves = Garden.ZONES.stream()
                .map(zone -> Extra.output("valve" + zone).onForAtMost(Duration.ofMinutes(Garden.MOST_MINUTES)));
        return Stream.concat(valves, Stream.of(Extra.toggle("leak").optional())).toArray(Extra[]::new);
    }

    /** Follows the schedule and watches for a leak, on a thread of its own. */
    Worker start(Runnable leakAlarm) {
        return clock.start("watering", now -> {
            if (leakBegins()) {
                leakAlarm.run();
            }
            followSchedule();
            return clock.after(STEP);
        });
    }

    private synchronized boolean leakBegins() {
        boolean before = leaking;
        leaking = !leakSensor.read();
        if (leaking != before) {
            stop();
            log("", leaking ? "Leak" : "Dry");
        }
        return leaking && !before;
    }

    private synchronized void followSchedule() {
        LocalDateTime now = now();
        if (Duration.between(scheduledUpTo, now).abs().compareTo(LARGEST_JUMP) > 0) {
            scheduledUpTo = now;
        } else if (now.isAfter(scheduledUpTo)) {
            starts().stream().filter(start -> !start.time.isAfter(now)).forEach(start -> waiting.add(start.timer));
            scheduledUpTo = now;
        }
        if (run != null && clock.now() >= run.end) {
            closeValve();
        }
        waiting.removeIf(timer ->
                leaking || !timer.active().get() || !garden.schedule.get().contains(timer));
        if (run == null && !waiting.isEmpty()) {
            Timer next = waiting.remove();
            open(next.zone().get(), next.minutes().get());
        }
    }

    /** Returns the next start of each active entry of the schedule, earliest first. */
    synchronized List<Start> starts() {
        return garden.schedule.get().stream()
                .flatMap(timer -> timer.firstStartAfter(scheduledUpTo).map(time -> new Start(time, timer)).stream())
                .sorted(Comparator.comparing(Start::time))
                .toList();
    }

    /** Waters this zone in place of any other. */
    synchronized Run open(int zone, int minutes) {
        if (leaking) {
            throw new IllegalStateException("Leak");
        }
        closeValve();
        Duration length = Duration.ofMinutes(minutes);
        // The pin switches itself off, even if this program hangs.
        valves.get(zone - 1).onFor(length);
        run = new Run(zone, length, clock.after(length));
        log(garden.name(zone), "on");
        return run;
    }

    /** Ends this run, unless it is over already. */
    synchronized void stop(Run which) {
        if (which.equals(run)) {
            closeValve();
        }
    }

    /** Ends the run, and drops those that wait for it. */
    synchronized void stop() {
        waiting.clear();
        closeValve();
    }

    private void closeValve() {
        if (run != null) {
            valves.get(run.zone - 1).drive(false);
            log(garden.name(run.zone), "off");
            run = null;
        }
    }

    private void log(String zone, String what) {
        log.addFirst(new Event(now(), zone, what));
        if (log.size() > EVENTS_KEPT) {
            log.removeLast();
        }
        results.accept((zone + " " + what).strip());
    }

    /** Returns the last events, newest first. */
    synchronized List<Event> log() {
        return List.copyOf(log);
    }

    synchronized Optional<Run> run() {
        return Optional.ofNullable(run);
    }

    synchronized boolean isLeaking() {
        return leaking;
    }

    synchronized boolean isRunning(Run which) {
        return which.equals(run) && clock.now() < which.end;
    }

    double fractionDone(Run which) {
        return 1 - (double) (which.end - clock.now()) / which.length.toNanos();
    }

    /** Returns minutes and seconds, such as {@code 4:59}, rounded up. */
    String timeLeft(Run which) {
        long seconds =
                Duration.ofNanos(which.end - clock.now() - 1).plusSeconds(1).toSeconds();
        return String.format(Locale.ROOT, "%d:%02d", seconds / 60, seconds % 60);
    }

    LocalDateTime now() {
        return LocalDateTime.now(clock.wallClock());
    }
}
