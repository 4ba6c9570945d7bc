package io.github.charpanel.benchmarks.kernel.trials;

import io.github.charpanel.entry.Entry;
import io.github.charpanel.panel.Panel;
import java.nio.file.Path;

/** A field of digits. The script types on it, and the board times each digit. */
public final class FieldTrial {
    private FieldTrial() {}

    /** Takes the wiring file. */
    public static void main(String[] args) throws InterruptedException {
        try (Panel panel = Panel.open(Path.of(args[0]))) {
            Entry.digits("Please Enter:").read(panel.lcd(), panel.keypad()).ifPresent(System.out::println);
        }
    }
}
