package io.headway.testing;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.FutureTask;

/** Passes connections on to a loopback port, until a test cuts the line. */
public final class Relay implements AutoCloseable {
    private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final Set<Socket> open = ConcurrentHashMap.newKeySet();
    private volatile boolean cut;

    public Relay(int target) throws IOException {
        background(() -> {
            while (!listener.isClosed()) {
                Socket client = listener.accept();
                if (cut) {
                    client.close();
                } else {
                    Socket server = new Socket(InetAddress.getLoopbackAddress(), target);
                    pipe(client, server);
                    pipe(server, client);
                }
            }
            return null;
        });
    }

    public int port() {
        return listener.getLocalPort();
    }

    public void cut() throws IOException {
        cut = true;
        for (Socket socket : open) {
            socket.close();
        }
    }

    public void mend() {
        cut = false;
    }

    @Override
    public void close() throws IOException {
        listener.close();
        cut();
    }

    private void pipe(Socket from, Socket to) throws IOException {
        from.setTcpNoDelay(true);
        open.add(from);
        background(() -> {
            try (from;
                    to) {
                return from.getInputStream().transferTo(to.getOutputStream());
            } finally {
                open.remove(from);
            }
        });
    }

    /** A closed socket is how each of these ends, so their exceptions say nothing. */
    private static void background(Callable<Object> work) {
        Thread thread = new Thread(new FutureTask<>(work), "relay");
        thread.setDaemon(true);
        thread.start();
    }
}
