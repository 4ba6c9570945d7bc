package io.github.charpanel.lcd;

import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.faults.Outage;
import io.github.charpanel.lcd.bus.LcdBus;
import io.github.charpanel.lcd.controller.Profile;
import io.github.charpanel.lcd.controller.driver.ChipProfile;
import io.github.charpanel.lcd.controller.driver.Driver;
import io.github.charpanel.lcd.controller.driver.Instructions;
import io.github.charpanel.lcd.text.Flow;
import io.github.charpanel.lcd.text.TextLayer;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The options of an {@link Lcd}. The defaults suit the slowest panel, and never read it. Not thread-safe. */
public final class LcdBuilder {
    private static final Duration BUSY_TIMEOUT = Duration.ofMillis(250);
    private static final Duration SHORTEST_HEAL = Duration.ofMillis(1);
    private static final Duration LONGEST_HEAL = Duration.ofDays(1);

    private final LcdBus bus;
    private final Geometry geometry;
    private ChipProfile profile = (ChipProfile) Profile.HD44780U;
    private Rom rom = Rom.A00;
    private Wrap wrap = Wrap.CHARACTER;
    private boolean scrolling = true;
    private boolean tallFont;
    private boolean backlight = true;
    private @Nullable Integer contrast;
    private boolean keepContents;
    private boolean busyFlag;
    private boolean readBack;
    private boolean allowUnplugged;
    private @Nullable Duration healInterval;
    private @Nullable Consumer<? super DeviceException> onFault;

    LcdBuilder(LcdBus bus, Geometry geometry) {
        this.bus = Objects.requireNonNull(bus, "bus");
        this.geometry = Objects.requireNonNull(geometry, "geometry");
    }

    /** Sets the kind of controller, and with it the timing. The default is {@link Profile#HD44780U}. */
    public LcdBuilder profile(Profile profile) {
        this.profile = (ChipProfile) Objects.requireNonNull(profile, "profile");
        return this;
    }

    /** Sets the character ROM that the panel has. The default is {@link Rom#A00}. */
    public LcdBuilder rom(Rom rom) {
        this.rom = Objects.requireNonNull(rom, "rom");
        return this;
    }

    /** Sets what {@link Lcd#print} does at the end of a row. The default is {@link Wrap#CHARACTER}. */
    public LcdBuilder wrap(Wrap wrap) {
        this.wrap = Objects.requireNonNull(wrap, "wrap");
        return this;
    }

    /** Sets whether printing past the last row scrolls the screen up, as by default, or is dropped. */
    public LcdBuilder scrolling(boolean scrolling) {
        this.scrolling = scrolling;
        return this;
    }

    /** Selects the 5x10 font of a {@linkplain Geometry#linear linear} one-row panel. It leaves four glyph slots. */
    public LcdBuilder tallFont() {
        tallFont = true;
        return this;
    }

    /** Sets whether the backlight starts on, as by default. If not, it is never switched on while opening. */
    public LcdBuilder backlight(boolean on) {
        backlight = on;
        return this;
    }

    /** Sets the contrast of an ST7032, 0 to 63; the default is 40. Refused for a controller that has no such setting. */
    public LcdBuilder contrast(int contrast) {
        this.contrast = contrast;
        return this;
    }

    /**
     * Opens without clearing. Unless the panel {@linkplain #readBack may be read}, what it shows is unknown: those cells
     * cannot be repaired or scrolled, and no glyph is drawn until all are overwritten, since they may use any slot.
     */
    public LcdBuilder keepContents() {
        keepContents = true;
        return this;
    }

    /**
     * Waits on the busy flag, for up to 250 ms, in place of fixed times. Implies {@link #readBack()}, and its warning. For
     * another time-out, see {@link io.github.charpanel.lcd.controller.Timing#withBusyFlag}.
     *
     * <p>On a panel that is healed, every status is also checked for signs of noise or a power cut, and the panel is
     * repaired at once. Only a byte that is under way when the glitch strikes can meet a busy controller.
     */
    public LcdBuilder busyFlag() {
        busyFlag = true;
        return this;
    }

    /**
     * Lets healing read the panel, and so rewrite it only if it is wrong. Needs R/W wired. <b>A 5 V panel's reply
     * destroys 3.3 V pins.</b>
     */
    public LcdBuilder readBack() {
        readBack = true;
        return this;
    }

