package io.headway.planning.node;

import java.security.SecureRandom;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HexFormat;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import javax.sql.DataSource;
import org.postgresql.PGConnection;
import org.postgresql.PGNotification;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.SmartLifecycle;
import org.springframework.stereotype.Component;

/**
 * This service's presence in the database: one connection that receives {@link Signals} and holds an advisory lock.
 * PostgreSQL frees that lock the moment the process dies, which tells the others long before a heartbeat is missed.
 */
@Component
@EnableConfigurationProperties(NodeSettings.class)
public class Node implements SmartLifecycle {
    /** A query for the names of the nodes that are connected. */
    public static final String LIVING = """
            select lpad(to_hex(objid::bigint), 8, '0') from pg_locks
            where locktype = 'advisory' and classid = %d and objsubid = 2 and granted
              and database = (select oid from pg_database where datname = current_database())
            """.formatted(Node.LOCK_CLASS);

    private static final Logger log = LoggerFactory.getLogger(Node.class);
    private static final int LOCK_CLASS = 0x4E4F4445;
    private static final int RECEIVE_MILLIS = 250;
    private static final int RECEIVES_BETWEEN_CHECKS = 40;

    private final int number = new SecureRandom().nextInt(Integer.MAX_VALUE);
    private final CountDownLatch firstConnected = new CountDownLatch(1);
    private final Thread receiver = new Thread(this::stayConnected, "node");
    private final DataSource dataSource;
    private final Signals signals;
    private volatile boolean running;

    Node(DataSource dataSource, Signals signals) {
        this.dataSource = dataSource;
        this.signals = signals;
    }

    /** New at each start. */
    public String name() {
        return HexFormat.of().toHexDigits(number);
    }

    @Override
    public void start() {
        running = true;
        receiver.setDaemon(true);
        receiver.start();
        try {
            if (!firstConnected.await(30, TimeUnit.SECONDS)) {
                log.warn("Node {} starts without its connection for signals", name());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void stayConnected() {
        while (running) {
            try (Connection connection = dataSource.getConnection();
                    Statement statement = connection.createStatement()) {
                receive(connection, statement);
            } catch (SQLException | RuntimeException e) {
                log.warn("Node {} has lost the database and keeps trying: {}", name(), e.getMessage());
                try {
                    Thread.sleep(1000);
                } catch (InterruptedException stopped) {
                    return;
                }
            }
        }
    }

    private void receive(Connection connection, Statement statement) throws SQLException {
        connection.setAutoCommit(true);
        try {
            statement.execute("select pg_advisory_lock_shared(" + LOCK_CLASS + ", " + number + ")");
            statement.execute("listen " + Signals.CHANNEL);
            firstConnected.countDown();
            signals.wakeAll();
            PGConnection postgres = connection.unwrap(PGConnection.class);
            for (long round = 1; running; round++) {
                for (PGNotification notification : postgres.getNotifications(RECEIVE_MILLIS)) {
                    signals.received(notification.getParameter());
                }
                // Listening alone never notices a link that went silent.
                if (round % RECEIVES_BETWEEN_CHECKS == 0 && !connection.isValid(5)) {
                    throw new SQLException("the connection does not answer");
                }
            }
        } finally {
            // The connection returns to the pool clean; if it is broken, this is how the pool finds out.
            statement.execute("unlisten *; select pg_advisory_unlock_all()");
        }
    }

    @Override
    public void stop() {
        running = false;
        try {
            receiver.join(1000);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public boolean isRunning() {
        return running;
    }

    /** Before all that listens or solves, and so stopped after it. */
    @Override
    public int getPhase() {
        return 0;
    }

    @Override
    public boolean isPauseable() {
        return false;
    }
}
