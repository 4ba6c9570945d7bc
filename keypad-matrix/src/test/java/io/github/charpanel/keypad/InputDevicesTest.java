package io.github.charpanel.keypad;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.simulator.SimulatedInputDevice;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InputDevicesTest extends OnBench {
    private static final int KP1 = 79;
    private static final int ENTER = 28;
    private static final int KP_ENTER = 96;
    private static final int NUM_LOCK = 69;
    private static final int UP = 103;
    private static final int POWER = 116;

    private final SimulatedInputDevice usb = board.inputDevice("Number Pad");
    private final KeypadBuilder<Object> builder =
            Keypad.inputDevices(board, "Number Pad").onFault(bench.faults::add);

    @ParameterizedTest
    @CsvSource({
        "2 3 4 5 6 7 8 9 10 11, 1234567890",
        "79 80 81 75 76 77 71 72 73 82, 1234567890",
        "512 513 521 522 523, 019*#",
        "28 96 55 52 83 12 74, ##*..--",
        "103 108 105 106 352 353, UPDOWNLEFTRIGHTSELECTSELECT",
        "14 1 158 174, BACKSPACEESCAPEESCAPEESCAPE",
        "69 30 116 2, 1"
    })
    void theUsualCodesNeedNoMap(String codes, String keys) {
        Keypad<Object> keypad = builder.open();

        for (String code : codes.split(" ", -1)) {
            board.advance(usb.tap(Integer.parseInt(code)));
        }

        assertThat(Bench.presses(keypad)).isEqualTo(keys);
    }

    @Test
    void aProgramCanChooseADeviceFromTheBoardsList() {
        String path = board.inputDevices().stream()
                .filter(device -> device.name().equals("Number Pad"))
                .findFirst()
                .orElseThrow()
                .path();
        Keypad<Object> keypad = Keypad.inputDevices(board, path).open();

        board.advance(usb.type("42"));

        assertThat(Bench.presses(keypad)).isEqualTo("42");
    }

    @Test
    void otherCodesCanBeMappedAndDefaultsReplaced() {
        Keypad<Object> keypad = Keypad.inputDevices(
                        board, Map.of(POWER, NavKey.SELECT, KP1, "one"), "/dev/input/event0")
                .reversed()
                .open();

        usb.tap(POWER);
        board.advance(usb.type("12"));
        usb.turn(2);
        bench.pass(1);

        assertThat(Bench.presses(keypad)).isEqualTo("SELECTone2ANTICLOCKWISEANTICLOCKWISE");
        assertThat(keypad.keys()).contains("one", '#').contains((Object[]) NavKey.values());
    }

    @Test
    void aDigitInsideNumLockIsOneKey() {
        Keypad<Object> keypad = builder.firstKeyOnly().open();

        usb.press(NUM_LOCK);
        board.advance(usb.type("5"));
        usb.release(NUM_LOCK);

        assertThat(Bench.events(keypad)).containsExactly("pressed 5", "released 5");
    }

    @Test
    void aLongBarcodeWaitsForABusyProgram() {
        Keypad<Object> keypad = builder.open();
        String code = "0123456789".repeat(40) + "#";

        board.advance(usb.type(code, ofMillis(1), ofMillis(1)));

        assertThat(Bench.presses(keypad)).isEqualTo(code);
    }

    @Test
    void arrowsRepeatAndDigitsDoNot() {
        Keypad<Object> keypad = builder.open();

        usb.press(KP1);
        usb.press(UP);
        bench.pass(550);

        assertThat(Bench.events(keypad)).containsExactly("pressed 1", "pressed UP", "held 1", "held UP", "repeated UP");
    }

    @Test
    void aTapThatIsReadLateIsNoHoldAndAHoldStillIs() {
        Keypad<Object> keypad = builder.open();
        usb.type("1");
        usb.type("2", ofMillis(700), ofMillis(60));
        bench.pass(10);

        board.manualClock().stall(ofSeconds(5));
        bench.pass(1);

        List<KeyEvent<Object>> events = Bench.drain(keypad);
        assertThat(events)
                .map(KeyEvent::toString)
                .containsExactly("pressed 1", "released 1", "pressed 2", "held 2", "released 2");
        assertThat(events.get(1).downFor()).isEqualTo(ofMillis(60));
        assertThat(events).noneMatch(KeyEvent::isInDoubt);
    }

    @Test
    void aKnobAndItsPushKeepTheirOrderThroughAStall() {
        SimulatedInputDevice knob = board.inputDevice("rotary");
        Keypad<Object> keypad =
                Keypad.inputDevices(board, "rotary", "Number Pad").open();
        knob.turn(1);
        board.after(ofMillis(100), () -> usb.tap(ENTER));
        board.after(ofMillis(300), () -> knob.turn(-1));

        board.manualClock().stall(ofSeconds(1));
        bench.pass(1);

        assertThat(Bench.presses(keypad)).isEqualTo("CLOCKWISE#ANTICLOCKWISE");
    }

    @Test
    void twoCodesOfOneKeyBothCountWhileTheyOverlap() {
        Keypad<Object> keypad = builder.open();

        usb.press(ENTER);
        usb.press(KP_ENTER);
        usb.release(ENTER);
        bench.pass(1);

        assertThat(Bench.events(keypad)).containsExactly("pressed #", "released #", "pressed #");
    }

    @Test
    void droppedEventsAreALossAndLeaveNoKeyDown() {
        Keypad<Object> keypad = builder.open();
        usb.type("1" + "2".repeat(16));
        bench.pass(10);

        board.manualClock().stall(ofMillis(2100));
        board.advance(usb.type("34"));

        List<KeyEvent<Object>> events = Bench.drain(keypad);
        assertThat(events).map(KeyEvent::toString).startsWith("pressed 1", "ambiguous", "released 1", "pressed 3");
        assertThat(events)
                .filteredOn(KeyEvent::isInDoubt)
                .map(KeyEvent::toString)
                .containsExactly("ambiguous");
        assertThat(keypad.down()).isEmpty();
    }

    @Test
    void aDeviceThatIsAbsentAtFirstIsOneOutageAndNoLoss() {
        usb.unplug();
        Keypad<Object> both = Keypad.join(bench.keypad().open(), builder.open());
        bench.pass(10_000);
        bench.type("1");

        usb.plugIn();
        bench.pass(250);
        board.advance(usb.type("2"));

        assertThat(Bench.presses(both)).isEqualTo("12");
        assertThat(bench.faults)
                .map(Throwable::getMessage)
                .containsExactly("input device, \"Number Pad\": no input device of this name or path is plugged in");
    }

    @Test
    void unpluggingInUseReleasesTheKeysAndIsALoss() {
        Keypad<Object> keypad = builder.open();
        usb.press(UP);
        bench.pass(10);

        usb.unplug();
        usb.plugIn();
        bench.pass(1000);
        assertThat(Bench.events(keypad)).containsExactly("pressed UP", "ambiguous", "released UP");
        board.advance(usb.type("12"));

        assertThat(Bench.presses(keypad)).isEqualTo("12");
        assertThat(bench.faults).hasSize(1);
    }

    @Test
    void aDeviceThatComesAndCannotBeUsedIsReportedAgain() {
        usb.unplug();
        builder.open();
        bench.pass(1);

        usb.plugIn();
        board.inputDevice("test", "/dev/input/event0");
        bench.pass(60_000);

        assertThat(bench.faults).hasSize(2).last().asString().contains("already in use");
    }

    @Test
    void anIdleDeviceWakesNothing() {
        builder.open();
        board.advance(usb.type("1"));
        bench.pass(1000);
        long steps = board.manualClock().steps();

        bench.pass(60_000);

        assertThat(board.manualClock().steps()).isEqualTo(steps);
    }

    @Test
    void aPassiveKeypadReadsWithinItsBlockingCalls() throws InterruptedException {
        Keypad<Object> keypad = builder.passive().open();

        usb.type("42");

        assertThat(List.of(keypad.takeKey(), keypad.takeKey())).containsExactly('4', '2');
    }

    @Test
    void itEndsQuietlyWithTheBoard() {
        Keypad<Object> keypad = builder.open();
        board.after(ofSeconds(1), board::close);

        assertThatExceptionOfType(KeypadClosedException.class).isThrownBy(keypad::take);
        assertThat(bench.faults).isEmpty();
        assertThat(board.manualClock().workers()).isEmpty();
    }

    @Test
    void mistakesAreRefusedAndLeaveNothingClaimed() {
        assertThatExceptionOfType(DeviceException.class)
                .isThrownBy(Keypad.inputDevices(board, "Number Pad", "/dev/input/event0")::open)
                .withMessageContaining("give each device once");
        assertThatIllegalArgumentException()
                .isThrownBy(Keypad.inputDevices(board, "Number Pad", " ")::open)
                .withMessageContaining("needs a path or a name");
        KeyMapTest.refused(() -> Keypad.inputDevices(board), "at least one");
        KeyMapTest.refused(() -> Keypad.inputDevices(board, Map.of(768, 'x'), "x"), "no key code 768");
        KeyMapTest.refused(builder::openFeed, "inputDevices() does not apply");
        KeyMapTest.refused(() -> builder.diodes().open(), "diodes() does not apply to an input device");
        assertThat(board.claims()).isEmpty();
    }
}
