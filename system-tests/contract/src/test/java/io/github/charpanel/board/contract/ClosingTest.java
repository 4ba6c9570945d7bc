package io.github.charpanel.board.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.Pin;
import io.github.charpanel.board.Pull;
import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.board.simulator.SimulatedLcd;
import io.github.charpanel.board.simulator.SimulatedPin.State;
import io.github.charpanel.lcd.Geometry;
import io.github.charpanel.lcd.Lcd;
import io.github.charpanel.lcd.bus.Backpack;
import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Closing leaves the machine safe, on every board. */
@ParameterizedClass
@EnumSource(Platform.class)
class ClosingTest {
    @RegisterExtension
    final Warnings warnings = new Warnings();

    private final SimulatedBoard wires = SimulatedBoard.create();
    private final List<Throwable> refusals = new ArrayList<>();
    private final Board board;
    private final Pin heater;

    ClosingTest(Platform platform) {
        board = platform.open(wires);
        heater = board.output("heater", 26, true);
    }

    @Test
    void theLevelThatAClosingActionGivesAPinIsItsLast() {
        board.beforeClose(() -> onAnotherThread(() -> heater.drive(true)));
        board.beforeClose(() -> onAnotherThread(heater::release));
        board.beforeClose(() -> heater.drive(false));

        board.close();

        assertThat(wires.pin(26).state()).isEqualTo(State.LOW);
        assertThat(refusals).hasSize(2).allMatch(e -> e instanceof DeviceException fault && fault.isBoardClosed());
    }

    @Test
    void aThreadThatHeatsEveryFiveMillisecondsLosesToTheClosingActionDuringAGoodbye() {
        SimulatedLcd glass = wires.lcd(16, 2).onPcf8574(1, 0x27);
        Lcd lcd = Lcd.builder(Backpack.PCF8574.on(board, 1, 0x27), Geometry.of(16, 2))
                .open();
        board.beforeClose(() -> {
            long due = wires.clock().now();
            for (char letter : "Goodbye for now".toCharArray()) {
                lcd.append(letter);
                if (wires.clock().now() >= due) {
                    due += 5_000_000;
                    onAnotherThread(() -> heater.drive(true));
                }
            }
        });
        board.beforeClose(() -> heater.drive(false));

        board.close();

        assertThat(wires.pin(26).state()).isEqualTo(State.LOW);
        assertThat(glass.rows().get(0)).isEqualTo("Goodbye for now ");
        assertThat(refusals).hasSizeGreaterThan(1);
    }

    @Test
    void anActionMayStillLeaveAPinToAnotherThread() {
        board.beforeClose(() -> onAnotherThread(() -> heater.drive(false)));

        board.close();

        assertThat(wires.pin(26).state()).isEqualTo(State.LOW);
    }

    @Test
    void nothingThatAnActionThrowsSkipsTheRest() {
        board.beforeClose(() -> heater.drive(false));
        board.beforeClose(() -> sneak(new IOException("thrown by the test")));
        board.beforeClose(() -> sneak(new StackOverflowError("thrown by the test")));

        board.close();

        assertThat(wires.pin(26).state()).isEqualTo(State.LOW);
        assertThat(wires.claims()).isEmpty();
        assertThat(warnings.lines).hasSize(2).allMatch(line -> line.contains("thrown by the test"));
    }

    @Test
    void aSafeOutputStartsAtItsSafeLevelAndReturnsToItWhenClosed() {
        Pin relay = board.safeOutput("relay", 27, true);
        assertThat(wires.pin(27).state()).isEqualTo(State.HIGH);
        relay.drive(false);

        relay.close();
        onAnotherThread(() -> relay.drive(false));

        assertThat(wires.pin(27).state()).isEqualTo(State.HIGH);
        assertThat(refusals).singleElement().isInstanceOf(DeviceException.class);
    }

    @Test
    void aSafeOutputIsSafeBeforeTheFirstActionRunsWhateverOtherThreadsWrite() {
        Pin strike = board.safeOutput("door strike", 27, false);
        List<State> seen = new ArrayList<>();
        board.beforeClose(() -> {
            onAnotherThread(() -> strike.drive(true));
            seen.add(wires.pin(27).state());
        });
        strike.drive(true);

        board.close();

        assertThat(seen).containsExactly(State.LOW);
        assertThat(wires.pin(27).state()).isEqualTo(State.LOW);
    }

    @Test
    void aSafeOutputThatAnActionLeavesOnIsMadeSafeAgain() {
        Pin buzzer = board.safeOutput("buzzer", 27, false);
        board.beforeClose(() -> {
            buzzer.drive(true);
            onAnotherThread(buzzer::close);
            throw new IllegalStateException("thrown by the test");
        });

        board.close();

        assertThat(wires.pin(27).state()).isEqualTo(State.LOW);
        assertThat(wires.claims()).isEmpty();
        assertThat(warnings.lines).hasSize(1);
    }

    @Test
    void aBrokenSafeOutputDoesNotKeepTheOthersOn() {
        board.safeOutput("pump", 14, false).drive(true);
        board.safeOutput("valve", 15, false).drive(true);
        board.safeOutput("fan", 27, false).drive(true);
        wires.pin(15).fail();

        board.close();

        assertThat(List.of(wires.pin(14).state(), wires.pin(27).state())).containsOnly(State.LOW);
        assertThat(warnings.lines).isNotEmpty().allMatch(line -> line.startsWith("valve: could not be set"));
        assertThat(wires.claims()).isEmpty();
    }

    @Test
    void aClosedSafeOutputLeavesItsPinsNextOwnerAlone() {
        board.safeOutput("relay", 27, false).close();
        board.output("lamp", 27, true);

        board.close();

        assertThat(wires.pin(27).state()).isEqualTo(State.HIGH);
    }

    @Test
    void aClosedPinCannotChangeThePullOfItsNextOwner() {
        Pin first = board.input("first", 27, Pull.UP);
        first.close();
        Pin second = board.input("second", 27, Pull.UP);

        assertThat(catchThrowable(() -> first.pull(Pull.DOWN))).isInstanceOf(DeviceException.class);
        assertThat(second.read()).isTrue();
    }

    @Test
    void tooManyActionsAreRefusedAndTheOthersStillRun() {
        board.beforeClose(() -> heater.drive(false));

        Throwable refusal = catchThrowable(() -> {
            for (int i = 0; i < 100_000; i++) {
                board.beforeClose(() -> {});
            }
        });
        board.close();

        assertThat(refusal).isInstanceOf(IllegalStateException.class).hasMessageContaining("100000");
        assertThat(wires.pin(26).state()).isEqualTo(State.LOW);
    }

    @Test
    void aBoardOfTheUsersOwnHasSafeOutputsToo() {
        Board own = (Board) Proxy.newProxyInstance(
                Board.class.getClassLoader(),
                new Class<?>[] {Board.class},
                (proxy, method, arguments) -> method.getName().equals("safeOutput")
                        ? InvocationHandler.invokeDefault(proxy, method, arguments)
                        : method.invoke(board, arguments));
        own.safeOutput("strike", 27, false).drive(true);

        own.close();

        assertThat(wires.pin(27).state()).isEqualTo(State.LOW);
    }

    private void onAnotherThread(Runnable work) {
        refusals.add(CompletableFuture.supplyAsync(() -> catchThrowable(work::run), task -> new Thread(task).start())
                .join());
    }

    @SuppressWarnings("unchecked")
    private static <T extends Throwable> void sneak(Throwable thrown) throws T {
        throw (T) thrown;
    }
}
