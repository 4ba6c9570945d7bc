package io.github.charpanel.board.terminal.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import org.jline.utils.AttributedString;
import org.junit.jupiter.api.Test;

class FooterTest {
    private static final Tty.Extent ROOM = new Tty.Extent(80, 24);

    private final StringWriter terminal = new StringWriter();
    private final Footer footer = new Footer(new PrintWriter(terminal));

    @Test
    void itKeepsItsRowsOutOfTheScrollingAndRedrawsOnlyWhatChanged() {
        footer.draw(lines("one", "two"), ROOM);
        assertThat(sent()).containsSubsequence("^D^D^[2A", "^7^[1;22r^8", "^7^[23H^[mone^[K^8", "^7^[24H^[mtwo^[K^8");

        footer.draw(lines("one", "too"), ROOM);
        assertThat(sent()).isEqualTo("^7^[24H^[mtoo^[K^8");
    }

    @Test
    void aNewSizeMovesIt() {
        footer.draw(lines("one"), ROOM);
        sent();

        footer.draw(lines("one"), new Tty.Extent(80, 30));

        assertThat(sent()).containsSubsequence("^[r^8^[J", "^[1;29r", "^[30H^[mone");
    }

    @Test
    void leavingGivesBackTheScrollingAndTheCursor() {
        footer.leave(lines("last"));

        assertThat(sent()).isEqualTo("^7^[r^8^[J\r\nlast\r\n^[?25h");
    }

    private static List<AttributedString> lines(String... texts) {
        return Arrays.stream(texts).map(AttributedString::new).toList();
    }

    private String sent() {
        String text = terminal.toString().replace('\u001B', '^');
        terminal.getBuffer().setLength(0);
        return text;
    }
}
