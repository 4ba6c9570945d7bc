package io.github.charpanel.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Shows that the checks of {@link ManualTest} can fail, and that they name the page and line. */
class StalePageTest {
    @TempDir
    Path folder;

    @Test
    void aStatementThatCallsAMissingMethodIsFound() throws IOException {
        Page page = page("stale.md", """
                # Stale

                ```java
                Clock clock = board.clock();
                lcd.display("Pump", "OFF", clock);
                ```
                """);

        assertThat(Snippets.problems(page, folder)).singleElement().asString().startsWith("stale.md:5: ");
    }

    @Test
    void aWholeClassGetsNoImportsForFree() throws IOException {
        Page page = page("stale.md", """
                - In a list:

                  ```java
                  import org.junit.jupiter.api.Test;

                  public class PanelTest {
                      @Test
                      void shows(Lcd lcd) {}
                  }
                  ```
                """);

        assertThat(Snippets.problems(page, folder))
                .singleElement()
                .asString()
                .startsWith("stale.md:8: cannot find symbol");
    }

    @Test
    void aPackageThatIsNotExportedCannotBeUsed() throws IOException {
        Page page = page("stale.md", """
                ```java
                import io.github.charpanel.board.claims.*;
                ```
                """);

        assertThat(Snippets.problems(page, folder))
                .singleElement()
                .asString()
                .startsWith("stale.md:2: package io.github.charpanel.board.claims is not visible");
    }

    @Test
    void aLinkToAMissingFileOrHeadingIsFound() throws IOException {
        page("other.md", """
                ## The `Lcd`, in short
                ## The `Lcd`, in short
                """);
        Page page = page("stale.md", """
                # Top
                [Here](#top), [there](other.md#the-lcd-in-short-1) and [away](https://example.org/gone.md) are fine.
                [A page](gone.md)
                [A heading](other.md#gone)
                ![A picture](gone.svg)

                <img src="gone.png">
                """);

        assertThat(Links.problems(page))
                .containsExactly(
                        "stale.md:3: no such file: gone.md",
                        "stale.md:4: no such heading: other.md#gone",
                        "stale.md:5: no such file: gone.svg",
                        "stale.md:7: no such file: gone.png");
    }

    private Page page(String name, String markdown) throws IOException {
        return Page.read(Files.writeString(folder.resolve(name), markdown));
    }
}
