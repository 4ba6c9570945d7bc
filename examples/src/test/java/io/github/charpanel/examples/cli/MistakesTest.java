package io.github.charpanel.examples.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.board.simulator.SimulatedPin;
import io.github.charpanel.examples.Run;
import io.github.charpanel.examples.commands.Example;
import io.github.charpanel.keypad.Scan;
import io.github.charpanel.panel.file.BackpackKind;
import io.github.charpanel.panel.file.ControllerKind;
import io.github.charpanel.panel.file.LayoutKind;
import io.github.charpanel.panel.file.RomKind;
import io.github.charpanel.panel.file.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MistakesTest {
    private static final String KEYPAD = " --rows 5,6,13,19 --columns 12,16,20";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            plese-enter                              | there is no example 'plese-enter'; did you mean please-enter?
            --size 20x4 show hi                      | the example's name comes before its options
            keys --colums 1,2,3                      | keys has no option '--colums'; did you mean --columns?
            keys --rows 5, 6                         | keys takes no argument such as '6'; write a list with commas
            keys --rows                              | Missing required parameter for option '--rows'
            keys --rom a00 --rom a02                 | --rom is given twice
            keys --seconds soon                      | --seconds: cannot use 'soon'
            keys --columns 1,2,3,4                   | has 4 rows and 3 columns, but --rows and --columns give 4 and 4; try --layout membrane
            keys --board diozero                     | the keypad's pins are missing
            show                                     | there is nothing to show
            show a b c                               | 3 rows do not fit a 16x2 panel
            show -x-                                 | put -- before text that begins with -
            show --size 17x2 hi                      | --size: There is no 17x2 panel: sizes are 8, 16
            show --size 40x4 --i2c 1:0x27 hi         | --size 40x4 has two E lines
            show --i2c 1:27 hi                       | the address could be hex or decimal
            show --rs 1 --e 2 hi                     | --data is missing
            show --rs 1 --e 2 --data 3,4,5 hi        | --data takes 4 pins (D4 to D7) or 8 (D0 to D7), not 3
            show --rs 1 --e 2,7 --data 3,4,5,6 hi    | on a 16x2 panel, --e takes one pin, not 2
            show --rs 1 --e 2 --data 3,4,5,6 --busy-flag hi | add --rw N
            show --rs 1 --i2c 1:0x27 hi              | keep one of the two
            show --backpack native-i2c hi            | add --controller
            show --board diozero --keys 1 hi         | --keys works only on the simulator
            show --keys 1 hi                         | this example has no keypad
            keys --keys 12x                          | --keys, character 3, 'x': no such key; the keypad has 123456789*0#
            keys --keys '1{down 7'                   | character 2, '{': this brace has no partner
            keys --keys '{up 7}'                     | 7 is not down
            keys --keys '{down 7}7'                  | 7 is still down
            keys --keys '{down 77}'                  | no such key
            keys --keys {}                           | no such step; this example has {down KEY}, {up KEY}
            dual-mode --keys {prnt}                  | {switches HEX}, {mode}, {print}
            dual-mode --keys '{switches 100}'        | give one byte in hex
            """)
    void aMistakeGetsOneLineAndNothingRuns(String commandLine, String message) {
        Run run = Run.of(commandLine);

        assertThat(run.error()).contains(message).hasLineCount(1);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
    }

    @Test
    void aPinOfBothLcdAndKeypadIsRefusedBeforeAnyPinMoves() {
        SimulatedBoard board = SimulatedBoard.create();
        List<SimulatedPin.State> moves = new ArrayList<>();
        IntStream.range(0, 64).forEach(gpio -> board.pin(gpio).onChange(moves::add));

        assertThat(Run.on(board, "please-enter --rs 25 --e 24 --data 23,17,18,20" + KEYPAD)
                        .error())
                .isEqualTo("GPIO 20 is given twice, in --data and in --columns; each wire needs a pin of its own");
        assertThat(moves).isEmpty();
    }

    @Test
    void aPinThatTheBoardLacksOrThatIsInUseIsNamed() {
        SimulatedBoard busy = SimulatedBoard.create();
        busy.output("a fan", 13, false);

        assertThat(Run.on(busy, "keys" + KEYPAD).error()).contains("GPIO 13", "in use as a fan");
        assertThat(Run.on(SimulatedBoard.create(), "show --rs 99 --e 24 --data 1,2,3,4 hi")
                        .error())
                .contains("LCD RS, GPIO 99", "0 to 63");
    }

    @Test
    void aMissingBusIsNamed() {
        assertThat(Run.on(SimulatedBoard.create(), "show --i2c 9:0x27 hi").error())
                .contains("i2c-9", "the board has i2c-1")
                .hasLineCount(1);
    }

    @Test
    void silenceAtTheAddressAddsWhichBackpackAddressesAnswer() {
        SimulatedBoard board = SimulatedBoard.create();
        board.lcd(16, 2).onPcf8574(1, 0x27);

        assertThat(Run.on(board, "show --i2c 1:0x3f hi").error())
                .contains("0x3f")
                .endsWith("\nOf the backpack addresses, 0x27 answers; try --i2c 1:0x27");
        assertThat(Run.on(SimulatedBoard.create(), "show hi").error())
                .contains("0x27", "No other backpack address answers on i2c-1");
    }

    @Test
    void verboseAddsTheStackTrace() {
        assertThat(Run.of("show --verbose --size 3x3 hi").err()).anyMatch(line -> line.startsWith("\tat "));
    }

    @Test
    void helpListsEveryExampleAndEveryChoice() {
        String help = String.join(" ", Run.of("--help").lines()).replaceAll("-\\s+", "-");

        assertThat(help).contains("simulator", "diozero", "linux");
        Stream.of(
                        Example.values(),
                        RomKind.values(),
                        ControllerKind.values(),
                        BackpackKind.values(),
                        LayoutKind.values(),
                        Scan.values())
                .flatMap(Arrays::stream)
                .forEach(choice -> assertThat(help).contains(Values.name(choice)));
        assertThat(Run.of("doctor --help").lines()).anyMatch(line -> line.contains("--keypad-pins"));
    }
}
