package io.github.charpanel.entry;

import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.board.simulator.SimulatedExpander;
import io.github.charpanel.board.simulator.SimulatedKeypad;
import io.github.charpanel.board.simulator.SimulatedLcd;
import io.github.charpanel.board.simulator.SimulatedLine;
import io.github.charpanel.keypad.KeyMap;
import io.github.charpanel.keypad.Keypad;
import io.github.charpanel.keypad.KeypadBuilder;
import io.github.charpanel.keypad.Scan;
import io.github.charpanel.lcd.Geometry;
import io.github.charpanel.lcd.Lcd;
import io.github.charpanel.lcd.bus.Backpack;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;

/** One code, typed on a keypad to which up to three accidents happen. All of it follows from the seed. */
final class Mishap implements AutoCloseable {
    enum Ending {
        RIGHT,
        TOLD,
        NOT_CONFIRMED,
        /** The code differs only by accidents of which the keypad can have no evidence. */
        TRACELESS,
        /** A warning, though nothing happened. */
        FALSE_ALARM,
        WRONG
    }

    private enum Wires {
        PINS,
        PCF8574,
        MCP23008
    }

    private record Tap(char key, int from, int to) {}

    private record SupplyShort(int line, int from, int to) {}

    private record Stall(int from, int to) {}

    private static final String KEYS = "123456789*0#";
    private static final int OPENS_AT = 1000;
    /** A poll, the bounce and the debounce time: a contact that is no longer may count as noise. */
    private static final int SPIKE_MILLIS = 30;

    /** Time alone is evidence from this long, and only after a key or if it ends under one. */
    private static final int STALL_THRESHOLD_MILLIS = 200;

    private static final int[] LONGEST_ACCIDENTS = {60, 300, 4000};
    private static final int[] MILLIS_PER_KEY = {170, 280, 600};

    private final List<String> story = new ArrayList<>();
    private final List<Tap> taps = new ArrayList<>();
    private final List<SupplyShort> supplyShorts = new ArrayList<>();
    private final List<Set<Integer>> bridges = new ArrayList<>();
    private final List<SimulatedLine> lines = new ArrayList<>();
    private final List<Stall> stalls = new ArrayList<>();
    private final List<Tap> stuckKeys = new ArrayList<>();
    private final boolean edges;
    private final Random random;
    private final boolean onBus;
    private final SimulatedBoard board;
    private final SimulatedLcd panel;
    private final SimulatedExpander expander;
    private final SimulatedKeypad pad;
    private final Keypad<Character> keypad;
    private boolean troubled;
    /** A stall can put this after the first taps, which the field then rightly ignores. */
    private long openedAt;

    Mishap(int seed) {
        random = new Random(new Random(seed).nextLong());
        Wires wires = Wires.values()[random.nextInt(Wires.values().length)];
        Scan scan = Scan.values()[random.nextInt(Scan.values().length)];
        edges = random.nextBoolean();
        onBus = wires != Wires.PINS;
        board = edges
                ? SimulatedBoard.create()
                : SimulatedBoard.builder().withoutEdges().open();
        panel = board.lcd(16, 2).onPcf8574(1, 0x27);
        int[] rows = onBus ? new int[] {0, 1, 2, 3} : new int[] {20, 21, 22, 23};
        int[] columns = onBus ? new int[] {4, 5, 6} : new int[] {24, 25, 26};
        var wired = board.keypad("123", "456", "789", "*0#").rows(rows).columns(columns);
        KeypadBuilder<Character> builder = Keypad.builder(board, KeyMap.PHONE)
                .rows(rows)
                .columns(columns)
                .scan(scan)
                .onFault(fault -> {});
        expander = wires == Wires.MCP23008 ? board.mcp23008(1, 0x20) : board.pcf8574(1, 0x20);
        pad = onBus ? wired.on(expander) : wired.onPins();
        for (int line = 0; line < 7; line++) {
            lines.add(onBus ? expander.line(line) : board.line(20 + line));
        }
        if (onBus && edges) {
            expander.interrupt(4);
            builder.interruptPin(4);
        }
        keypad = switch (wires) {
            case PINS -> builder.open();
            case PCF8574 -> builder.pcf8574(1, 0x20).open();
            case MCP23008 -> builder.mcp23008(1, 0x20).open();
        };
        story.add(scan + " on " + wires + (edges ? ", with edges" : ", polled"));
    }

