package io.github.charpanel.kerneltest;

import io.github.charpanel.entry.Entry;
import io.github.charpanel.panel.Panel;
import java.nio.file.Path;

/** The main job on whatever {@code panel.conf} describes. */
public final class PinsInFile {
    private PinsInFile() {}

    /** Takes no arguments. */
    public static void main(String[] args) throws InterruptedException {
        try (Panel panel = Panel.open(Path.of("panel.conf"))) {
            Entry.digits("Please Enter:").read(panel.lcd(), panel.keypad()).ifPresent(System.out::println);
        }
    }
}
