package io.github.charpanel.examples.commands;

import io.github.charpanel.examples.apps.Show;
import io.github.charpanel.examples.rig.Needs;
import io.github.charpanel.examples.rig.Rig;
import io.github.charpanel.lcd.Geometry;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "show", description = "Shows each argument on a row; with -, each line of input.")
final class ShowCommand extends ExampleCommand {
    @Parameters(
            paramLabel = "ROW",
            description = "The text of a row. A lone - reads standard input, where tabs separate rows.")
    private List<String> rows = new ArrayList<>();

    @Override
    public Needs needs() {
        Geometry size = options.lcd.sizeOrDefault();
        if (rows.isEmpty()) {
            throw new IllegalArgumentException(
                    "there is nothing to show; give the text of each row, or - to read standard input");
        }
        if (rows.size() > size.rows()) {
            throw new IllegalArgumentException(
                    "%d rows do not fit a %s panel; put the words of a row in quotes, or give --size"
                            .formatted(rows.size(), size));
        }
        return new Needs().lcd();
    }

    @Override
    public void run(Rig rig) throws InterruptedException {
        if (rows.equals(List.of("-"))) {
            Show.eachLine(rig.lcd(), rig.dialogue());
        } else {
            Show.rows(rig.lcd(), rows);
        }
        if (options.seconds != null) {
            // The text would stay anyway, but healing would not.
            rig.clock().sleep(options.seconds);
        }
    }
}
