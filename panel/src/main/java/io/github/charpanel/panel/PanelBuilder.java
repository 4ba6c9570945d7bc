package io.github.charpanel.panel;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.BoardProvider;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.claims.Claims;
import io.github.charpanel.keypad.KeypadBuilder;
import io.github.charpanel.lcd.LcdBuilder;
import io.github.charpanel.panel.file.Boards;
import io.github.charpanel.panel.file.Mistake;
import io.github.charpanel.panel.hookup.Hookup;
import io.github.charpanel.panel.hookup.Needs;
import io.github.charpanel.panel.hookup.OwnPart;
import io.github.charpanel.panel.hookup.WiredBoardProvider;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a program, and not its wiring, decides about a {@link Panel}. Not thread-safe. */
public final class PanelBuilder {
    private final Wiring wiring;
    private final List<Consumer<? super LcdBuilder>> lcdSettings = new ArrayList<>();
    private final List<Consumer<? super KeypadBuilder<?>>> keypadSettings = new ArrayList<>();
    private @Nullable Consumer<? super DeviceException> onFault;
    private boolean lcd = true;
    private boolean keypad = true;

    PanelBuilder(Wiring wiring) {
        this.wiring = Objects.requireNonNull(wiring, "wiring");
    }

    /** Leaves the LCD alone. */
    public PanelBuilder withoutLcd() {
        lcd = false;
        return this;
    }

    /** Leaves every input alone. */
    public PanelBuilder withoutKeypad() {
        keypad = false;
        return this;
    }

    /** Adds settings for the LCD, such as its wrapping. They come after the wiring's. */
    public PanelBuilder lcd(Consumer<? super LcdBuilder> settings) {
        lcdSettings.add(Objects.requireNonNull(settings, "settings"));
        return this;
    }

    /**
     * Adds settings for the inputs, such as repeating. They come after the wiring's. Each input takes those that apply to
     * it, as with {@link KeypadBuilder#configureAll}.
     */
    public PanelBuilder keypad(Consumer<? super KeypadBuilder<?>> settings) {
        keypadSettings.add(Objects.requireNonNull(settings, "settings"));
        return this;
    }

    /** Sets who hears of each outage of the LCD or of an input. By default it is logged. */
    public PanelBuilder onFault(Consumer<? super DeviceException> handler) {
        onFault = Objects.requireNonNull(handler, "handler");
        return this;
    }

    /** Opens the panel on the board that is named, as {@link Panel#open(Wiring)} does. */
    public Panel open() {
        wiring.checkNotAnEmptyFile();
        BoardProvider standIn = WiredBoardProvider.STAND_IN.get();
        return open(
                standIn != null
                        ? standIn
                        : Boards.find(Boards.overriding(wiring.get("board").orElse(Boards.USUAL))));
    }

    /** Opens the panel on this board, whichever is named. The panel closes it. */
    public Panel open(BoardProvider provider) {
        wiring.checkNotAnEmptyFile();
        Needs needs = needs();
        boolean simulated = provider instanceof WiredBoardProvider;
        Hookup hookup = hookup(needs, simulated, null);
        Board board = provider instanceof WiredBoardProvider wired ? wired.open(hookup) : provider.open();
        Panel panel = new Panel(wiring, board);
        try {
            // Only an open board knows which line a name means.
            panel.connect(simulated ? hookup : hookup(needs, false, board), this);
            if (provider instanceof WiredBoardProvider wired) {
                wired.opened(valuesWithout(wiring.extras()));
            }
            return panel;
        } catch (Throwable failure) {
            Claims.close("The panel", panel);
            throw failure;
        }
    }

    private Needs needs() {
        List<OwnPart> onPins = new ArrayList<>();
        for (Extra extra : wiring.extras()) {
            OwnPart wired = extra.onPins();
            if (wired != null) {
                onPins.add(wired);
            } else if (!extra.isOptional() && wiring.get(extra.name()).isEmpty()) {
                throw new IllegalArgumentException(extra + " is missing from the wiring; add " + extra + " = TEXT");
            }
        }
        return new Needs(lcd, keypad, onPins);
    }

    private Hookup hookup(Needs needs, boolean simulated, @Nullable Board board) {
        List<Extra> texts = new ArrayList<>();
        for (Extra extra : wiring.extras()) {
            if (extra.onPins() == null) {
                texts.add(extra);
            }
        }
        Map<String, String> values = valuesWithout(texts);
        try {
            return simulated ? Hookup.simulated(values, needs) : Hookup.real(values, needs, board);
        } catch (Mistake mistake) {
            throw mistake.located(wiring::placeOf);
        }
    }

    /** An extra may reuse a name of the panel, such as {@code snapshot}, and must not be taken for that. */
    private Map<String, String> valuesWithout(List<Extra> extras) {
        Map<String, String> values = new LinkedHashMap<>(wiring.toMap());
        for (Extra extra : extras) {
            values.remove(extra.name());
        }
        return values;
    }

    LcdBuilder configure(LcdBuilder builder) {
        if (onFault != null) {
            builder.onFault(onFault);
        }
        for (Consumer<? super LcdBuilder> settings : lcdSettings) {
            settings.accept(builder);
        }
        return builder;
    }

    void configure(List<KeypadBuilder<?>> inputs) {
        if (onFault != null) {
            for (KeypadBuilder<?> input : inputs) {
                input.onFault(onFault);
            }
        }
        for (Consumer<? super KeypadBuilder<?>> settings : keypadSettings) {
            KeypadBuilder.configureAll(inputs, settings);
        }
    }
}
