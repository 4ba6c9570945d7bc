package appliance;

import io.github.charpanel.entry.Entry;
import io.github.charpanel.panel.Panel;
import java.nio.file.Path;

/** A user's program that names no board: its wiring file, or a system property, does. */
public final class Main {
    /** Prints the digits that are typed. */
    public static void main(String[] args) throws InterruptedException {
        try (Panel panel = Panel.open(Path.of("panel.conf"))) {
            Entry.digits("Please Enter:").read(panel.lcd(), panel.keypad()).ifPresent(System.out::println);
        }
    }
}
