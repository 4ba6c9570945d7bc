package io.github.charpanel.examples.commands;

import io.github.charpanel.board.terminal.live.LivePanel;
import io.github.charpanel.examples.apps.Calculator;
import io.github.charpanel.examples.apps.Dashboard;
import io.github.charpanel.examples.apps.DoorLock;
import io.github.charpanel.examples.apps.DualMode;
import io.github.charpanel.examples.apps.Glyphs;
import io.github.charpanel.examples.apps.Heating;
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
import io.github.charpanel.panel.Extra;
import io.github.charpanel.panel.Panel;
import io.github.charpanel.panel.PanelBuilder;
import io.github.charpanel.panel.Wiring;
import io.github.charpanel.panel.file.Option;
import io.github.charpanel.panel.file.Values;
import io.github.charpanel.panel.hookup.Hookup;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The examples, in the order of the help: what each needs, and how it is started. */
public enum Example {
    /** See {@link PleaseEnter}. */
    PLEASE_ENTER("The basic prompt: digits, # to confirm, * to clear.") {
        @Override
        public void run(Rig rig) throws InterruptedException {
            PleaseEnter.run(rig.panel.lcd(), rig.keypad(), rig.dialogue);
        }
    },

    /** See {@link Show}. */
    SHOW("Shows each argument on a row; with -, each line of input.") {
        @Override
        public Wiring wiring(Request request) {
            Geometry size = Values.size(request.get("size").orElse("16x2"));
            if (request.rows().isEmpty()) {
                throw new IllegalArgumentException(
                        "there is nothing to show; give the text of each row, or - to read standard input");
            }
            if (request.rows().size() > size.rows()) {
                throw new IllegalArgumentException(
                        "%d rows do not fit a %s panel; put the words of a row in quotes, or give --size"
                                .formatted(request.rows().size(), size));
            }
            return request.wiring();
        }

        @Override
        public void run(Rig rig) throws InterruptedException {
            if (rig.request.rows().equals(List.of("-"))) {
                Show.eachLine(rig.panel.lcd(), rig.dialogue);
            } else {
                Show.rows(rig.panel.lcd(), rig.request.rows());
            }
            if (rig.request.has("seconds")) {
                // The text would stay anyway, but healing would not.
                rig.panel
                        .board()
                        .clock()
                        .sleep(Values.seconds(rig.request.get("seconds").orElseThrow()));
            }
        }
    },

    /** See {@link Thermostat}. */
    THERMOSTAT("A whole appliance: home screen, menus, a PIN (0420) and an alarm.") {
        @Override
        public void run(Rig rig) throws InterruptedException {
            LocalDateTime now = LocalDateTime.now(ZoneId.systemDefault());
            Thermostat.run(
                    rig.panel.lcd(), rig.keypad(), new Heating(rig.panel.board().clock(), now, rig.dialogue));
        }
    },

    /** See {@link Keys}. */
    KEYS("Prints key events, and shows each key's patterns.") {
        @Override
        public boolean usesLcd(Request request) {
            for (Option option : Option.LCD) {
                if (option.type() == Option.Type.FLAG ? request.flag(option.name()) : request.has(option.name())) {
                    return true;
                }
            }
            return request.isSimulated();
        }

        @Override
        public void configure(PanelBuilder panel) {
            panel.keypad(Keys::configure);
        }

        @Override
        public void run(Rig rig) throws InterruptedException {
            Keys.run(
                    rig.keypad(), usesLcd(rig.request) ? Optional.of(rig.panel.lcd()) : Optional.empty(), rig.dialogue);
        }
    },

    /** See {@link DoorLock}. */
    DOOR_LOCK("A code lock with a strike, a buzzer and a lockout; needs --pin.", "pin", "strike", "buzzer") {
        @Override
        public Extra[] extras() {
            return new Extra[] {
                Extra.output("strike").optional(), Extra.output("buzzer").optional()
            };
        }

        @Override
        public Wiring wiring(Request request) {
            if (!request.has("pin")) {
                throw new IllegalArgumentException(
                        "--pin is missing; give the code that opens the door, such as --pin 0420");
            }
            if (!Values.isDigits(request.get("pin").orElseThrow(), 32)) {
                // What was given may be nearly the code, so it is not repeated.
                throw new IllegalArgumentException("--pin could never be typed; give 1 to 32 digits and nothing else");
            }
            return request.wiringWithUsual("heal", "500");
        }

        @Override
        public void run(Rig rig) throws InterruptedException {
            Panel panel = rig.panel;
            new DoorLock(panel.lcd(), rig.keypad(), panel.pin("strike"), panel.pin("buzzer"), rig.dialogue)
                    .run(rig.request.get("pin").orElseThrow());
        }
    },

