package io.github.charpanel.benchmarks.kernel.trials;

import io.github.charpanel.panel.Panel;
import java.io.IOException;
import java.nio.file.Path;

/** The start of a program that opens its LCD and keypad from a wiring file. */
public final class PanelTrial {
    private PanelTrial() {}

    /** Takes the wiring file. */
    public static void main(String[] args) throws IOException {
        long began = System.nanoTime();
        Panel.open(Path.of(args[0])).lcd().show("Hello");
        finish(began);
    }

    static void finish(long began) throws IOException {
        Trial.result("panel", System.nanoTime() - began);
        Trial.expectOnGlass("i2c-lcd", "Hello");
        Runtime.getRuntime().halt(0);
    }
}
