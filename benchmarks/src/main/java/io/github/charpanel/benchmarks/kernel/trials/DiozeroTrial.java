package io.github.charpanel.benchmarks.kernel.trials;

import com.diozero.devices.HD44780Lcd;
import com.diozero.devices.Keypad;
import com.diozero.devices.LcdConnection;
import java.io.IOException;

/** Diozero's own drivers, with the keypad polled every 10 ms. */
@SuppressWarnings("NullAway.Init") // opening is what is timed
public final class DiozeroTrial extends Trial {
    private HD44780Lcd lcd;
    private Keypad keypad;

    private DiozeroTrial() {}

    /** Takes the names of the figures, or {@code with-keypad} to do what {@link PanelTrial} does. */
    public static void main(String[] args) throws IOException, InterruptedException {
        long began = System.nanoTime();
        DiozeroTrial trial = new DiozeroTrial();
        if (args[0].equals("with-keypad")) {
            trial.openLcd();
            trial.openKeypad();
            trial.show("Hello");
            PanelTrial.finish(began);
        }
        trial.run(began, args);
    }

    @Override
    void openLcd() {
        lcd = new HD44780Lcd(new LcdConnection.PCF8574LcdConnection(1, 0x27), 20, 4);
    }

    @Override
    void openLcdOnPins() {
        lcd = new HD44780Lcd(
                new LcdConnection.GpioLcdConnection(DATA[0], DATA[1], DATA[2], DATA[3], ENABLE, RS), 20, 4);
    }

    @Override
    void show(String... rows) {
        for (int row = 0; row < rows.length; row++) {
            lcd.setText(row, rows[row]);
        }
    }

    @Override
    void openKeypad() {
        keypad = new Keypad(ROWS, COLUMNS, new char[][] {
            "123A".toCharArray(), "456B".toCharArray(), "789C".toCharArray(), "*0#D".toCharArray()
        });
    }

    @Override
    boolean readKeys(long nanos) throws InterruptedException {
        boolean pressed = false;
        for (long end = System.nanoTime() + nanos; System.nanoTime() < end; Thread.sleep(10)) {
            pressed |= keypad.getKeys().contains('5');
        }
        return pressed;
    }
}