    /** See {@link TextEntry}. */
    TEXT_ENTRY("Phone-style letters: # confirms, * deletes, a held 0 changes case.") {
        @Override
        public void configure(PanelBuilder panel) {
            panel.keypad(TextEntry::configure);
        }

        @Override
        public void run(Rig rig) throws InterruptedException {
            TextEntry.run(rig.panel.lcd(), rig.keypad(), rig.dialogue);
        }
    },

    /** See {@link Calculator}. */
    CALCULATOR("A B C D are + - x /, # is =, * is the point; a held * clears.") {
        @Override
        public Wiring wiring(Request request) {
            if (!request.get("layout").orElse("membrane").equals("membrane")) {
                throw new IllegalArgumentException("calculator needs the keys A to D, * and #; give --layout membrane");
            }
            return request.wiringWithUsual("layout", "membrane");
        }

        @Override
        public void explain(LivePanel live) {
            live.legend(
                    "A: +  B: -  C: x  D: /  #: =  *: point.  You can also type + - * / = .",
                    Map.of('+', 'A', '-', 'B', '*', 'C', 'x', 'C', '/', 'D', '=', '#', '.', '*', ',', '*'));
        }

        @Override
        public void run(Rig rig) throws InterruptedException {
            new Calculator(rig.panel.lcd(), rig.keypad(), rig.dialogue).run();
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
        public void run(Rig rig) throws InterruptedException {
            Keypad<Object> keypad = rig.keypad();
            Keypad<String> controls = rig.contacts(DualMode.CONTROLS, options().toArray(String[]::new));
            new DualMode(rig.panel.lcd(), keypad, controls).run();
        }
    },

    /** See {@link Stickman}. */
    STICKMAN("A figure that walks across, animated through glyphs.") {
        @Override
        public void run(Rig rig) throws InterruptedException {
            Stickman.run(rig.panel.lcd(), rig.panel.board().clock());
        }
    },

    /** See {@link Glyphs}. */
    GLYPHS("An Arabic word, drawn letters and the character ROM.") {
        @Override
        public void run(Rig rig) throws InterruptedException {
            Glyphs.run(rig.panel.lcd(), rig.panel.board().clock());
        }
    },

    /** See {@link Dashboard}. */
    DASHBOARD("This computer's clock, load and temperature.") {
        @Override
        public void run(Rig rig) throws InterruptedException {
            Dashboard.run(rig.panel.lcd(), rig.panel.board().clock(), Sensors.ofHost());
        }
    },

    /** See {@link Doctor}. It opens the LCD and the keypad itself. */
    DOCTOR("Finds and checks the hardware, and prints a wiring file.", "keypad-pins", "save") {
        @Override
        public Wiring wiring(Request request) {
            return Doctor.prepare(request.wiring(), request.get("keypad-pins"));
        }

        @Override
        public void configure(PanelBuilder panel) {
            panel.withoutLcd().withoutKeypad();
        }

        @Override
        public Hookup simulated(Hookup opened, Wiring wiring) {
            return Doctor.hookup(wiring, null);
        }

        @Override
        public void run(Rig rig) throws InterruptedException {
            Request request = rig.request;
            new Doctor(rig.panel.board(), rig.panel.wiring(), rig.dialogue, request.has("keys"))
                    .run(request.get("keypad-pins"), request.get("save").map(Values::path));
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
    public boolean usesLcd(Request request) {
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
    public Wiring wiring(Request request) {
        return request.wiring();
    }

    /** Adds settings such as key repeat. */
    public void configure(PanelBuilder panel) {}

    /** Returns what the simulator is to have: as a rule, what the panel opens. */
    public Hookup simulated(Hookup opened, Wiring wiring) {
        return opened;
    }

    /** Says on the live panel what its keys do. */
    public void explain(LivePanel live) {}

    /**
     * Runs the example. It is stopped by an interrupt, or at the end of a key script by its keypads closing; it should
     * let either exception pass.
     */
    public abstract void run(Rig rig) throws InterruptedException;

    /** Returns its name on the command line. */
    @Override
    public String toString() {
        return Values.name(this);
    }
}
