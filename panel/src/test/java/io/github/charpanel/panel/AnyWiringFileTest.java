package io.github.charpanel.panel;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.panel.file.Mistake;
import io.github.charpanel.panel.hookup.Hookup;
import io.github.charpanel.panel.hookup.Needs;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class AnyWiringFileTest {
    private static final List<String> NAMES = List.of(
            "board",
            "size",
            "rom",
            "controller",
            "i2c",
            "backpack",
            "i2c-clock",
            "rs",
            "e",
            "data",
            "rw",
            "busy-flag",
            "heal",
            "rows",
            "columns",
            "layout",
            "scan",
            "seconds",
            "snapshot",
            "strike",
            "spi",
            "knob",
            "buttons",
            "keypad-expander",
            "input-device",
            "input-keys",
            "remote",
            "remote-keys",
            "wiring",
            "SIZE",
            "colums");

    @Property(seed = "44780", tries = 600)
    void anyBytesGiveAHookupOrOneClearLine(@ForAll("files") byte[] bytes) throws IOException {
        Path file = Files.write(Files.createTempFile("panel", ".conf"), bytes);
        Wiring wiring;
        try {
            wiring = Wiring.read(file);
        } catch (IllegalArgumentException mistake) {
            assertClear(mistake, ".*panel[0-9]+.conf.*");
            return;
        } finally {
            Files.delete(file);
        }
        try {
            assertThat(Hookup.simulated(wiring.toMap(), new Needs(true, true, List.of()))
                            .lcd())
                    .isPresent();
        } catch (Mistake mistake) {
            assertClear(mistake, ".+");
            assertThat(mistake.located(wiring::placeOf)).hasMessageMatching(".*conf, line [0-9]+: .+");
        }
    }

    private static void assertClear(IllegalArgumentException mistake, String form) {
        assertThat(mistake).isOfAnyClassIn(IllegalArgumentException.class, Mistake.class);
        assertThat(mistake.getMessage())
                .matches(form)
                .hasSizeLessThan(300)
                .doesNotContain("Exception", "For input string")
                .doesNotContainPattern("\\p{Cc}");
    }

    @Provide
    Arbitrary<byte[]> files() {
        Arbitrary<String> values = Arbitraries.oneOf(
                Arbitraries.of(
                        "5",
                        "5,6,13,19",
                        "1 2 3",
                        "1:0x27",
                        "1:27",
                        "0XFFFF",
                        "40x4",
                        "16x2-split",
                        "0x0",
                        "yes",
                        "diozero",
                        "st7032",
                        "native-i2c",
                        "hex",
                        "PA12",
                        "0:5",
                        "plate",
                        "116=select",
                        "up=1,down=2,select=5",
                        "mcp23008@1:0x20",
                        "99999999999",
                        "999999999",
                        "-1",
                        "\"",
                        "''",
                        "1,".repeat(20_000),
                        " ".repeat(20_000) + "x"),
                Arbitraries.strings().withChars("0123456789x:,. #;\"'=-").ofMaxLength(8),
                Arbitraries.strings().ofMaxLength(6));
        Arbitrary<String> text = Arbitraries.of(NAMES)
                .flatMap(name -> values.map(value -> name + " = " + value))
                .list()
                .ofMaxSize(3)
                .map(lines -> String.join("\n", lines));
        Arbitrary<byte[]> encoded = text.flatMap(lines -> Arbitraries.of("UTF-8", "UTF-16", "ISO-8859-1")
                .map(charset -> lines.getBytes(Charset.forName(charset))));
        Arbitrary<byte[]> damaged = encoded.filter(bytes -> bytes.length > 0)
                .flatMap(bytes -> Arbitraries.longs().map(seed -> {
                    Random random = new Random(seed);
                    byte[] copy = bytes.clone();
                    copy[random.nextInt(copy.length)] = (byte) random.nextInt();
                    return copy;
                }));
        return Arbitraries.oneOf(
                encoded,
                encoded,
                damaged,
                Arbitraries.bytes().array(byte[].class).ofMaxSize(60));
    }
}
