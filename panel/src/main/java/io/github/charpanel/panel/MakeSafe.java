package io.github.charpanel.panel;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.BoardProvider;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.panel.file.Boards;
import io.github.charpanel.panel.file.PinNames;
import io.github.charpanel.panel.file.Values;
import io.github.charpanel.panel.file.WiringFile;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * A command that puts a program's outputs at their safe levels. A program that is killed cannot do that, and some kernels
 * go on driving its pins. Run this after the program has ended, as a service's {@code ExecStopPost}:
 *
 * <pre>{@code
 * java -cp 'lib/*' io.github.charpanel.panel.MakeSafe panel.conf strike=low pump=high
 * }</pre>
 *
 * <p>It reads only the board and the named outputs from the wiring file, and touches no other pin.
 */
public final class MakeSafe {
    private MakeSafe() {}

    /** Takes {@code FILE NAME=low|high...}. If an output fails, it still sets the others, and then exits with status 1. */
    public static void main(String[] arguments) {
        List<String> problems = run(List.of(arguments), Boards::find);
        for (String problem : problems) {
            System.err.println("error: " + problem);
        }
        // A board's library may leave threads behind.
        System.exit(problems.isEmpty() ? 0 : 1);
    }

    /** Returns what went wrong. */
    static List<String> run(List<String> arguments, Function<String, BoardProvider> boards) {
        if (arguments.size() < 2) {
            return List.of("give a wiring file and each output's safe level, such as: panel.conf strike=low pump=high");
        }
        List<String> problems = new ArrayList<>();
        try {
            // Not a Wiring, which would refuse the program's other names.
            Map<String, String> values = new HashMap<>();
            for (WiringFile.Setting setting : WiringFile.read(Values.path(arguments.get(0)))) {
                if (setting.value() != null) {
                    values.put(setting.name(), setting.value());
                }
            }
            String name = Boards.overriding(Values.plain(values.getOrDefault("board", Boards.USUAL)));
            try (Board board = boards.apply(name).open()) {
                for (String output : arguments.subList(1, arguments.size())) {
                    try {
                        makeSafe(board, output, values);
                    } catch (IllegalArgumentException | DeviceException failure) {
                        problems.add(failure.getMessage());
                    }
                }
            }
        } catch (IllegalArgumentException | UncheckedIOException | DeviceException failure) {
            problems.add(failure.getMessage());
        }
        return problems;
    }

    private static void makeSafe(Board board, String output, Map<String, String> values) {
        String[] nameAndLevel = Values.plain(output).split("=", -1);
        if (nameAndLevel.length != 2 || !List.of("low", "high").contains(nameAndLevel[1])) {
            throw Values.bad(output, "give NAME=low or NAME=high, with the output's safe level");
        }
        String pins = values.get(nameAndLevel[0]);
        if (pins == null) {
            throw Values.bad(output, "the wiring file gives no pin for this name");
        }
        for (String pin : PinNames.list(pins)) {
            board.safeOutput(nameAndLevel[0], board.pinNumber(pin), nameAndLevel[1].equals("high"))
                    .close();
        }
    }
}
