package io.github.charpanel.board.linux;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.board.InputDevice;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EventDecoderTest implements InputDevice.Listener {
    private final List<String> heard = new ArrayList<>();

    @ParameterizedTest
    @CsvSource({"8, 0100000000000000 0200000000000000", "4, 01000000 02000000"})
    void bothLayoutsGiveKeysTurnsAndLosses(int longSize, String time) {
        StringBuilder hex = new StringBuilder();
        for (String event : List.of(
                "0400 0400 59000700", // the scan code
                "0100 4f00 01000000",
                "0100 4f00 02000000", // the kernel's repeat
                "0100 4f00 00000000",
                "0200 0800 feffffff",
                "0200 0b00 10ffffff", // the same turn, in finer steps
                "0000 0300 00000000",
                "0100 5000 01000000", // the rest of a broken report
                "0000 0000 00000000",
                "0100 0a02 01000000")) {
            hex.append(time).append(event);
        }
        byte[] bytes = HexFormat.of().parseHex(hex.toString().replace(" ", ""));

        new EventDecoder(longSize, this).decode(bytes, bytes.length);

        assertThat(heard).containsExactly("down 79", "up 79", "turn -2", "lost", "down 522");
    }

    @Override
    public void key(int code, boolean down, long time) {
        heard.add((down ? "down " : "up ") + code);
    }

    @Override
    public void turn(int detents, long time) {
        heard.add("turn " + detents);
    }

    @Override
    public void lost(long time) {
        heard.add("lost");
    }
}
