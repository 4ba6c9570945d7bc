package io.github.charpanel.examples.commands;

import io.github.charpanel.board.Clock;
import io.github.charpanel.examples.apps.Calculator;
import io.github.charpanel.examples.apps.Dashboard;
import io.github.charpanel.examples.apps.DoorLock;
import io.github.charpanel.examples.apps.DualMode;
import io.github.charpanel.examples.apps.Glyphs;
import io.github.charpanel.examples.apps.Heating;
import io.github.charpanel.examples.apps.Irrigation;
import io.github.charpanel.examples.apps.Keys;
import io.github.charpanel.examples.apps.PleaseEnter;
import io.github.charpanel.examples.apps.Sensors;
import io.github.charpanel.examples.apps.Show;
import io.github.charpanel.examples.apps.Stickman;
import io.github.charpanel.examples.apps.TextEntry;
import io.github.charpanel.examples.apps.Thermostat;
import io.github.charpanel.examples.doctor.Doctor;
import io.github.charpanel.keypad.Keypad;
import io.github.charpanel.lcd.Geometry;
import io.github.charpanel.menu.Settings;
import io.github.charpanel.panel.Extra;
import io.github.charpanel.panel.Panel;
import io.github.charpanel.panel.PanelBuilder;
import io.github.charpanel.panel.Wiring;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;

/** The examples, in the order of the help: what each needs, and how it is started. */
public enum Example {
    /** See {@link PleaseEnter}. */
    PLEASE_ENTER("The basic prompt: digits, # to confirm, * to clear.") {
        @Override
        public void run(Context context) throws InterruptedException {
            PleaseEnter.run(context.panel.lcd(), context.keypad(), context.dialogue);
        }
    },

    /** See {@link Show}. */
    SHOW("Shows each argument on a row; with -, each line of input.") {
        @Override
        public Wiring wiring(RunOptions request) {
            Geometry size = request.size();
            if (request.rows().isEmpty()) {
                throw new IllegalArgumentException(
                        "there is nothing to show; give the text of each row, or - to read standard input");
            }
            if (request.rows().size() > size.rows()) {
                throw request.mistake(
                        "size",
                        "%d rows do not fit a %s panel; put the words of a row in quotes, or give `size`"
                                .formatted(request.rows().size(), size));
            }
            return request.wiring();
        }

        @Override
        public void run(Context context) throws InterruptedException {
            if (context.request.rows().equals(List.of("-"))) {
                Show.eachLine(context.panel.lcd(), context.dialogue::readLine);
            } else {
                Show.rows(context.panel.lcd(), context.request.rows());
            }
            // The text would stay anyway, but healing and the remote socket would not.
            if (context.request.has("seconds")) {
                context.panel.board().clock().sleep(context.request.seconds());
            }
        }
    },

    /** See {@link Thermostat}. */
    THERMOSTAT("A whole appliance: home screen, menus, a PIN (0420) and an alarm.", "settings") {
        @Override
        public void run(Context context) throws InterruptedException {
            Clock clock = context.panel.board().clock();
            LocalDateTime now = LocalDateTime.now(ZoneId.systemDefault());
            try (Settings settings = context.openSettings()) {
                Thermostat.run(
                        context.panel.lcd(), context.keypad(), new Heating(clock, now, context.dialogue, settings));
            }
        }
    },

    /** See {@link Irrigation}. */
    IRRIGATION(
            "A schedule, four valves, a leak alarm, German and a PIN (0420).",
            "settings",
            "valve1",
            "valve2",
            "valve3",
            "valve4",
            "leak") {
        @Override
        public Extra[] extras() {
            return Irrigation.extras();
        }

        @Override
        public Wiring wiring(RunOptions request) {
            return request.wiringWithUsual("heal", "500");
        }

        @Override
        public void run(Context context) throws InterruptedException {
            try (Settings settings = context.openSettings()) {
                Irrigation.run(context.panelWithKeys(), settings, context.dialogue);
            }
        }
    },

    /** See {@link Keys}. */
    KEYS("Prints key events, and shows each key's patterns.") {
        @Override
        public boolean usesLcd(RunOptions request) {
            return request.describesAnLcd() || request.has("remote") || request.isSimulated();
        }

        @Override
        public void configure(PanelBuilder panel) {
            panel.keypad(Keys::configure);
        }

        @Override
        public void run(Context context) throws InterruptedException {
            Keys.run(
                    context.keypad(),
                    usesLcd(context.request) ? Optional.of(context.panel.lcd()) : Optional.empty(),
                    context.dialogue);
        }
    },

    /** See {@link DoorLock}. */
    DOOR_LOCK("A code lock with a strike, a buzzer and a lockout; needs --pin.", "pin", "strike", "buzzer") {
        @Override
        public Extra[] extras() {
            return DoorLock.extras();
        }

        @Override
        public Wiring wiring(RunOptions request) {
            if (!request.has("pin")) {
                throw request.mistake(
                        "pin", "`pin` is missing; give the code that opens the door, such as `pin = 0420`");
            }
            if (!request.get("pin").orElseThrow().matches("[0-9]{1,32}")) {
                // What was given may be nearly the code, so it is not repeated.
                throw request.mistake("pin", "`pin` could never be typed; give 1 to 32 digits and nothing else");
            }
            return request.wiringWithUsual("heal", "500");
        }

        @Override
        public void run(Context context) throws InterruptedException {
            Panel panel = context.panel;
            new DoorLock(panel.lcd(), context.keypad(), panel.pin("strike"), panel.pin("buzzer"), context.dialogue)
                    .run(context.request.get("pin").orElseThrow());
        }
    },

