package dev.tappet.plugin.net.http;

import dev.tappet.plugin.net.Trust;
import java.io.IOException;
import java.net.Socket;
import java.security.GeneralSecurityException;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.TrustManager;
import org.apache.hc.client5.http.ssl.DefaultClientTlsStrategy;
import org.apache.hc.client5.http.ssl.DefaultHostnameVerifier;
import org.apache.hc.client5.http.ssl.HostnameVerificationPolicy;
import org.apache.hc.client5.http.ssl.NoopHostnameVerifier;
import org.apache.hc.client5.http.ssl.TlsSocketStrategy;
import org.apache.hc.core5.http.protocol.HttpContext;
import org.jspecify.annotations.Nullable;

/** Secures a connection. Reading the trusted authorities is slow, so it waits for the first HTTPS request. */
final class Tls implements TlsSocketStrategy {
    private final boolean verified;
    private @Nullable TlsSocketStrategy strategy;

    Tls(boolean verified) {
        this.verified = verified;
    }

    @Override
    public SSLSocket upgrade(Socket socket, String target, int port, Object attachment, HttpContext context)
            throws IOException {
        return strategy().upgrade(socket, target, port, attachment, context);
    }

    private synchronized TlsSocketStrategy strategy() throws IOException {
        if (strategy == null) {
            // Java's own check of the host's name refuses an underscore.
            strategy = new DefaultClientTlsStrategy(
                    verified ? Trust.context() : unverified(),
                    HostnameVerificationPolicy.CLIENT,
                    verified ? new DefaultHostnameVerifier() : NoopHostnameVerifier.INSTANCE);
        }
        return strategy;
    }

    static SSLContext unverified() throws IOException {
        try {
            SSLContext tls = SSLContext.getInstance("TLS");
            tls.init(null, new TrustManager[] {new AnyCertificate()}, null);
            return tls;
        } catch (GeneralSecurityException e) {
            throw new IOException(e);
        }
    }
}
