package org.mayday.ops.lab;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.URI;
import org.mayday.ims.IpLiteral;

/** Asks a node on this machine for {@code /health}. */
public final class HealthProbe {
    private HealthProbe() {}

    /** False too while its port is closed. */
    public static boolean isHealthy(InetSocketAddress admin) {
        URI health = URI.create("http://" + IpLiteral.withPort(admin) + "/health");
        try {
            HttpURLConnection connection = (HttpURLConnection) health.toURL().openConnection(Proxy.NO_PROXY);
            try {
                return connection.getResponseCode() == HttpURLConnection.HTTP_OK;
            } finally {
                connection.disconnect();
            }
        } catch (IOException notYet) {
            return false;
        }
    }
}
