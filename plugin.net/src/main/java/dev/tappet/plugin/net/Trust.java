package dev.tappet.plugin.net;

import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.Security;
import java.security.cert.Certificate;
import java.util.Collections;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;

/** Which authorities may vouch for a server. */
public final class Trust {
    private static final String SYSTEM_STORE = "Windows-ROOT";

    private Trust() {}

    /** Trusts the store that the user has named, or else Java's own and, where Java can read one, the system's. */
    public static SSLContext context() throws IOException {
        try {
            if (System.getProperty("javax.net.ssl.trustStore") != null
                    || Security.getProviders("KeyStore." + SYSTEM_STORE) == null) {
                return SSLContext.getDefault();
            }
            SSLContext tls = SSLContext.getInstance("TLS");
            tls.init(null, javasAndTheSystems().getTrustManagers(), null);
            return tls;
        } catch (GeneralSecurityException e) {
            throw new IOException(e);
        }
    }

    /** Windows fetches most public authorities only when its own programs first meet them, so Java's are kept. */
    private static TrustManagerFactory javasAndTheSystems() throws GeneralSecurityException, IOException {
        KeyStore both = KeyStore.getInstance("PKCS12");
        both.load(null, null);
        TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
        trust.init((KeyStore) null);
        for (Certificate authority : ((X509TrustManager) trust.getTrustManagers()[0]).getAcceptedIssuers()) {
            both.setCertificateEntry(String.valueOf(both.size()), authority);
        }
        KeyStore system = KeyStore.getInstance(SYSTEM_STORE);
        system.load(null, null);
        for (String alias : Collections.list(system.aliases())) {
            both.setCertificateEntry(String.valueOf(both.size()), system.getCertificate(alias));
        }
        trust.init(both);
        return trust;
    }
}
