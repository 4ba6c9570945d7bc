package io.github.charpanel.entry;

import io.github.charpanel.entry.editors.ChoiceEditor;
import io.github.charpanel.entry.editors.DigitEditor;
import io.github.charpanel.entry.editors.Editor;
import io.github.charpanel.entry.editors.Editor.Trait;
import io.github.charpanel.entry.editors.Limits;
import io.github.charpanel.entry.editors.MultiTapEditor;
import io.github.charpanel.entry.editors.NumberEditor;
import io.github.charpanel.entry.editors.PartsEditor;
import io.github.charpanel.entry.editors.SecretEditor;
import io.github.charpanel.entry.editors.SetEditor;
import io.github.charpanel.entry.editors.SteppingEditor;
import io.github.charpanel.entry.editors.Words;
import io.github.charpanel.entry.keys.Binding;
import io.github.charpanel.entry.keys.Binding.Press;
import io.github.charpanel.entry.shared.Entries;
import io.github.charpanel.entry.shared.FieldHost;
import io.github.charpanel.keypad.Keypad;
import io.github.charpanel.keypad.KeypadClosedException;
import io.github.charpanel.lcd.Lcd;
import io.github.charpanel.lcd.Region;
import java.math.BigDecimal;
import java.net.Inet4Address;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * A question for the person at the panel: a prompt, a kind of value and its rules.
 *
 * <pre>{@code
 * Optional<String> code = Entry.digits("Please Enter:").read(lcd, keypad);
 * }</pre>
 *
 * <p>The prompt takes a row for each of its lines, and the input the next; on a single row they stand side by side. Input
 * that is too long scrolls. Keys that were typed ahead count, unless the entry starts {@link #afresh()}.
 *
 * <p>A digit, point or sign that the field cannot take shows {@code Too long} or {@code Wrong key}, and the next
 * confirmation is refused once with the same message. After a digit, any key that is accepted clears that; after a point
 * or a sign it takes a correction, since the digits that follow would mean another number.
 *
 * <p>Keys may be of any type. A key whose {@code toString} is one character has that label: {@code 0} to {@code 9} type,
 * and the others decide the default {@linkplain #bind bindings}. The manual has the full tables.
 *
 * <ul>
 *   <li>With {@code * # A B C D}: {@code #} confirms, {@code *} clears, {@code C} cancels and {@code D} is backspace.
 *   <li>Hexadecimal: {@code E} confirms, {@code C} clears, {@code A} cancels and {@code B} is backspace.
 *   <li>Twelve keys: {@code #} confirms, {@code *} clears or deletes, and {@code *} kept down for two seconds cancels.
 *   <li>{@linkplain io.github.charpanel.keypad.NavKey Buttons and a knob}: up, down and turning step, select moves on and
 *       confirms, and left or a long select goes back.
 * </ul>
 *
 * <p>The limits are 10,000 characters for each prompt, label and message, 100,000 options, 100 parts, 1,000 rules and
 * 1,000 bindings. More is an {@link IllegalArgumentException}.
 *
 * <p>Immutable and thread-safe: each option returns a new entry, and one entry can be asked any number of times.
 *
 * @param <T> the type of the value
 */
public final class Entry<T> {
    private static final int LONGEST = 1024;
    private static final int LONGEST_PASSWORD = 64;

    static {
        Entries.install(new MenuAccess());
    }

    final Definition<T> definition;

    private Entry(Definition<T> definition) {
        this.definition = definition;
    }

    private static <T> Entry<T> of(String prompt, Editor.Kind<T> kind) {
        return new Entry<>(new Definition<>(Limits.text("The prompt", prompt), kind));
    }

    /** Asks for digits as text, leading zeros included. */
    public static Entry<String> digits(String prompt) {
        return of(prompt, DigitEditor.kind());
    }

    /**
     * Asks for digits that show as {@code *}. They never become a {@code String}, and are wiped however the entry ends.
     * On buttons or a knob, the one digit that is being chosen shows. See also {@link #afresh()}.
     *
     * <p>Three things are beyond the field's control. Key events name their keys: a listener on the keypad receives them, and they
     * stay in memory until they are collected. The keypad's debouncing keeps the time at which each key last moved, so
     * a heap dump shows which keys were used last and in what order. And the JVM may leave copies behind when it moves
     * an array.
     */
    public static Entry<Secret> secret(String prompt) {
        return of(prompt, SecretEditor.kind(Secret::new, Secret::close, Secret::matches));
    }

    /** Asks for a whole number from {@code min} to {@code max}, both included. */
    public static Entry<Integer> number(String prompt, int min, int max) {
        return of(
                prompt,
                NumberEditor.kind(BigDecimal.valueOf(min), BigDecimal.valueOf(max), 0, BigDecimal::intValueExact));
    }

    /** Asks for a number from {@code min} to {@code max} with up to so many decimals, which is also the value's scale. */
    public static Entry<BigDecimal> number(String prompt, BigDecimal min, BigDecimal max, int decimals) {
        return of(prompt, NumberEditor.kind(min, max, decimals, Function.identity()));
    }

    /** Like {@link #number(String, BigDecimal, BigDecimal, int)}, with each limit taken as it is written. */
    public static Entry<BigDecimal> number(String prompt, double min, double max, int decimals) {
        return number(prompt, exact("The minimum", min), exact("The maximum", max), decimals);
    }

    /** Asks for a time of day as {@code 07:30}, in {@linkplain #parts parts}. An initial time loses its seconds. */
    public static Entry<LocalTime> time(String prompt) {
        return parts(
                prompt,
                List.of(Part.number(0, 23).followedBy(":"), Part.number(0, 59)),
                numbers -> LocalTime.of(numbers.get(0), numbers.get(1)),
                time -> List.of(time.getHour(), time.getMinute()));
    }

    /** Asks for a date from 1900 to 2199 as {@code 2024-02-29}, in {@linkplain #parts parts}. The day is one that exists. */
    public static Entry<LocalDate> date(String prompt) {
        return parts(
                prompt,
                List.of(
                        Part.number(1900, 2199).startingAt(2025).followedBy("-"),
                        Part.number(1, 12).followedBy("-"),
                        Part.number(1, 31)
                                .atMost(before -> LocalDate.of(before.get(0), before.get(1), 1)
                                        .lengthOfMonth())),
                numbers -> LocalDate.of(numbers.get(0), numbers.get(1), numbers.get(2)),
                date -> List.of(date.getYear(), date.getMonthValue(), date.getDayOfMonth()));
    }

    /**
     * Asks for an IPv4 address as {@code 192.168.001.010}, in {@linkplain #parts parts}. {@link #format} leaves out the
     * leading zeros. No name is looked up.
     */
    public static Entry<Inet4Address> ipv4(String prompt) {
        Part last = Part.number(0, 255);
        Part dotted = last.followedBy(".");
        return parts(prompt, List.of(dotted, dotted, dotted, last), Addresses::join, Addresses::split)
                .with(copy -> copy.format = Inet4Address::getHostAddress);
    }

    /**
     * Asks for a value that is made of parts, such as a duration or a serial number. {@code join} makes the value from
     * the parts' numbers, all of them in range, and {@code split} does the reverse.
     *
     * <p>Digits fill the parts from left to right, leading zeros included, and {@code _} shows where one is missing. The
     * first digit replaces all of an initial value; after a move, a step or a backspace, digits replace only the part
     * that they go to. {@link Action#RIGHT} ends a part early. A part that is incomplete or out of range refuses the
     * confirmation, and gets the cursor.
     */
    public static <T> Entry<T> parts(
            String prompt,
            List<Part> parts,
            Function<List<Integer>, ? extends T> join,
            Function<? super T, List<Integer>> split) {
        Limits.count("The field", parts.size(), "parts", Limits.PARTS);
        if (parts.isEmpty()) {
            throw new IllegalArgumentException("The field \"" + prompt + "\" has no parts; give at least one");
        }
        return of(
                prompt,
                PartsEditor.kind(
                        parts.stream().map(part -> part.shape).toList(),
                        Objects.requireNonNull(join, "join"),
                        Objects.requireNonNull(split, "split")));
    }

    /** Asks for {@code Off} or {@code On}, as a {@linkplain #choice choice}. On is true. */
    public static Entry<Boolean> onOff(String prompt) {
        return of(prompt, ChoiceEditor.onOff());
    }

    /**
     * Asks for text by multi-tap, capitals first: 2 is {@code ABC2} and so on, 1 is punctuation and 0 a space. Another
     * key or a second's pause commits the letter.
     *
     * <p>A letter is underlined until it is committed. The punctuation is <code>.,?!'-&#64;:/1</code>, and 0 also has {@code 0}. While
     * letters are small, the blinking cursor is underlined too.
     */
    public static Entry<String> text(String prompt) {
        return text(prompt, MultiTapEditor.TELEPHONE);
    }

    /** Like {@link #text(String)} with other letters: ten strings, for the keys 0 to 9. */
    public static Entry<String> text(String prompt, List<String> letters) {
        return of(prompt, MultiTapEditor.kind(letters));
    }

    /**
     * Asks for text that shows as {@code *}, such as a Wi-Fi password: up to 64 characters, from all of printable ASCII.
     * Only the character that is being chosen shows. It is typed as {@link #text(String)} is, with the further symbols
     * on 1 and 0.
     *
     * <p>The value is a {@code String} that can be stored, and {@link #format} gives {@code ****}. For a code that is
     * only compared, use {@link #secret}.
     */
    public static Entry<String> password(String prompt) {
        return of(prompt, MultiTapEditor.password()).length(0, LONGEST_PASSWORD);
    }

    /** Asks for text by stepping each character through this alphabet, whatever keys there are. */
    public static Entry<String> steppedText(String prompt, String alphabet) {
        return of(prompt, SteppingEditor.kind(alphabet));
    }

    /** Asks for one of these options, each shown by its {@code toString} in a list. A long one scrolls while it is marked. */
    public static <T> Entry<T> choice(String prompt, List<? extends T> options) {
        return choice(prompt, options, String::valueOf);
    }

    /** Like {@link #choice(String, List)}, with each option shown by this label. */
    public static <T> Entry<T> choice(String prompt, List<? extends T> options, Function<? super T, String> label) {
        return of(prompt, ChoiceEditor.kind(prompt, options, label));
    }

    /**
     * Asks for any number of these options, each shown by this label after a box. Confirming an option ticks or unticks
     * it, and confirming the last line, {@code Done}, ends the entry. The value is unmodifiable, and in the options' order.
     *
     * <p>{@link #format} gives {@code None}, {@code All} or the labels, with three or more in a row as a range: {@code
     * Mon-Wed,Sat}.
     */
    public static <T> Entry<Set<T>> severalOf(
            String prompt, List<? extends T> options, Function<? super T, String> label) {
        return of(prompt, SetEditor.kind(prompt, options, label));
    }

    /** Like {@link #severalOf(String, List, Function)}, with each option shown by its {@code toString}. */
    public static <T> Entry<Set<T>> severalOf(String prompt, List<? extends T> options) {
        return severalOf(prompt, options, String::valueOf);
    }

    /** Returns the prompt. */
    public String prompt() {
        return definition.prompt;
    }

    /** Asks the same with another prompt. */
    public Entry<T> prompt(String prompt) {
        Limits.text("The prompt", prompt);
        return with(copy -> copy.prompt = prompt);
    }

    /** Returns whether this asks for a {@link Secret}, which has no initial value and is never shown. */
    public boolean isSecret() {
        return definition.newEditor().is(Trait.SECRET);
    }

    /**
     * Returns a value as a field of this entry writes it, such as {@code 21.5°C} or an option's label, or nothing for a
     * secret. A value out of range is written as it is.
     */
    public Optional<String> format(T value) {
        Objects.requireNonNull(value, "value");
        return definition.format == null
                ? definition.newEditor().format(value)
                : Optional.of(definition.format.apply(value));
    }

    /**
     * Draws only in this region, apart from the LCD's one cursor and print position. The default is the whole screen.
     *
     * <p>Each line of the prompt takes a row, cut at the edge, as long as one is left for the input; further lines join
     * the last. On a single row the input follows the prompt directly. Digits and text need two cells there, and the
     * other kinds take what they need from the prompt. Wherever an edge cuts a number, an arrow shows that it goes on.
     */
    public Entry<T> in(Region region) {
        Objects.requireNonNull(region, "region");
        return with(copy -> copy.region = region);
    }

    /**
     * Starts with this value, and the cursor after it. A number is replaced by what is typed, sign included, unless a
     * backspace edits it first. A value that the field cannot hold is refused, as is any secret.
     */
    public Entry<T> initial(T value) {
        definition.newEditor(LONGEST).load("The initial value", Objects.requireNonNull(value, "value"));
        return with(copy -> {
            copy.initial = value;
            copy.original = value;
        });
    }

    /**
     * Takes only the numbers that are whole steps above the minimum; buttons and a knob go from one to the next. Any other
     * number that is typed, or given as the initial one, is refused with {@code Steps of 0.5} and never rounded. The
     * default is one in the last decimal.
     *
     * @throws IllegalStateException unless this asks for a number
     */
    public Entry<T> step(Number step) {
        require(Trait.NUMBER, "Only a number has a step");
        BigDecimal size = exact("The step", step);
        Entry<T> stepped = with(copy -> copy.step = size);
        stepped.definition.newEditor();
        return stepped;
    }

    /**
     * Shows this directly after the number, where all of it fits: {@code "°C"}, or {@code " rpm"} with its space.
     *
     * @throws IllegalStateException unless this asks for a number
     */
    public Entry<T> unit(String unit) {
        require(Trait.NUMBER, "Only a number has a unit");
        Limits.text("The unit", unit);
        return with(copy -> copy.unit = unit);
    }

    /**
     * Lets a code have {@code A} to {@code D} as well, typed on a keypad that has them, or stepped. The other keys then
     * work as on twelve; on a hexadecimal keypad {@code E} stands for {@code #} and {@code F} for {@code *}. Call it before
     * {@link #initial} if that has letters.
     *
     * @throws IllegalStateException unless this asks for digits or a secret
     */
    public Entry<T> withLetters() {
        require(Trait.CODE, "Only digits and a secret can take the letters A to D");
        return with(copy -> copy.letters = true);
    }

    /**
     * Takes only keys that are pressed after the field is opened or reset, and {@linkplain Keypad#discard() discards}
     * those that were typed ahead. Use it for a secret, so that nobody answers before the question.
     */
    public Entry<T> afresh() {
        return with(copy -> copy.afresh = true);
    }

    /**
     * Puts the field's own words into another language. The function is given the English, and returns what to show, or
     * null to keep it: {@code Too short}, {@code Too long}, {@code Wrong key}, {@code No number}, <code>Min {0}</code>,
     * <code>Max {0}</code>, <code>Steps of {0}</code>, {@code Keys lost}, {@code On}, {@code Off}, {@code No match},
     * {@code Done}, {@code None} and {@code All}. A number takes the place of <code>{0}</code>. A later version may have
     * more words.
     *
     * <p>The function is called at each drawing, as is the label of an option. After a change of language, call {@link
     * Field#redraw()}.
     */
    public Entry<T> translate(UnaryOperator<String> translation) {
        Objects.requireNonNull(translation, "translation");
        return with(copy -> copy.words = new Words(translation, copy.words.labels()));
    }

    /**
     * Limits the length of digits, a secret or text, up to 1024. The default is 0 to 32.
     *
     * @throws IllegalStateException for a number or a choice
     */
    public Entry<T> length(int min, int max) {
        checkHasLength();
        if (min < 0 || min > max || max < 1 || max > LONGEST) {
            throw new IllegalArgumentException(
                    "A length of %d to %d is impossible; give a maximum of 1 to %d, and a minimum from 0 up to it"
                            .formatted(min, max, LONGEST));
        }
        return with(copy -> {
            copy.minLength = min;
            copy.maxLength = max;
        });
    }

    /**
     * Confirms by itself as soon as the last character that fits is committed.
     *
     * <p>In multi-tap text, the press that commits the last letter may be discarded: see {@link Field#handle}.
     *
     * @throws IllegalStateException for a number or a choice
     */
    public Entry<T> confirmWhenFull() {
        checkHasLength();
        return with(copy -> copy.confirmWhenFull = true);
    }

    /**
     * Asks again with this prompt, as for a new PIN. The rules run after the first time. If the two differ, the field
     * shows {@code No match} and starts again.
     *
     * @throws IllegalStateException unless this asks for digits, a secret or text
     */
    public Entry<T> twice(String secondPrompt) {
        require(Trait.LINE, "Only digits, a secret and text can be asked twice");
        Limits.text("The prompt", secondPrompt);
        return with(copy -> copy.secondPrompt = secondPrompt);
    }

    /** Has every detent and repeat take one step, however fast the knob turns or however long a button is down. */
    public Entry<T> withoutAcceleration() {
        return with(copy -> copy.accelerates = false);
    }

    /**
     * Adds a rule. Rules run in order at each confirmation, after length and range. The first that fails has its
     * message shown in the prompt's row, and the input is kept. A {@link Secret} is wiped as soon as the rule returns.
     *
     * <p>A message stays until the next key that is pressed once it shows; keys act as usual meanwhile. Where it covers
     * the input, it also goes after two seconds, and the time that it needs to scroll. The time that a rule takes counts
     * against neither that nor the time-out.
     */
    public Entry<T> validate(Predicate<? super T> rule, String message) {
        Objects.requireNonNull(rule, "rule");
        Limits.text("The message", message);
        Limits.count("The entry", definition.rules.size() + 1, "rules", Limits.SETTINGS);
        return with(copy -> copy.rules.add(new Definition.Rule<>(rule, message)));
    }

    /**
     * Sets one message for all input that the field itself refuses, in place of {@code Too short}, {@code Max 30} and the
     * like. To keep those apart in another language, use {@link #translate}.
     */
    public Entry<T> limitMessage(String message) {
        Limits.text("The message", message);
        return with(copy -> copy.limitMessage = message);
    }

    /**
     * Sets the message for when the keypad reports that {@linkplain io.github.charpanel.keypad.KeyEvent#isInDoubt() keys
     * may have been lost}. The default is {@code Keys lost}. It shows in place of the next confirmation, unless the input
     * was cleared since, or the loss ended over two seconds before the input's first key.
     *
     * <p>The next digit then replaces digits, a number or parts. Text and choices are kept, and edited on. A secret or a
     * password is emptied, with no outcome.
     *
     * <p>Some losses also show the message as they happen. A digit that comes a second or more later replaces the input
     * likewise, and the confirmation is still refused once.
     *
     * <p>A confirmation that is pressed once the message shows takes the input as it stands. So give a field that
     * {@linkplain #confirmWhenFull() confirms by itself} a key for that too, if it must work on a faulty keypad.
     */
    public Entry<T> keysLostMessage(String message) {
        Limits.text("The message", message);
        return with(copy -> copy.keysLostMessage = message);
    }

    /**
     * Empties the field and times out when no key is pressed for this long. The default is to wait for ever.
     *
     * <p>If keys that were typed ahead have a gap longer than this, the input before the gap is dropped. An open
     * {@link Field} reports that as a time-out; {@link #ask} and {@link #read} carry on with the keys after the gap,
     * so as not to lose them.
     */
    public Entry<T> timeout(Duration idle) {
        if (idle.isNegative() || idle.isZero()) {
            throw new IllegalArgumentException(
                    "A time-out of " + idle + " leaves no time to type; give more than zero");
        }
        return with(copy -> copy.timeoutNanos = TimeUnit.NANOSECONDS.convert(idle));
    }

    /**
     * Has a press of this key do the action, in place of what it did. The action loses its default keys; call again to
     * give it more than one.
     */
    public Entry<T> bind(Action action, Object key) {
        return bind(action, key, Press.SHORT);
    }

    /**
     * Like {@link #bind}, for a press that lasts the keypad's hold time. A short press of that key then acts when it is
     * released.
     *
     * <p>The short press also acts as soon as another key is pressed, so that the order of quick typing holds.
     */
    public Entry<T> bindLongPress(Action action, Object key) {
        return bind(action, key, Press.LONG);
    }

    /** Leaves the action with no key. */
    public Entry<T> unbind(Action action) {
        Objects.requireNonNull(action, "action");
        return with(copy -> {
            copy.rebound.add(action);
            copy.bindings.removeIf(binding -> binding.action() == action);
        });
    }

    /** Runs this for each key that is accepted, on the reading thread, once the display shows it. It is not told which. */
    public Entry<T> onAccepted(Runnable hook) {
        Objects.requireNonNull(hook, "hook");
        return with(copy -> copy.onAccepted = hook);
    }

    /** Like {@link #onAccepted}, for a key that can do nothing here, or whose confirmation breaks a rule. */
    public Entry<T> onRejected(Runnable hook) {
        Objects.requireNonNull(hook, "hook");
        return with(copy -> copy.onRejected = hook);
    }

    /**
     * Tells the listener of the value while it is stepped, so that a brightness or a volume can follow the knob. It receives
     * only values that could be confirmed. A typed value is passed on once it is confirmed, so that 180 does not pass through
     * 1 and 18.
     *
     * <p>If the field is cancelled, times out, or is reset or closed before a confirmation, the listener receives the {@link
     * #initial} value again. It runs on the reading thread, and never receives the same value twice in a row.
     *
     * @throws IllegalStateException for a secret
     */
    public Entry<T> onChange(Consumer<? super T> listener) {
        Objects.requireNonNull(listener, "listener");
        if (isSecret()) {
            throw new IllegalStateException("A secret cannot be heard while it is typed");
        }
        return with(copy -> copy.onChange = listener);
    }

    /** Like {@link #ask}, but returns only the value: none if the entry was cancelled or timed out. */
    public Optional<T> read(Lcd lcd, Keypad<?> keypad) throws InterruptedException {
        return ask(lcd, keypad).value();
    }

    /**
     * {@linkplain #open Opens} a field, waits on this thread for its outcome, and closes it. If a newer key is already
     * waiting when a time-out is noticed, the old input is dropped and the entry goes on with that key.
     *
     * <p>If the board closes just as the field draws, the LCD may notice first. The call then throws a {@link
     * io.github.charpanel.board.DeviceException} whose {@code isBoardClosed()} is true.
     *
     * @throws KeypadClosedException if the keypad or its board is closed before there is an outcome
     */
    public Outcome<T> ask(Lcd lcd, Keypad<?> keypad) throws InterruptedException {
        FieldHost host = FieldHost.CURRENT.get();
        if (host != null && host.shows(lcd, keypad)) {
            return host.ask(this).orElseGet(Outcome::timedOut);
        }
        try (Field<T> field = open(lcd, keypad)) {
            return field.awaitLast();
        }
    }

    /**
     * Draws a field and returns at once, for more than one outcome or for a loop of your own.
     *
     * @throws IllegalArgumentException before anything is drawn, if the region does not fit, the prompt leaves no room for text,
     *     the initial value is too long, a bound key is not on the keypad, or an action that is needed has no key
     */
    public Field<T> open(Lcd lcd, Keypad<?> keypad) {
        Field<T> field = new Field<>(definition, lcd, keypad);
        try {
            field.draw();
        } catch (RuntimeException e) {
            field.close();
            throw e;
        }
        return field;
    }

    private Entry<T> bind(Action action, Object key, Press press) {
        Limits.count("The entry", definition.bindings.size() + 1, "bindings", Limits.SETTINGS);
        Binding binding =
                new Binding(Objects.requireNonNull(action, "action"), Objects.requireNonNull(key, "key"), press);
        return with(copy -> {
            copy.rebound.add(action);
            copy.bindings.add(binding);
        });
    }

    private void checkHasLength() {
        require(Trait.LINE, "Only digits, a secret and text have a length; a number has its range");
    }

    private void require(Trait trait, String otherwise) {
        if (!definition.newEditor().is(trait)) {
            throw new IllegalStateException(otherwise);
        }
    }

    /** Returns a number as it is written in a program: 0.1 and 5, not their nearest binary fractions. */
    private static BigDecimal exact(String what, Number number) {
        try {
            BigDecimal written = new BigDecimal(number.toString());
            // A double is written with ".0" even where the program had none.
            return number instanceof Double && written.scale() > 0
                    ? written.setScale(Math.max(0, written.stripTrailingZeros().scale()))
                    : written;
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException(what + " is " + number + "; give a finite number", e);
        }
    }

    Entry<T> with(Consumer<Definition<T>> change) {
        Definition<T> copy = definition.copy();
        change.accept(copy);
        return new Entry<>(copy);
    }
}
