package io.github.charpanel.panel.remote;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.keypad.NavKey;
import io.github.charpanel.lcd.Cursor;
import io.github.charpanel.lcd.Glyph;
import io.github.charpanel.lcd.Region;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RemoteServerTest extends Served {
    @Test
    void aClientGetsTheVersionTheDescriptionAndTheScreen() throws IOException {
        lcd.define('♥', Glyph.of(".#.#.", "#####", "..#.."));
        lcd.show("Tür ♥", "1|2");
        lcd.moveTo(1, 3);
        lcd.cursor(Cursor.UNDERLINE_AND_BLINK);
        serve(true);

        assertThat(String.join("\n", new Client().leave())).isEqualTo("""
                charpanel 1
                size 8x2
                rom a00
                keys 1 2 # up
                row |Tür ♥   |
                row |1|2     |
                glyph 0 4 .#.#. ##### ..#.. ..... ..... ..... ..... .....
                cursor 1 3 underline-and-blink
                backlight ffffff
                end""");
    }

    @Test
    void everyClientGetsEachChangeAndTheLastScreen() throws IOException {
        RemoteServer server = serve(false);
        List<Client> clients = List.of(attached(), attached());

        show("Alarm");
        for (Client client : clients) {
            assertThat(client.screen()).startsWith("row |Alarm   |");
        }
        lcd.show("Goodbye");
        server.close();

        for (Client client : clients) {
            assertThat(client.rest()).startsWith("row |Goodbye |");
        }
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void showGivesThePresentScreenThoughTheSimulatedClockStandsStill() throws IOException {
        serve(false);
        Client client = attached();
        clock.advance(Duration.ofMillis(1));

        lcd.show("Brief");
        client.send("show\n");
        assertThat(client.screen()).startsWith("row |Brief   |");

        show("");
        assertThat(client.screen()).startsWith("row |        |");
    }

    @Test
    void keysArriveInOrderEvenFromAScriptThatLeavesAtOnce() throws IOException {
        serve(true);
        Client script = new Client();

        script.send("tap 1\r\npress up\n\nrelease up\n  tap  #\n");
        script.channel.close();

        // The first answer proves that the script was accepted, and the second that it has been read.
        assertThat(attached().ask("")).isEmpty();
        assertThat(events()).containsExactly("1 down", "1 up", "UP down", "UP up", "# down", "# up");
    }

    @Test
    void withoutRemoteKeysAKeyGetsAnErrorThatNamesIt() throws IOException {
        serve(false);
        Client client = new Client();
        assertThat(client.screen()).noneMatch(line -> line.startsWith("keys"));

        assertThat(client.ask("tap 1\n")).singleElement().asString().contains("remote-keys");
        assertThat(events()).isEmpty();
    }

    @Test
    void aMistakeIsAnsweredAndTheClientGoesOn() throws IOException {
        serve(true);
        Client client = attached();

        assertThat(client.ask("tap 7\nfly\ntap 2\n"))
                .containsExactly(
                        "error no such key; this panel has 1 2 # up",
                        "error unknown command; there are tap KEY, press KEY, release KEY and show");
        assertThat(events()).containsExactly("2 down", "2 up");

        feed.keypad().close();
        assertThat(client.ask("press 1\n")).containsExactly("error the program has closed its keypad");
    }

    @Test
    void aHeldKeyIsReleasedWhenTheLastClientThatHoldsItGoes() throws IOException {
        serve(true);
        Client first = attached();
        Client second = attached();
        first.ask("press 1\npress up\n");
        second.ask("press up\nrelease 1\n");
        assertThat(feed.keypad().down()).containsExactlyInAnyOrder('1', NavKey.UP);

        first.leave();
        assertThat(feed.keypad().down()).containsExactly(NavKey.UP);

        second.leave();
        assertThat(feed.keypad().down()).isEmpty();
    }

    @Test
    void neitherKeysNorAConcealedCharacterAreSent() throws IOException {
        serve(true);
        Client client = attached();

        feed.tap('2');
        lcd.update(() -> {
            lcd.show("**7");
            lcd.conceal(Region.of(0, 2, 1));
        });
        clock.advance(Duration.ofMillis(1));

        assertThat(client.screen())
                .containsExactly("row |***     |", "row |        |", "cursor 0 0 hidden", "backlight ffffff", "end");
        assertThat(client.leave()).isEmpty();
    }

    @Test
    void theProgramsTextCannotBecomeControlCodesOrLines() throws IOException {
        lcd.define('\u2029', Glyph.of("#####"));
        lcd.show("\u001B[2J\u009B\u202E\nx", "\u2029\u0007");
        lcd.showCode(1, 1, 0x1B);
        serve(false);

        assertThat(new Client().screen()).contains("row |[2J x   |").allMatch(line -> line.matches("[ -~\uFFFD]*"));
        assertThat(Protocol.printable("a\u001B\u009B\u202E\u2028\n\uD800é")).isEqualTo("a" + "\uFFFD".repeat(6) + "é");
    }

    @Test
    void aClientThatDoesNotReadHoldsUpNobodyAndLaterGetsTheLatestScreen() throws IOException {
        serve(false);
        Client asleep = attached();
        Client awake = attached();
        int screens = 1500;

        for (int i = 1; i <= screens; i++) {
            show(String.valueOf(i));
            assertThat(awake.screen()).startsWith("row |%-8d|".formatted(i));
        }

        int received = 1;
        while (!asleep.screen().contains("row |1500    |")) {
            received++;
        }
        assertThat(received).isLessThan(screens);
    }

    @Test
    void theNinthClientIsRefusedUntilOneLeaves() throws IOException {
        serve(false);
        List<Client> clients = new ArrayList<>();
        for (int i = 0; i < 8; i++) {
            clients.add(attached());
        }

        assertThat(new Client().rest()).endsWith("error 8 clients are attached already, which is the limit");
        clients.get(0).leave();
        assertThat(new Client().screen()).endsWith("end");
    }

    @Test
    void aLineOfEightyBytesIsTheLongest() throws IOException {
        serve(true);
        Client client = attached();
        assertThat(client.ask("%-80s\n".formatted("press 1"))).isEmpty();

        client.send("x".repeat(81));

        assertThat(client.rest()).containsExactly("error a line has more than 80 bytes");
        assertThat(events()).containsExactly("1 down", "1 up");
    }

    @Test
    void aFloodIsCutOffBeforeItFillsTheKeypadsQueueAndConnectingAgainDoesNotHelp() throws IOException {
        serve(true);
        for (int round = 0; round < 3; round++) {
            Client flood = attached();
            flood.send("tap 1\n".repeat(1000));
            assertThat(flood.rest()).containsExactly("error too many lines; the limit is 100 at once and 50 a second");
        }

        assertThat(events()).hasSize(200);
        assertThat(feed.keypad().isInDoubt()).isFalse();
    }

    @Test
    void aClientWithinTheRateIsNeverCutOff() throws IOException {
        serve(true);
        Client client = attached();
        for (int second = 0; second < 20; second++) {
            assertThat(client.ask("tap 1\n".repeat(49))).isEmpty();
            assertThat(events()).hasSize(98);
            rateClock.advance(Duration.ofSeconds(1));
        }
    }

    @Test
    void aClientThatReadsNoAnswersIsDropped() throws IOException {
        serve(true);
        Client deaf = attached();
        Client other = attached();
        deaf.send("press 1\n");
        other.ask("");
        other.ask("");

        for (int round = 0; round < 200 && !feed.keypad().down().isEmpty(); round++) {
            rateClock.advance(Duration.ofSeconds(2));
            deaf.send("?\n".repeat(50));
            other.ask("");
            other.ask("");
        }

        assertThat(events()).containsExactly("1 down", "1 up");
    }

    @Test
    void connectionsBeyondTheRateWaitTheirTurn() throws IOException {
        serve(false);
        Client witness = attached();
        for (int i = 1; i < 20; i++) {
            new Client().leave();
        }

        Client late = new Client();
        witness.ask("");
        witness.ask("");
        late.channel.configureBlocking(false);
        assertThat(late.channel.read(ByteBuffer.allocate(1))).isZero();

        late.channel.configureBlocking(true);
        rateClock.advance(Duration.ofMillis(50));
        assertThat(late.screen()).endsWith("end");
    }

    @Test
    void withNoClientNothingWakes() throws IOException {
        serve(false);
        attached().leave();
        clock.advance(Duration.ofSeconds(1));
        long steps = clock.steps();
        long thread = Thread.getAllStackTraces().keySet().stream()
                .filter(each -> each.getName().equals("charpanel-remote"))
                .mapToLong(Thread::getId)
                .max()
                .orElseThrow();
        long cpu = ManagementFactory.getThreadMXBean().getThreadCpuTime(thread);

        for (int i = 0; i < 2000; i++) {
            show(String.valueOf(i));
        }

        assertThat(clock.steps()).isEqualTo(steps);
        assertThat(clock.workers()).doesNotContain("charpanel-lcd-listener");
        // It may still be on its way back to waiting.
        assertThat(ManagementFactory.getThreadMXBean().getThreadCpuTime(thread) - cpu)
                .isLessThan(5_000_000);
    }

    @Test
    void randomBytesGetOnlyErrorsAndOnlyWellFormedLinesPressKeys() throws IOException {
        serve(true);
        Random random = new Random(27);
        List<String> pieces = List.of(
                "tap",
                "press",
                "release",
                "show",
                " ",
                " ",
                "1",
                "#",
                "up",
                "7",
                "\n",
                "\n",
                "\r",
                "\0",
                "\u001B[2J",
                "\u00FF",
                "\u00C3",
                "\u00ED\u00A0\u0080",
                "tap 1\n",
                "press up\n",
                "x".repeat(70));
        int taps = 0;
        for (int round = 0; round < 400; round++) {
            rateClock.advance(Duration.ofSeconds(2));
            StringBuilder text = new StringBuilder();
            for (int i = random.nextInt(40); i > 0; i--) {
                text.append(
                        random.nextInt(10) == 0
                                ? Character.toString(random.nextInt(256))
                                : pieces.get(random.nextInt(pieces.size())));
            }
            Client client = attached();
            client.send(text.toString().getBytes(StandardCharsets.ISO_8859_1));

            assertThat(client.leave())
                    .as("%s", text)
                    .allMatch(line -> line.matches("(error|row|cursor|backlight|end)[ -~]*"));
            long presses = events().stream().filter("1 down"::equals).count();
            assertThat(presses > 0).as("%s", text).isEqualTo(pressesOne(text.toString()));
            assertThat(feed.keypad().down()).isEmpty();
            taps += (int) presses;
        }
        assertThat(taps).isGreaterThan(10);
    }

    /** Works out by itself whether the text has a whole line that presses 1, before any line that is too long. */
    private static boolean pressesOne(String text) {
        return List.of(text.substring(0, text.lastIndexOf('\n') + 1).split("\n", -1)).stream()
                .takeWhile(line -> line.length() <= 80)
                .anyMatch(line -> line.matches("\\p{javaWhitespace}*(tap|press) +1\\p{javaWhitespace}*"));
    }
}