    Ending play() {
        Lcd lcd = Lcd.builder(Backpack.PCF8574.on(board, 1, 0x27), Geometry.of(16, 2))
                .open();
        String code = Integer.toString(100_000 + random.nextInt(100_000)).substring(1 + random.nextInt(5));
        int end = type(code + "##");
        for (int accidents = random.nextInt(4); accidents > 0; accidents--) {
            Tap near = taps.get(random.nextInt(taps.size()));
            plan(random.nextBoolean() ? random.nextInt(end) : near.from - 30 + random.nextInt(150));
        }
        long start = board.clock().now();
        board.advance(Duration.ofMillis(OPENS_AT));
        openedAt = Duration.ofNanos(board.clock().now() - start).toMillis();
        Field<String> field = Entry.digits("Code").afresh().open(lcd, keypad);
        boolean told = false;
        long until = board.clock().after(Duration.ofMillis(end));
        while (board.clock().now() < until) {
            board.advance(Duration.ofMillis(20));
            Optional<String> value = field.poll().flatMap(Outcome::value);
            told |= value.isEmpty() && panel.rows().get(0).startsWith("Keys lost");
            if (told && !troubled) {
                return Ending.FALSE_ALARM;
            } else if (value.isPresent()) {
                story.add(code + " gave " + value.get());
                return told ? Ending.TOLD : value.get().equals(code) ? Ending.RIGHT : judge(value.get());
            }
        }
        return Ending.NOT_CONFIRMED;
    }

    /** Judges a value that is not the code, and of which nobody was warned. */
    private Ending judge(String value) {
        List<Tap> closings = new ArrayList<>(taps);
        for (SupplyShort fault : supplyShorts) {
            closings.addAll(closedAgainAfter(fault));
        }
        closings.sort(Comparator.comparingInt(Tap::from));
        return explains(closings, value) ? Ending.TRACELESS : Ending.WRONG;
    }

    private boolean explains(List<Tap> closings, String value) {
        Tap first = closings.get(0);
        List<Tap> rest = closings.subList(1, closings.size());
        if (first.key == '#') {
            return value.isEmpty();
        }
        boolean mayBeMissing = !taps.contains(first) || leftNoTrace(first);
        return (mayBeMissing && explains(rest, value))
                || (value.indexOf(first.key) == 0 && explains(rest, value.substring(1)));
    }

    /** On pins, a key that is down when a short to the idle level ends moves its line just as a new press does. */
    private List<Tap> closedAgainAfter(SupplyShort fault) {
        return Stream.concat(taps.stream(), stuckKeys.stream())
                .filter(tap -> !onBus && isOn(fault.line, tap.key) && tap.from < fault.to && fault.to < tap.to)
                .map(tap -> new Tap(tap.key, fault.to, tap.to))
                .toList();
    }

    private boolean leftNoTrace(Tap tap) {
        return stuckKeys.stream().anyMatch(stuck -> stuck.key == tap.key && stuck.from < tap.from)
                || tap.from < openedAt
                || stalls.stream().anyMatch(stall -> hides(stall, tap))
                || supplyShorts.stream().anyMatch(fault -> hides(fault, tap) && !isFoundByALaterTap(fault, tap));
    }

    /** A line that is held at its idle level is as good as cut. An expander finds that at the next key, and pins do not. */
    private boolean isFoundByALaterTap(SupplyShort fault, Tap tap) {
        return onBus
                && taps.stream()
                        .anyMatch(later -> later.from > tap.from && later.from + 40 < fault.to && !hides(fault, later));
    }

    /** An expander's interrupt tells of a first edge only, so a tap can hide behind the next key, if that is down. */
    private boolean hides(Stall stall, Tap tap) {
        int from = edges ? Math.max(stall.from, tap.from) : stall.from;
        boolean typing = taps.stream()
                .anyMatch(other -> other.from + SPIKE_MILLIS < from
                        || (other.to > stall.to + SPIKE_MILLIS && other.from < stall.to));
        boolean counts = typing && stall.to - from >= STALL_THRESHOLD_MILLIS + SPIKE_MILLIS;
        boolean unseen =
                !edges || (onBus && taps.stream().anyMatch(next -> next.from < stall.to && stall.to < next.to));
        return unseen && !counts && stall.from <= tap.from + SPIKE_MILLIS && stall.to >= tap.to - SPIKE_MILLIS;
    }

    private boolean hides(SupplyShort fault, Tap tap) {
        return isOn(fault.line, tap.key) && fault.from <= tap.from + SPIKE_MILLIS && fault.to >= tap.to - SPIKE_MILLIS;
    }

    private boolean isOn(int line, char key) {
        int place = KEYS.indexOf(key);
        return reaches(line, place / 3) || reaches(line, 4 + place % 3);
    }

