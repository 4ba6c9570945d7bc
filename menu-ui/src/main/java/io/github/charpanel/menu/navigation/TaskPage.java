package io.github.charpanel.menu.navigation;

import io.github.charpanel.menu.keys.Command;
import io.github.charpanel.menu.navigation.Devices.Job;

/** A slow action. Going back asks it to stop; going back again leaves one that will not, so that nobody is trapped. */
final class TaskPage implements Page {
    final String label;
    final Job job;
    private final Navigation navigation;
    private boolean cancelled;

    TaskPage(Navigation navigation, String label, Job job) {
        this.navigation = navigation;
        this.label = label;
        this.job = job;
    }

    @Override
    public void obey(Command command) {
        if (command != Command.CONFIRM && command != Command.BACK) {
            return;
        }
        if (cancelled) {
            navigation.leave();
        } else {
            cancelled = true;
            job.cancel();
        }
    }

    boolean isCancelled() {
        return cancelled;
    }

    @Override
    public Picture picture() {
        return cancelled
                ? new Picture.Working(navigation.word("Stopping"), job.percent(), navigation.word("Back"))
                : new Picture.Working(label, job.percent(), navigation.word("Cancel"));
    }
}
