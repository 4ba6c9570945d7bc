package io.github.charpanel.board.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class SvgTest {
    private final SimulatedBoard board = SimulatedBoard.create();

    @Test
    void thePictureHasTheGlassDotForDot() throws Exception {
        HandDriver driver = HandDriver.eightBit(board, board.lcd(16, 2).startIn8BitMode());
        driver.command(0x40).write(0x1B, 0, 0, 0, 0, 0, 0, 0).command(0x80).print("T<&");
        driver.command(0xC1).write(0, 0xC0).command(0x0E);

        String picture = driver.panel.toSvg();

        Document svg = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(picture)));
        assertThat(svg.getElementsByTagName("title").item(0).getTextContent()).isEqualTo("T<&\n ₀ﾀ");
        assertThat(svg.getElementsByTagName("text").item(0).getTextContent()).isEqualTo("ﾀ");
        // The T's bar and stem; then the glyph's two runs, and the cursor.
        assertThat(picture)
                .contains("d=\"M0 0h5M2 1h1M2 2h1M2 3h1M2 4h1M2 5h1M2 6h1M", "M6 9h2M9 9h2M18 16h5\"")
                .hasSizeLessThan(3000);
    }

    @Test
    void theBacklightColoursIt() {
        SimulatedLcd lcd = board.lcd(8, 1)
                .rs(0)
                .enable(1)
                .data(2, 3, 4, 5)
                .backlight(6, 7, 8)
                .onPins();
        assertThat(lcd.toSvg()).contains("stop-color=\"#6c7a55\"");

        board.output("red", 6, true);
        assertThat(lcd.toSvg()).contains("stop-color=\"#ff9090\"");
    }
}
