package io.github.charpanel.examples.commands;

import io.github.charpanel.examples.apps.Dashboard;
import io.github.charpanel.examples.apps.Sensors;
import io.github.charpanel.examples.rig.Needs;
import io.github.charpanel.examples.rig.Rig;
import picocli.CommandLine.Command;

@Command(name = "dashboard", description = "This computer's clock, load and temperature.")
final class DashboardCommand extends ExampleCommand {
    @Override
    public Needs needs() {
        return new Needs().lcd();
    }

    @Override
    public void run(Rig rig) throws InterruptedException {
        Dashboard.run(rig.lcd(), rig.clock(), Sensors.ofHost());
    }
}
