package io.github.charpanel.board.simulator.lcd;

import io.github.charpanel.board.simulator.SimulatedChip;

/**
 * The times of one chip, in nanoseconds.
 *
 * @param addressUpdate tADD: how long the address counter lags after the busy flag of a data access has cleared
 */
record Datasheet(long powerUp, long clear, long home, long instruction, long data, long addressUpdate, Bus bus) {
    /** An oscillator at 190 kHz, the least allowed, instead of 270 kHz. */
    private static final double SLOWEST_OSCILLATOR = 270.0 / 190.0;

    /** One and a half periods at 270 kHz. */
    private static final double NOMINAL_ADDRESS_UPDATE = 1.5e9 / 270_000;

    private static final Bus HITACHI_3V = new Bus(1000, 450, 60, 20, 195, 10, 360);
    private static final Bus SITRONIX_3V = new Bus(1200, 460, 0, 10, 80, 10, 320);
    private static final Bus WINSTAR = new Bus(500, 250, 20, 0, 40, 20, 180);

    /** Returns the slowdown of the slowest chip that is allowed, or 1 where no range is known for the oscillator. */
    static double worstSlowdown(SimulatedChip chip) {
        return chip == SimulatedChip.WS0010 || chip == SimulatedChip.ST7032 ? 1 : SLOWEST_OSCILLATOR;
    }

    static Datasheet of(SimulatedChip chip, double slowdown) {
        Datasheet nominal = switch (chip) {
            case HD44780U, ST7066U -> lcd(40, 1_520_000, 37_000, 37_000, chip);
            case SPLC780D -> lcd(40, 1_520_000, 38_000, 38_000, chip);
            case KS0066 -> lcd(40, 1_530_000, 39_000, 43_000, chip);
            case AIP31068 -> lcd(15, 1_530_000, 39_000, 43_000, chip);
            case ST7032 -> lcd(40, 1_080_000, 26_300, 26_300, chip);
            case WS0010 -> new Datasheet(500_000_000, 6_200_000, 0, 0, 0, 0, WINSTAR);
        };
        // The busy flag does not show tADD, so no driver could learn of one longer than the datasheet's longest.
        double lag = chip == SimulatedChip.HD44780U ? Math.min(slowdown, SLOWEST_OSCILLATOR) : 0;
        return new Datasheet(
                nominal.powerUp,
                (long) (nominal.clear * slowdown),
                (long) (nominal.home * slowdown),
                (long) (nominal.instruction * slowdown),
                (long) (nominal.data * slowdown),
                (long) (NOMINAL_ADDRESS_UPDATE * lag),
                nominal.bus);
    }

    private static Datasheet lcd(long powerUpMillis, long clear, long instruction, long data, SimulatedChip chip) {
        Bus bus = chip == SimulatedChip.ST7066U ? SITRONIX_3V : HITACHI_3V;
        return new Datasheet(powerUpMillis * 1_000_000, clear, clear, instruction, data, 0, bus);
    }

    /** The parallel bus at 3 V: tcycE, PWEH, tAS, tAH, tDSW, tH and tDDR. */
    record Bus(int cycle, int pulse, int addressSetup, int addressHold, int dataSetup, int dataHold, int readDelay) {}
}
