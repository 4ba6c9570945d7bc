package io.github.charpanel.board.simulator;

import io.github.charpanel.board.Worker;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * The threads of {@link ManualClock#startThread}. Each is resumed by a worker. The clock cannot see {@code
 * LockSupport.unpark}, so whenever anything has happened, each thread's park returns and it checks what it waits for.
 */
final class SteppedThreads {
    private final ManualClock clock;
    private final List<Handle> handles = new CopyOnWriteArrayList<>();

    SteppedThreads(ManualClock clock) {
        this.clock = clock;
    }

    Worker start(String name, Runnable body) {
        Handle handle = new Handle(new SteppedThread(clock, name, body));
        handle.worker = clock.startForThread(name, handle::step);
        handles.add(handle);
        return handle;
    }

    /** Says that something has happened which may have unparked a thread. */
    void recheckAll() {
        if (handles.isEmpty()) {
            return;
        }
        for (Handle handle : handles) {
            // One thread may unpark the next, so each gets as many turns as there are threads.
            handle.checksLeft.set(handles.size());
            handle.schedule();
        }
    }

    private final class Handle implements Worker {
        private final SteppedThread thread;
        private final AtomicInteger checksLeft = new AtomicInteger();
        private final AtomicBoolean woken = new AtomicBoolean();
        private final AtomicBoolean closed = new AtomicBoolean();
        private volatile @Nullable Worker worker;

        Handle(SteppedThread thread) {
            this.thread = thread;
        }

        long step(long now) {
            boolean due = woken.getAndSet(false) || now >= thread.deadline();
            resume(thread::takeTurn);
            if (due) {
                clock.countStep();
                recheckAll();
            }
            return checksLeft.decrementAndGet() > 0 ? now : thread.deadline();
        }

        private void resume(Runnable how) {
            try {
                how.run();
            } finally {
                Worker own = worker;
                if (thread.isOver() && own != null && handles.remove(this)) {
                    own.close();
                    recheckAll();
                }
            }
        }

        void schedule() {
            Worker own = worker;
            if (own != null) {
                own.wake();
            }
        }

        @Override
        public void wake() {
            woken.set(true);
            schedule();
        }

        @Override
        public void close() {
            if (!closed.getAndSet(true)) {
                resume(thread::cancel);
                schedule();
            }
        }
    }
}
