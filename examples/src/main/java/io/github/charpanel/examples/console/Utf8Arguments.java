package io.github.charpanel.examples.console;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Recovers arguments such as {@code 21°C}, which the JVM garbles in the ASCII locale of a service or a cron job. */
public final class Utf8Arguments {
    private static final char GARBLED = '\uFFFD';

    private Utf8Arguments() {}

    /** Returns the arguments as they were typed. */
    public static List<String> of(String[] arguments) {
        List<String> decoded = List.of(arguments);
        if (String.join("", decoded).indexOf(GARBLED) < 0) {
            return decoded;
        }
        try {
            return recover(decoded, Files.readAllBytes(Path.of("/proc/self/cmdline")));
        } catch (IOException notLinux) {
            return decoded;
        }
    }

    /** The process's command line is the JVM's arguments and then ours, each ended by a zero byte. */
    public static List<String> recover(List<String> decoded, byte[] commandLine) {
        List<String> all = List.of(new String(commandLine, StandardCharsets.UTF_8).split("\0", -1));
        int end = all.size() - 1;
        List<String> ours = all.subList(Math.max(0, end - decoded.size()), end);
        // They differ if the JVM took arguments from a file.
        return asciiOf(ours).equals(asciiOf(decoded)) ? ours : decoded;
    }

    private static List<String> asciiOf(List<String> arguments) {
        return arguments.stream()
                .map(argument -> argument.replaceAll("\\P{ASCII}", ""))
                .toList();
    }
}
