package io.headway.planning.worker;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Lets calls and the database go before the search when cores are short. */
final class Niceness {
    private static final Logger log = LoggerFactory.getLogger(Niceness.class);
    private static final int PRIO_PROCESS = 0;
    private static final int CALLING_THREAD = 0;

    /** A tenth of a normal thread's weight. With less, a starved thread would hold up the JVM's collections. */
    private static final int NICE = 10;

    private Niceness() {}

    /** For the rest of the thread's life. The threads that it starts inherit this. */
    @SuppressWarnings("ThreadPriorityCheck") // Only speed depends on it.
    static void lowerThisThread() {
        Thread.currentThread().setPriority(Thread.MIN_PRIORITY);
        // On Linux the JVM ignores that, but each thread has a nice value of its own.
        if (Platform.isLinux()) {
            try {
                NativeLibrary.getInstance(Platform.C_LIBRARY_NAME)
                        .getFunction("setpriority")
                        .invokeInt(new Object[] {PRIO_PROCESS, CALLING_THREAD, NICE});
            } catch (LinkageError e) {
                log.debug("The search keeps its priority", e);
            }
        }
    }
}
