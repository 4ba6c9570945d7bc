package io.github.charpanel.benchmarks.rigs;

import com.diozero.devices.LcdConnection;
import io.github.charpanel.board.Board;
import io.github.charpanel.board.contract.DiozeroStandIn;
import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.board.simulator.SimulatedLcd;
import io.github.charpanel.board.simulator.SimulatedLcdBuilder;
import io.github.charpanel.lcd.Geometry;
import io.github.charpanel.lcd.Lcd;
import io.github.charpanel.lcd.LcdBuilder;
import io.github.charpanel.lcd.bus.Backpack;
import io.github.charpanel.lcd.bus.LcdBus;
import io.github.charpanel.lcd.bus.Pinout;

/** How an LCD is connected, described to the simulator and to each driver. */
public enum LcdWiring {
    /** The common backpack. */
    PCF8574 {
        @Override
        public SimulatedLcd attach(SimulatedBoard board, Geometry size) {
            SimulatedLcdBuilder panel = board.lcd(size.columns(), size.rows());
            if (size.controllers() == 2) {
                panel.rs(0).enable(2, 1).backlight(3).data(4, 5, 6, 7);
            }
            return panel.onPcf8574(BUS, ADDRESS);
        }

        @Override
        LcdBus bus(Board board, Geometry size) {
            Pinout twoEnables = Pinout.builder()
                    .rs(0)
                    .enable(2, 1)
                    .backlight(3)
                    .data(4, 5, 6, 7)
                    .build();
            return (size.controllers() == 2 ? Backpack.pcf8574(twoEnables) : Backpack.PCF8574).on(board, BUS, ADDRESS);
        }

        @Override
        LcdConnection connection() {
            return new LcdConnection.PCF8574LcdConnection(BUS, ADDRESS);
        }
    },

    /** RS, E and four data pins. */
    FOUR_PINS {
        @Override
        public SimulatedLcd attach(SimulatedBoard board, Geometry size) {
            return board.lcd(size.columns(), size.rows())
                    .rs(RS)
                    .enable(ENABLE)
                    .data(DATA)
                    .onPins();
        }

        @Override
        LcdBus bus(Board board, Geometry size) {
            return Pinout.builder().rs(RS).enable(ENABLE).data(DATA).build().on(board);
        }

        @Override
        LcdConnection connection() {
            return new LcdConnection.GpioLcdConnection(DATA[0], DATA[1], DATA[2], DATA[3], ENABLE, RS);
        }
    };

    /** The I2C bus. */
    public static final int BUS = 1;

    /** The backpack's address. */
    public static final int ADDRESS = 0x27;

    /** The E pin of an LCD on pins. */
    public static final int ENABLE = 41;

    private static final int RS = 40;
    private static final int[] DATA = {42, 43, 44, 45};

    /** Wires a panel to the simulator. */
    public abstract SimulatedLcd attach(SimulatedBoard board, Geometry size);

    abstract LcdBus bus(Board board, Geometry size);

    abstract LcdConnection connection();

    /** Describes the panel to this project's driver. */
    public LcdBuilder charpanel(Board board, Geometry size) {
        return Lcd.builder(bus(board, size), size);
    }

    /** Diozero has one provider in a process, so this closes whatever it had open. */
    public DiozeroLcd diozero(Board board, Geometry size) {
        DiozeroStandIn.asDefault(board);
        return new DiozeroLcd(connection(), size);
    }
}
