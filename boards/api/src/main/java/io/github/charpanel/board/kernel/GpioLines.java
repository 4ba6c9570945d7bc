package io.github.charpanel.board.kernel;

import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.GpioChip;
import io.github.charpanel.board.claims.Claims;
import io.github.charpanel.board.claims.Claims.Claim;
import io.github.charpanel.board.claims.PinNumbers;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;

/**
 * Finds the line that a pin's number or name means, and never guesses between two. A line is an {@code int} from {@link
 * PinNumbers#ofLine}. Immutable.
 *
 * <p>A GPIO number n is, by the first rule that gives any line:
 *
 * <ol>
 *   <li>what the platform's table says, if the platform knows the board;
 *   <li>on a Raspberry Pi, the header's line that is named GPIOn, or else its line n, and never another chip's;
 *   <li>the line that is named GPIOn;
 *   <li>what the platform guessed;
 *   <li>if no line is named so and every chip could be read, line n of a chip, or the nth of all lines.
 * </ol>
 */
public final class GpioLines {
    private static final int MOST_LISTED = 16;

    private final Map<Integer, GpioChip> chips = new LinkedHashMap<>();
    private final Map<Integer, Set<Integer>> linesByNumber = new TreeMap<>();
    private final Optional<String> problem;

    /**
     * Numbers the lines of the chips that could be read.
     *
     * @param problem why there are none, or not all
     * @param known the platform's lines by GPIO number, if it knows this board
     * @param guessed the same, if it does not
     */
    public GpioLines(
            List<GpioChip> chips,
            Optional<String> problem,
            Map<Integer, Integer> known,
            Map<Integer, Integer> guessed) {
        this.problem = problem;
        List<GpioChip> headers = new ArrayList<>();
        for (GpioChip chip : chips) {
            this.chips.put(chip.number(), chip);
            if (CustomaryNames.isPiHeader(chip)) {
                headers.add(chip);
            }
        }
        addTable(known);
        Map<Integer, Set<Integer>> named = byName(headers.isEmpty() ? chips : headers);
        addRule(named);
        if (!headers.isEmpty()) {
            addRule(byOffset(headers));
        } else {
            addTable(guessed);
            if (named.isEmpty() && known.isEmpty() && problem.isEmpty()) {
                addRule(byOffset(chips));
            }
        }
    }

    private void addTable(Map<Integer, Integer> table) {
        for (Map.Entry<Integer, Integer> entry : table.entrySet()) {
            if (exists(entry.getValue())) {
                linesByNumber.putIfAbsent(entry.getKey(), Set.of(entry.getValue()));
            }
        }
    }

    private void addRule(Map<Integer, Set<Integer>> rule) {
        for (Map.Entry<Integer, Set<Integer>> entry : rule.entrySet()) {
            linesByNumber.putIfAbsent(entry.getKey(), entry.getValue());
        }
    }

    private static Map<Integer, Set<Integer>> byName(List<GpioChip> chips) {
        Map<Integer, Set<Integer>> rule = new TreeMap<>();
        for (GpioChip chip : chips) {
            for (int offset = 0; offset < chip.lineNames().size(); offset++) {
                OptionalInt number = numberInName(chip, offset);
                if (number.isPresent()) {
                    add(rule, number.getAsInt(), PinNumbers.ofLine(chip.number(), offset));
                }
            }
        }
        return rule;
    }

    private static Map<Integer, Set<Integer>> byOffset(List<GpioChip> chips) {
        Map<Integer, Set<Integer>> rule = new TreeMap<>();
        for (GpioChip chip : chips) {
            for (int offset = 0; offset < chip.lineNames().size(); offset++) {
                if (numberInName(chip, offset).isEmpty()) {
                    add(rule, offset, PinNumbers.ofLine(chip.number(), offset));
                }
            }
        }
        // Some makers number the lines consecutively across chips. That is too uncertain to give a line a number,
        // but it makes the number ambiguous.
        int counted = 0;
        for (GpioChip chip : chips) {
            for (int offset = 0; offset < chip.lineNames().size(); offset++, counted++) {
                if (rule.containsKey(counted)) {
                    add(rule, counted, PinNumbers.ofLine(chip.number(), offset));
                }
            }
        }
        return rule;
    }

    private static void add(Map<Integer, Set<Integer>> rule, int number, int line) {
        rule.putIfAbsent(number, new LinkedHashSet<>());
        Objects.requireNonNull(rule.get(number)).add(line);
    }

    private static OptionalInt numberInName(GpioChip chip, int offset) {
        String name = chip.lineNames().get(offset);
        return name.startsWith("GPIO") ? PinNumbers.digits(name.substring(4)) : OptionalInt.empty();
    }

    /** Returns whether every chip was read, so that looking again would find no more. */
    public boolean isComplete() {
        return problem.isEmpty();
    }

    /** Returns whether GPIO numbers mean the lines of a Raspberry Pi's header. */
    public boolean isRaspberryPi() {
        for (GpioChip chip : chips.values()) {
            if (CustomaryNames.isPiHeader(chip)) {
                return true;
            }
        }
        return false;
    }

    /** Returns whether a pin exists, on a chip that is not known to ignore pulls. */
    public boolean hasPulls(int pin) {
        Set<Integer> lines = linesOf(pin);
        return lines.size() == 1
                && !CustomaryNames.isRockchip(chipOf(lines.iterator().next()));
    }