    private boolean reaches(int line, int other) {
        return line == other || bridges.contains(Set.of(line, other));
    }

    /** Schedules the taps, at a brisk, plain or leisurely pace, and returns when they are well over. */
    private int type(String keys) {
        int pace = MILLIS_PER_KEY[random.nextInt(MILLIS_PER_KEY.length)];
        for (int i = 0; i < keys.length(); i++) {
            int from = OPENS_AT + 200 + i * pace + random.nextInt(pace / 6);
            taps.add(new Tap(keys.charAt(i), from, from + 60 + random.nextInt(pace / 5)));
        }
        taps.forEach(this::schedule);
        story.add(taps.toString());
        return OPENS_AT + (keys.length() + 1) * pace;
    }

    /** One tap in thirty leaves its key stuck. */
    private void schedule(Tap tap) {
        Duration bounce = Duration.ofMillis(random.nextInt(8));
        boolean sticks = random.nextInt(30) == 0;
        at(tap.from, () -> {
            if (!isStuck(tap.key)) {
                pad.press(tap.key, bounce);
            }
            if (sticks) {
                stuckKeys.add(new Tap(tap.key, tap.from, Integer.MAX_VALUE));
                troubled = true;
                story.add(tap.key + " sticks at " + tap.from);
            }
        });
        at(tap.to, () -> {
            if (!isStuck(tap.key)) {
                pad.release(tap.key, bounce);
            }
        });
    }

    private boolean isStuck(char key) {
        return stuckKeys.stream().anyMatch(stuck -> stuck.key == key);
    }

    private void plan(int at) {
        int lasts = 1 + random.nextInt(LONGEST_ACCIDENTS[random.nextInt(LONGEST_ACCIDENTS.length)]);
        Duration length = Duration.ofMillis(lasts);
        int line = random.nextInt(7);
        String what;
        switch (random.nextInt(onBus ? 8 : 7)) {
            case 0 -> {
                what = "the scan stalls";
                stalls.add(new Stall(at, at + lasts));
                at(at, () -> board.manualClock().stall("charpanel-keypad-scan", length));
            }
            case 1 -> {
                what = "the program stalls";
                stalls.add(new Stall(at, at + lasts));
                board.manualClock()
                        .schedule(
                                Duration.ofMillis(at), () -> board.manualClock().stall(length));
            }
            case 2 -> {
                // A key that closes by itself while the field is open is a press like any other.
                char key = (char) ('0' + random.nextInt(10));
                what = key + " stuck from the start";
                at(at % (OPENS_AT - 100), () -> {
                    stuckKeys.add(new Tap(key, 0, Integer.MAX_VALUE));
                    pad.press(key);
                });
            }
            case 3 -> {
                what = "line " + line + " to ground";
                breakLine(line, at, lasts, lines.get(line)::shortToGround);
            }
            case 4 -> {
                what = "line " + line + " to the supply";
                breakLine(line, at, lasts, lines.get(line)::shortToSupply);
                supplyShorts.add(new SupplyShort(line, at, at + lasts));
            }
            case 5 -> {
                // Row to row, or column to column: a row that meets a column is a key, and nothing can tell otherwise.
                int neighbour = line == 3 || line == 6 ? line - 1 : line + 1;
                what = "line " + line + " to " + neighbour;
                bridges.add(Set.of(line, neighbour));
                breakLine(line, at, lasts, () -> lines.get(line).shortTo(lines.get(neighbour)));
            }
            case 7 -> {
                what = "the expander is reset";
                at(at, expander::powerCycle);
            }
            default -> {
                what = "outage";
                at(at, onBus ? () -> board.unplug(1, 0x20) : board::failPins);
                at(at + lasts, onBus ? () -> board.plug(1, 0x20) : board::mendPins);
            }
        }
        troubled = true;
        story.add(what + " at " + at + " for " + lasts);
    }

    private void breakLine(int line, int at, int lasts, Runnable connect) {
        at(at, connect);
        at(at + lasts, () -> {
            lines.get(line).mend();
            // That mends the line's other shorts too.
            supplyShorts.replaceAll(fault -> fault.line == line && fault.from < at + lasts
                    ? new SupplyShort(line, fault.from, Math.min(fault.to, at + lasts))
                    : fault);
        });
    }

    private void at(int millis, Runnable action) {
        board.after(Duration.ofMillis(millis), action);
    }

    @Override
    public String toString() {
        return String.join("; ", story);
    }

    @Override
    public void close() {
        board.mendPins();
        board.close();
    }
}
