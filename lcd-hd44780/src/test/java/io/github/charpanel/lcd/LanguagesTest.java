package io.github.charpanel.lcd;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.board.simulator.GlassCell;
import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.board.simulator.SimulatedRom;
import io.github.charpanel.lcd.font.Lookalikes;
import io.github.charpanel.lcd.font.Transcriber;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.Normalizer;
import java.text.NumberFormat;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LanguagesTest extends Bench {
    private static final Geometry SIZE = Geometry.of(20, 2);
    private static final Map<SimulatedRom, Rom> ROMS =
            Map.of(SimulatedRom.A00, Rom.A00, SimulatedRom.A02, Rom.A02, SimulatedRom.CYRILLIC, Rom.CYRILLIC);

    /** A language, its small letters beyond ASCII, and two prompts. */
    private static final List<List<String>> LANGUAGES =
            """
            bg|абвгдежзийклмнопрстуфхцчшщъьюяѝ|Въведете парола|Грешен код
            cs|áčďéěíňóřšťúůýž|Zadejte přístup. kód|Příliš nízký tlak
            da|æøåé|Indtast kode på ny|Døren er åben, vælg
            de|äöüßẞ|Größe wählen|Tür öffnen: 21°C
            el|αβγδεζηθικλμνξοπρσςτυφχψωάέήίόύώϊϋΐΰ|Εισάγετε κωδικό|Λάθος θερμοκρασία
            en||Enter the code|Price: £4 or 5 €
            es|áéíóúüñ¿¡|¡Contraseña errónea!|¿Menú de energía?
            et|äöõüšž|Sisestage võti|Tõrge: küte ei tööta
            fi|äöåšž|Syötä pääsykoodi|Lämpötila väärä
            fr|àâæçéèêëîïôœùûüÿ|Entrez le code reçu|Arrêt: câble à côté
            ga|áéíóú|Cuir isteach an cód|Earráid: brú íseal
            hr|čćđšž|Pogrešna šifra|Uređaj će se očitati
            hu|áéíóöőúüű|Írja be a jelszót|Fűtés: túl magas hő
            is|áðéíóúýþæö|Sláðu inn lykilorð|Þrýstingur of hár
            it|àèéìíîòóùú|Umidità più alta|Il codice è errato
            lt|ąčęėįšųūž|Įveskite slaptažodį|Durų būsena: atvėrė
            lv|āčēģīķļņšūž|Kļūda: mēģiniet vēl|Ievadiet piekļuvi
            mt|àèìòùċġħż|Daħħal il-kodiċi|Żball: erġa' pprova
            nl|áéíóúèëïöü|Eén poging over|Code beëindigd
            pl|ąćęłńóśźż|Błędne hasło|Spróbuj później
            pt|áâãàçéêíóôõúºª|Código inválido|Atenção à pressão
            ro|ăâîșțşţ|Introduceți parola|Încercați: ușă caldă
            ru|абвгдеёжзийклмнопрстуфхцчшщъыьэюя|Введите код доступа|Дверь открыта
            sk|áäčďéíĺľňóôŕšťúýž|Zadajte prístup. kód|Skúste to neskôr
            sl|čšž|Napačno geslo|Še en poskus, že 2.
            sr|абвгдђежзијклљмнњопрстћуфхцчџшčćđšž|Погрешна лозинка|Покушајте поново
            sv|åäöé|Ange lösenord|Dörren är låst
            tr|çğıİöşüâîû|Şifreyi girin|Sıcaklık çok düşük
            uk|абвгґдеєжзиіїйклмнопрстуфхцчшщьюяʼ|Введіть пароль|Двері відкрито
            """.lines().map(line -> List.of(line.split("\\|", -1))).toList();

    @ParameterizedTest
    @EnumSource
    void aPairOfPromptsInEachLanguageLosesNothing(SimulatedRom rom) {
        open(rom);
        for (List<String> language : LANGUAGES) {
            Preview preview = Preview.of(ROMS.get(rom), SIZE, language.get(2), language.get(3));

            lcd.show(language.get(2), language.get(3));

            assertThat(preview.lost()).as("%s", preview).isEmpty();
            assertThat(preview.fits()).as("%s", preview).isTrue();
            assertThat(read()).isEqualTo(preview.rows());
            for (int row = 0; row < 2; row++) {
                String asked = language.get(2 + row);
                assertThat(read().get(row).strip()).isIn(asked, capitals(asked));
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void everyLetterAndSignShowsAsItselfOrItsTwin(SimulatedRom rom) {
        open(rom);
        String small = LANGUAGES.stream().map(language -> language.get(1)).collect(Collectors.joining());
        String signs = "\\~{|}°€£¥©½¼¾≤≥≈‰Δλ✓✗▲▶₂⁻₽₴₺₹₩₪";
        (small + signs)
                .chars()
                .flatMap(c -> Arrays.stream(new int[] {c, Character.toUpperCase(c)}))
                .distinct()
                .forEach(c -> {
                    lcd.show(Character.toString(c));

                    // Two ROM cells serve for a second letter.
                    String twins = Lookalikes.group(c) + (c == 'ß' ? "β" : c == 'Ь' ? "b" : "");
                    assertThat(twins).as("%c", c).contains(textOf(panel.cell(0, 0)));
                });
    }

    @ParameterizedTest
    @EnumSource
    void whateverJavaFormatsForThoseLocalesCanBeShown(SimulatedRom rom) {
        Set<String> tags = LANGUAGES.stream().map(language -> language.get(0)).collect(Collectors.toSet());
        Set<String> characters = Arrays.stream(Locale.getAvailableLocales())
                .filter(locale -> tags.contains(locale.getLanguage()))
                .flatMap(LanguagesTest::formats)
                .flatMap(text -> text.codePoints().mapToObj(Character::toString))
                .collect(Collectors.toCollection(TreeSet::new));

        assertThat(characters).contains("€", "₴", "₽", "ά", "\u00A0", "−");
        assertThat(characters)
                .flatMap(character -> Preview.of(ROMS.get(rom), SIZE, character).lost())
                .isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void commonSymbolsAndVietnameseAreDrawnWhileSlotsAreFree(SimulatedRom rom) {
        open(rom);
        for (String text :
                List.of("♪ ★ ♥ ®", "Nhiệt độ nước", "♦♠♣ ●○□ ↔", "⌂ ¶ ¬ ¦ ƒ ∩ ⏸", "Mật khẩu sai", "ŵ ẁ ẃ ỳ")) {
            lcd.show(text);

            assertThat(read().get(0).strip()).isEqualTo(text);
        }
    }

    @Test
    void everyVietnameseLetterHasItsOwnDotsButACapitalWithTwoMarksLosesItsTone() {
        open(SimulatedRom.A00);
        for (char vowel : "aăâeêioôơuưyAĂÂEÊIOÔƠUƯY".toCharArray()) {
            for (String tone : List.of("", "\u0300", "\u0301", "\u0303", "\u0309", "\u0323")) {
                String letter = Normalizer.normalize(vowel + tone, Normalizer.Form.NFC);
                String expected = "ĂÂÊÔ".indexOf(vowel) < 0 ? letter : String.valueOf(vowel);

                lcd.show(Normalizer.normalize(letter, Normalizer.Form.NFD));

                assertThat(textOf(panel.cell(0, 0))).isEqualTo(expected);
                assertThat(Preview.of(Rom.A00, SIZE, letter).lost()).hasSize(expected.equals(letter) ? 0 : 1);
            }
        }
    }

    @Test
    void theNumbersOfEveryLocaleComeOutInAsciiDigits() {
        for (Locale locale : Locale.getAvailableLocales()) {
            Preview preview = Preview.of(Rom.A00, SIZE, String.format(locale, "%,.1f", -1234.5));

            // Not every locale groups digits by three.
            assertThat(preview.rows().get(0)).as("%s", locale).matches("-1[,. ']?2[,. ']?34[,.]5 +");
        }
        open(SimulatedRom.A00);
        lcd.show(
                String.format(Locale.forLanguageTag("ar-EG"), "%.1f", 21.5),
                NumberFormat.getPercentInstance(Locale.forLanguageTag("fa-IR")).format(-0.5));
        assertThat(read()).map(String::strip).containsExactly("21.5", "-50%");
    }

    @Test
    void withTooFewSlotsARowGoesIntoCapitalsAndComesBackWhenItCan() {
        open(SimulatedRom.A02);

        lcd.show("Неверный пароль", "Попробуйте ещё раз");
        assertThat(read()).containsExactly("НЕВЕРНЫЙ ПАРОЛЬ     ", "Попробуйте ещё раз  ");

        lcd.showRow(1, "");
        assertThat(read().get(0)).isEqualTo("Неверный пароль     ");
    }

    @Test
    void whereEvenCapitalsAreTooManyTheLeastMissedGiveWay() {
        open(SimulatedRom.A00);

        lcd.show("Неверный пароль", "Попробуйте ещё раз");

        assertThat(panel.rows()).containsExactly("HEBEPH₀₁ ₂APO₃₄     ", "₂O₂PO₅Y₁TE E₆E PA₇  ");
        assertThat(Preview.of(Rom.A00, SIZE, "Неверный пароль", "Попробуйте ещё раз")
                        .lost())
                .containsExactly("у", "ё");
    }

    @ParameterizedTest
    @EnumSource
    void aWholeAlphabetAtOnceHasNoQuestionMark(SimulatedRom rom) {
        for (List<String> language : LANGUAGES) {
            Preview preview = Preview.of(ROMS.get(rom), Geometry.of(40, 2), language.get(1), capitals(language.get(1)));

            assertThat(preview.toString()).doesNotContain("?");
        }
    }

    @Test
    void capitalsLeaveUnitsAndSymbolsAlone() {
        Preview preview = Preview.of(Rom.A02, Geometry.of(40, 1), "Давление жидкости 5 mA, Δt 3 μs");

        assertThat(preview.rows().get(0)).startsWith("ДАВЛЕНИЕ ЖИДКОСТИ 5 mA, Δt 3 μs");
    }

    @Test
    void onTheCyrillicRomRussianNeedsNoSlot() {
        open(SimulatedRom.CYRILLIC);
        for (String half : List.of("абвгдеёжзийклмноп", "рстуфхцчшщъыьэюя")) {
            lcd.show(half, capitals(half));

            assertThat(panel.cells()).flatMap(row -> row).noneMatch(GlassCell::isGlyph);
            assertThat(read()).map(String::strip).containsExactly(half, capitals(half));
        }
    }

    @Test
    void aFormThatIsWrittenOutCountsAsItsCells() {
        open(16, 2);
        lcd.cursor(Cursor.UNDERLINE);

        lcd.show(Region.of(0, 0, 6), Align.RIGHT, "25℃");
        lcd.show(Region.of(0, 7, 3), "77℉");
        lcd.show(Region.of(0, 11, 5), Marquee.of("1℃ and so on", 5).frame(2));
        lcd.printAt(1, 0, "№5 ™");

        assertThat(panel.rows()).containsExactly("  25°C 77  C and", "No5 TM          ");
        assertThat(panel.cursors()).singleElement().matches(cell -> cell.column() == 6);
        assertThat(TextWidth.of("25℃ e\u0301\u200Eガ")).isEqualTo(8);
        assertThat(TextWidth.cut("25℃", 3)).isEqualTo("25");
    }

    @Test
    void aPreviewSaysWhatIsLostAndWhatIsCut() {
        Preview preview = Preview.of(Rom.A00, Geometry.of(8, 2), "漢 q\u0301 s⁻¹", "too long by far");

        assertThat(preview.rows()).containsExactly("? q s⁻¹  ", "too long");
        assertThat(preview.lost()).containsExactly("漢", "q\u0301");
        assertThat(preview.fits()).isFalse();
        assertThat(Preview.of(Rom.A00, Geometry.of(8, 1), "1234567℃").fits()).isFalse();
        assertThat(Preview.of(Rom.A00, Geometry.of(8, 1), "12345678  ").fits()).isTrue();
    }

    private void open(SimulatedRom rom) {
        board = SimulatedBoard.create();
        panel = board.lcd(20, 2).rom(rom).onPcf8574();
        lcd = Lcd.builder(LcdWiring.PCF8574.bus(board), SIZE).rom(ROMS.get(rom)).open();
    }

    private List<String> read() {
        return Transcriber.ofRows(panel.cells().stream()
                .map(row -> row.stream().map(LanguagesTest::textOf).collect(Collectors.joining()))
                .toList());
    }

    private static String textOf(GlassCell cell) {
        return cell.isGlyph() ? Transcriber.ofDots(cell.dots().orElseThrow()).orElseThrow() : cell.text();
    }

    private static String capitals(String text) {
        String upper = text.replace('ΐ', 'ϊ').replace('ΰ', 'ϋ').toUpperCase(Locale.ROOT);
        for (String pair : "ΆΑ ΈΕ ΉΗ ΊΙ ΌΟ ΎΥ ΏΩ".split(" ", -1)) {
            upper = upper.replace(pair.charAt(0), pair.charAt(1));
        }
        return upper;
    }

    private static Stream<String> formats(Locale locale) {
        Stream<String> numbers = Stream.of(
                        NumberFormat.getInstance(locale),
                        NumberFormat.getCurrencyInstance(locale),
                        NumberFormat.getPercentInstance(locale),
                        NumberFormat.getCompactNumberInstance(locale, NumberFormat.Style.SHORT),
                        NumberFormat.getCompactNumberInstance(locale, NumberFormat.Style.LONG),
                        new DecimalFormat("0.0E0‰", DecimalFormatSymbols.getInstance(locale)))
                .flatMap(format -> Stream.of(-1234.5, 7e6, 8e9, Double.NaN, Double.POSITIVE_INFINITY)
                        .map(format::format));
        ZonedDateTime start = ZonedDateTime.of(2030, 1, 1, 9, 0, 0, 0, ZoneId.of("Europe/Athens"));
        // Steps of 30 days and 12 hours meet every month, every weekday and both halves of the day.
        Stream<String> times = Arrays.stream(FormatStyle.values())
                .map(style -> DateTimeFormatter.ofLocalizedDateTime(style).withLocale(locale))
                .flatMap(format -> Stream.iterate(start, time -> time.plusHours(732))
                        .limit(14)
                        .map(format::format));
        return Stream.concat(numbers, times);
    }
}
