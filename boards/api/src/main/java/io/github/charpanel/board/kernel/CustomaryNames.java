package io.github.charpanel.board.kernel;

import io.github.charpanel.board.GpioChip;

/** What makers call the lines of their chips, which the kernel often leaves unnamed. A chip is known by its label. */
final class CustomaryNames {
    private static final int LINES_IN_BANK = 32;
    private static final int LINES_IN_GROUP = 8;

    private CustomaryNames() {}

    /** Returns whether this is a Raspberry Pi's header, where a line's offset is its GPIO number. */
    static boolean isPiHeader(GpioChip chip) {
        return switch (chip.label()) {
            case "pinctrl-bcm2835", "pinctrl-bcm2711", "pinctrl-rp1" -> true;
            default -> false;
        };
    }

    /** Returns whether this is one of Rockchip's, whose driver ignores a request for a pull and reports no error. */
    static boolean isRockchip(GpioChip chip) {
        return of(chip, 0).startsWith("GPIO");
    }

    /** Returns Allwinner's {@code PA12} or Rockchip's {@code GPIO1_C6}, or an empty text. */
    static String of(GpioChip chip, int offset) {
        return switch (chip.label()) {
            case "1c20800.pinctrl", "300b000.pinctrl" -> "P" + lettered('A', LINES_IN_BANK, offset);
            case "1f02c00.pinctrl", "7022000.pinctrl" -> "P" + lettered('L', LINES_IN_BANK, offset);
            case "gpio0", "gpio1", "gpio2", "gpio3", "gpio4" ->
                "GPIO" + chip.label().charAt(4) + "_" + lettered('A', LINES_IN_GROUP, offset);
            default -> "";
        };
    }

    private static String lettered(char first, int linesToALetter, int offset) {
        return Character.toString(first + offset / linesToALetter) + offset % linesToALetter;
    }
}