    /** Implements {@code Board.gpioChips}. */
    public List<GpioChip> chips() {
        if (chips.isEmpty() && problem.isPresent()) {
            throw new DeviceException("GPIO chips: " + problem.get());
        }
        return List.copyOf(chips.values());
    }

    /** Implements {@code Board.pinNumber}, for a name that is no GPIO number. */
    public int pin(String name) {
        String text = name.strip();
        List<Integer> lines = new ArrayList<>();
        for (GpioChip chip : chips.values()) {
            String onChip = afterChip(text, chip);
            int wanted = PinNumbers.digits(onChip).orElse(-1);
            for (int offset = 0; offset < chip.lineNames().size(); offset++) {
                if (offset == wanted || isCalled(chip, offset, text) || isCalled(chip, offset, onChip)) {
                    lines.add(PinNumbers.ofLine(chip.number(), offset));
                }
            }
        }
        if (lines.size() != 1) {
            throw new DeviceException("Pin " + text + ": " + whyNotOne(lines, "this board has no such line"));
        }
        return pinOf(lines.get(0));
    }

    /** Returns the LINE of CHIP:LINE if that is this chip, or else an empty text. */
    private static String afterChip(String text, GpioChip chip) {
        int colon = text.lastIndexOf(':');
        String name = text.substring(0, Math.max(colon, 0)).strip();
        boolean thisChip = name.equalsIgnoreCase(chip.label())
                || name.equalsIgnoreCase("gpiochip" + chip.number())
                || PinNumbers.digits(name).orElse(-1) == chip.number();
        return colon > 0 && thisChip ? text.substring(colon + 1).strip() : "";
    }

    private static boolean isCalled(GpioChip chip, int offset, String name) {
        return !name.isEmpty()
                && (name.equalsIgnoreCase(chip.lineNames().get(offset))
                        || name.equalsIgnoreCase(CustomaryNames.of(chip, offset)));
    }

    /** Returns the one pin that stands for a line: the lowest GPIO number that means nothing else, or the line. */
    private int pinOf(int line) {
        for (Map.Entry<Integer, Set<Integer>> entry : linesByNumber.entrySet()) {
            if (entry.getValue().size() == 1 && entry.getValue().contains(line)) {
                return entry.getKey();
            }
        }
        return line;
    }

    private Set<Integer> linesOf(int pin) {
        return PinNumbers.isLine(pin) && exists(pin) ? Set.of(pin) : linesByNumber.getOrDefault(pin, Set.of());
    }

    /** Returns the line of a pin that is being claimed, or throws its fault. */
    public int line(int pin, Claim claim) {
        Set<Integer> lines = linesOf(pin);
        if (lines.size() != 1) {
            throw claim.fault(whyNotOne(lines, Claims.NO_SUCH_PIN), null);
        }
        return lines.iterator().next();
    }

    /** Names a pin for its claim, in the same words for all that mean one line. */
    public String place(int pin) {
        Set<Integer> lines = linesOf(pin);
        if (lines.size() != 1) {
            return Claims.gpio(pin);
        }
        int line = lines.iterator().next();
        int number = pinOf(line);
        GpioChip chip = chipOf(line);
        int offset = PinNumbers.offset(line);
        if (number == line) {
            return describe(line);
        }
        boolean plain =
                CustomaryNames.isPiHeader(chip) || numberInName(chip, offset).orElse(-1) == number;
        return plain ? Claims.gpio(number) : Claims.gpio(number) + " or " + describe(line);
    }

    /** Returns CHIP:LINE as it can be typed, with the line's name if it has one. */
    private String describe(int line) {
        GpioChip chip = chipOf(line);
        int offset = PinNumbers.offset(line);
        String chipName = chip.label();
        for (GpioChip other : chips.values()) {
            if (chip.label().isEmpty()
                    || (other.number() != chip.number() && other.label().equalsIgnoreCase(chip.label()))) {
                chipName = Integer.toString(chip.number());
            }
        }
        String name = chip.lineNames().get(offset);
        return chipName + ":" + offset + (name.isEmpty() ? "" : " (" + name + ")");
    }

    private String whyNotOne(Collection<Integer> lines, String none) {
        StringJoiner list = new StringJoiner(", ");
        if (lines.isEmpty()) {
            chips.values().forEach(chip -> list.add(chip.toString()));
            return problem.orElse(none + ". A line's name or CHIP:LINE will also do; the chips are " + list);
        }
        lines.stream().limit(MOST_LISTED).forEach(line -> list.add(describe(line)));
        return "could mean " + lines.size() + " lines; give one of them as CHIP:LINE: " + list
                + (lines.size() > MOST_LISTED ? ", ..." : "");
    }

    private boolean exists(int line) {
        GpioChip chip = chips.get(PinNumbers.chip(line));
        return chip != null && PinNumbers.offset(line) < chip.lineNames().size();
    }

    private GpioChip chipOf(int line) {
        return Objects.requireNonNull(chips.get(PinNumbers.chip(line)));
    }

    /** Says that a line is taken, by this consumer if its label is not empty. */
    public static String busy(String consumer) {
        return "another program or a kernel driver is using it"
                + (consumer.isEmpty() ? "" : ", as \"" + consumer + "\"")
                + "; gpioinfo shows what is free. Stop that, or choose another pin";
    }
}