    /** See {@link TextEntry}. */
    TEXT_ENTRY("Phone-style letters: # confirms, * deletes, a held 0 changes case.") {
        @Override
        public void configure(PanelBuilder panel) {
            panel.keypad(TextEntry::configure);
        }

        @Override
        public void run(Context context) throws InterruptedException {
            TextEntry.run(context.panel.lcd(), context.keypad(), context.dialogue);
        }
    },

    /** See {@link Calculator}. */
    CALCULATOR("A B C D are + - x /, # is =, * is the point; a held * clears.") {
        @Override
        public Wiring wiring(RunOptions request) {
            if (!request.get("layout").orElse("membrane").equals("membrane")) {
                throw request.mistake("layout", "calculator needs the keys A to D, * and #; give `layout = membrane`");
            }
            return request.wiringWithUsual("layout", "membrane");
        }

        @Override
        public void explainKeys(BiConsumer<String, Map<Character, Character>> legend) {
            legend.accept(
                    "A: +  B: -  C: x  D: /  #: =  *: point.  You can also type + - * / = .",
                    Map.of('+', 'A', '-', 'B', '*', 'C', 'x', 'C', '/', 'D', '=', '#', '.', '*', ',', '*'));
        }

        @Override
        public void run(Context context) throws InterruptedException {
            new Calculator(context.panel.lcd(), context.keypad(), context.dialogue).run();
        }
    },

    /** See {@link DualMode}. */
    DUAL_MODE(
            "A character editor: eight switches or the keypad, and four buttons.",
            "switches",
            "mode",
            "print",
            "back",
            "forward",
            "clear") {
        @Override
        public Extra[] extras() {
            return new Extra[] {
                Extra.switches("switches"),
                Extra.toggle("mode"),
                Extra.button("print"),
                Extra.button("back").terminalKey('<'),
                Extra.button("forward").terminalKey('>'),
                Extra.button("clear").terminalKey('x')
            };
        }

        @Override
        public void run(Context context) throws InterruptedException {
            Keypad<Object> keypad = context.keypad();
            Keypad<String> controls =
                    context.contacts(DualMode.CONTROLS, options().toArray(String[]::new));
            new DualMode(context.panel.lcd(), keypad, controls).run();
        }
    },

    /** See {@link Stickman}. */
    STICKMAN("A figure that walks across, animated through glyphs.") {
        @Override
        public void run(Context context) throws InterruptedException {
            Stickman.run(context.panel.lcd(), context.panel.board().clock());
        }
    },

    /** See {@link Glyphs}. */
    GLYPHS("An Arabic word, drawn letters and the character ROM.") {
        @Override
        public void run(Context context) throws InterruptedException {
            Glyphs.run(context.panel.lcd(), context.panel.board().clock());
        }
    },

    /** See {@link Dashboard}. */
    DASHBOARD("This computer's clock, load and temperature.") {
        @Override
        public void run(Context context) throws InterruptedException {
            Dashboard.run(context.panel.lcd(), context.panel.board().clock(), Sensors.ofHost());
        }
    },

    /** See {@link Doctor}. It opens the LCD and the keypad itself. */
    DOCTOR("Finds and checks the hardware, and prints a wiring file.", "keypad-pins", "save") {
        @Override
        public Wiring wiring(RunOptions request) {
            return Doctor.prepare(request.wiring(), request.get("keypad-pins"));
        }

        @Override
        public void configure(PanelBuilder panel) {
            panel.withoutLcd().withoutKeypad();
        }

        @Override
        public void run(Context context) throws InterruptedException {
            RunOptions request = context.request;
            new Doctor(context.panel.board(), context.panel.wiring(), context.dialogue, request.has("keys"))
                    .run(request.get("keypad-pins"), request.path("save"));
        }
    };

    private final String description;

    @SuppressWarnings("ImmutableEnumChecker") // It comes from List.of.
    private final List<String> options;

    Example(String description, String... options) {
        this.description = description;
        this.options = List.of(options);
    }

    /** Returns the line of the help. */
    public String description() {
        return description;
    }

    /** Returns the names of its own options. */
    public List<String> options() {
        return options;
    }

    /** Returns its own outputs and contacts. */
    public Extra[] extras() {
        return new Extra[0];
    }

    /** Returns whether it needs an LCD. */
    public boolean usesLcd(RunOptions request) {
        return true;
    }

    /** Returns whether it reads keys. */
    public boolean usesKeys() {
        return this != SHOW && this != STICKMAN && this != GLYPHS && this != DASHBOARD;
    }

    /** Returns whether buttons or a knob alone will not do. */
    public boolean needsMatrix() {
        return this == CALCULATOR || this == DUAL_MODE;
    }

    /** Adds its own defaults to the wiring, or throws an {@link IllegalArgumentException}. No pin has moved. */
    public Wiring wiring(RunOptions request) {
        return request.wiring();
    }

    /** Adds settings such as key repeat. */
    public void configure(PanelBuilder panel) {}

    /** Gives the live panel a line about the keys, and the keyboard's keys that stand for them. */
    public void explainKeys(BiConsumer<String, Map<Character, Character>> legend) {}

    /**
     * Runs the example. It is stopped by an interrupt, or at the end of a key script by its keypads closing; it should
     * let either exception pass.
     */
    public abstract void run(Context context) throws InterruptedException;

    /** Returns its name on the command line. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
