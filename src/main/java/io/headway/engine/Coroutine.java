package io.headway.engine;

import io.headway.engine.search.Budget;
import java.util.concurrent.Semaphore;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Long work that borrows another thread's core, a turn at a time. It has a thread of its own, which is held inside
 * {@link Budget#expired} between turns, so the work needs no way to be resumed.
 */
final class Coroutine implements Budget {
    private final Budget whole;
    private final Consumer<Budget> work;
    private final Semaphore resumed = new Semaphore(0);
    private final Semaphore paused = new Semaphore(0);
    private BooleanSupplier turnIsOver = () -> true;
    private @Nullable Thread thread;
    private volatile boolean done;
    private volatile boolean cancelled;
    private volatile @Nullable Throwable failure;

    Coroutine(Budget whole, Consumer<Budget> work) {
        this.whole = whole;
        this.work = work;
    }

    boolean isDone() {
        return done;
    }

    /** What the work threw, if it did. */
    @Nullable
    Throwable failure() {
        return failure;
    }

    /** Lets the work go on until it ends, or until the condition holds when it next asks. */
    void turn(BooleanSupplier isOver) {
        if (done) {
            return;
        }
        turnIsOver = isOver;
        if (thread == null) {
            thread = new Thread(this::runToEnd, "headway-master");
            thread.setDaemon(true);
            thread.start();
        } else {
            resumed.release();
        }
        paused.acquireUninterruptibly();
    }

    /** Lets work that has begun unwind, so that it frees what it holds. */
    void cancel() {
        cancelled = true;
        if (thread != null) {
            turn(() -> false);
        }
    }

    private void runToEnd() {
        try {
            work.accept(this);
        } catch (RuntimeException | Error thrown) {
            failure = thrown;
        } finally {
            done = true;
            paused.release();
        }
    }

    @Override
    public boolean expired() {
        if (!cancelled && !whole.expired() && Thread.currentThread().equals(thread) && turnIsOver.getAsBoolean()) {
            paused.release();
            resumed.acquireUninterruptibly();
        }
        return cancelled || whole.expired();
    }

    @Override
    public double secondsLeft() {
        return cancelled ? 0 : whole.secondsLeft();
    }
}