    /**
     * Calls {@link Lcd#heal()} in the background, so that the screen is right again within two intervals of a glitch, a
     * power cut or a pulled cable. Faults then go to {@link #onFault} and are not thrown at the application. The interval
     * should exceed the profile's power-up time by a repair or two; half a second suits an LCD.
     */
    public LcdBuilder healEvery(Duration interval) {
        if (interval.compareTo(SHORTEST_HEAL) < 0 || interval.compareTo(LONGEST_HEAL) > 0) {
            throw new IllegalArgumentException("The heal interval is " + interval + "; it must be from 1 ms to a day");
        }
        healInterval = interval;
        return this;
    }

    /**
     * Opens even if the panel does not answer, or its I2C bus does not exist yet. That is {@linkplain #onFault
     * reported} as an outage, and the panel shows the current text once it arrives. A pin or address that cannot be
     * claimed still fails. Implies {@link #healEvery}, by default at an interval that suits the profile.
     */
    public LcdBuilder allowUnplugged() {
        allowUnplugged = true;
        return this;
    }

    /**
     * Sets who hears of the first fault of each outage while {@linkplain #healEvery healing}, on the healing thread. An
     * outage ends when the panel has worked for five seconds. By default it is logged.
     */
    public LcdBuilder onFault(Consumer<? super DeviceException> handler) {
        onFault = Objects.requireNonNull(handler, "handler");
        return this;
    }

    /**
     * Claims the bus and starts the panel from whatever state it is in.
     *
     * @throws IllegalArgumentException if the options do not fit together; no pin has moved
     * @throws IllegalStateException if the bus belongs to an LCD that is still open
     * @throws DeviceException if the hardware fails; nothing stays claimed
     */
    public Lcd open() {
        if (bus.controllers() != geometry.controllers()) {
            throw new IllegalArgumentException("A %s panel needs %d enable line(s), but its bus has %d"
                    .formatted(geometry, geometry.controllers(), bus.controllers()));
        }
        geometry.checkFits(profile.family().lineLength());
        boolean addTimeout = busyFlag && profile.timing().busyTimeout().isEmpty();
        ChipProfile timed = addTimeout ? profile.withTiming(profile.timing().withBusyFlag(BUSY_TIMEOUT)) : profile;
        int function = Instructions.functionSet(bus.dataLines() == 8, geometry.hasTwoLines(), tallFont);
        Driver driver = new Driver(bus, timed, function, readBack);
        driver.wantBacklight(backlight ? Driver.WHITE : 0);
        if (contrast != null) {
            driver.wantContrast(contrast);
        }
        driver.claim();
        try {
            return start(driver, function);
        } catch (Throwable e) {
            driver.close();
            throw e;
        }
    }

    private Lcd start(Driver driver, int function) {
        DeviceException absence = null;
        try {
            driver.connect(true);
        } catch (DeviceException e) {
            absence = tolerated(e);
        }
        // All this is done while the panel powers up.
        Flow flow = new Flow(wrap != Wrap.CLIP, wrap == Wrap.WORD, scrolling);
        TextLayer textLayer = new TextLayer(driver, geometry.cellMap(), function, rom.table(), flow);
        Healer healer = healer(driver, textLayer);
        Lcd lcd = new Lcd(driver, textLayer, geometry, healer);
        try {
            if (absence == null) {
                driver.start(keepContents);
            }
        } catch (DeviceException e) {
            absence = tolerated(e);
        }
        textLayer.afterDirectUse();
        if (healer != null) {
            if (absence != null) {
                healer.reportLater(absence);
            }
            healer.start();
        }
        return lcd;
    }

    private DeviceException tolerated(DeviceException fault) {
        if (!allowUnplugged || !bus.isClaimed()) {
            throw fault;
        }
        return fault;
    }

    private @Nullable Healer healer(Driver driver, TextLayer textLayer) {
        if (healInterval == null && !allowUnplugged) {
            return null;
        }
        Duration powerUp = profile.timing().powerUp();
        Duration interval =
                healInterval == null ? Duration.ofMillis(Math.max(500, 2 * powerUp.toMillis())) : healInterval;
        Outage outage = new Outage(bus.clock(), onFault == null ? new LogFault() : onFault);
        return new Healer(driver, textLayer, bus.clock(), interval, powerUp, outage);
    }

    /** Not a method reference, which takes longer to start. */
    private static final class LogFault implements Consumer<DeviceException> {
        @Override
        public void accept(DeviceException fault) {
            Outage.log(fault);
        }
    }
}
