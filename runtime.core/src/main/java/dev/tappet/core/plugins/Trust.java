package dev.tappet.core.plugins;

import dev.tappet.api.command.CommandException;
import dev.tappet.api.io.AtomicFile;
import dev.tappet.core.home.Home;
import dev.tappet.core.home.Problems;
import dev.tappet.launcher.spi.Folders;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSigner;
import java.security.GeneralSecurityException;
import java.security.cert.CertPathValidator;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.PKIXParameters;
import java.security.cert.TrustAnchor;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The certificates in the home's trust folder. While that folder exists, only jars signed by them can be installed. */
public final class Trust {
    private static final String CODE_SIGNING = "1.3.6.1.5.5.7.3.3";

    private Trust() {}

    /** Trusts the certificates in a PEM or DER file, and returns them. */
    public static List<X509Certificate> add(Home home, Path file) {
        List<X509Certificate> certificates = read(file);
        try {
            Files.createDirectories(home.trustFolder());
            for (X509Certificate certificate : certificates) {
                byte[] encoded = certificate.getEncoded();
                String digest = JarCheck.copy(new ByteArrayInputStream(encoded), OutputStream.nullOutputStream());
                AtomicFile.write(home.trustFolder().resolve(digest + ".cer"), stream -> stream.write(encoded));
            }
            return certificates;
        } catch (IOException | CertificateException e) {
            throw Problems.cannot("write to " + home.trustFolder(), e);
        }
    }

    private static List<X509Certificate> read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            List<X509Certificate> found = CertificateFactory.getInstance("X.509").generateCertificates(in).stream()
                    .map(X509Certificate.class::cast)
                    .toList();
            if (found.isEmpty()) {
                throw new CertificateException("it is empty");
            }
            return found;
        } catch (IOException | CertificateException e) {
            throw Problems.cannot("read a certificate from " + file, e);
        }
    }

    /** Fails, with the cause alone, if signatures are required and none of these signers is trusted. */
    static void require(Home home, Set<CodeSigner> signers) {
        Path folder = home.trustFolder();
        if (!Files.exists(folder)) {
            return;
        }
        if (signers.isEmpty()) {
            throw new CommandException("it is not signed, and " + folder + " requires a signature");
        }
        Set<X509Certificate> trusted = new HashSet<>();
        Folders.list(folder, "").stream()
                .filter(file -> !file.getFileName().toString().startsWith("."))
                .forEach(file -> trusted.addAll(read(file)));
        List<String> refusals = new ArrayList<>();
        for (CodeSigner signer : signers) {
            List<X509Certificate> chain = signer.getSignerCertPath().getCertificates().stream()
                    .map(X509Certificate.class::cast)
                    .toList();
            try {
                validate(chain, trusted);
                return;
            } catch (GeneralSecurityException e) {
                refusals.add(chain.get(0).getSubjectX500Principal() + " (" + e.getMessage() + ")");
            }
        }
        throw new CommandException("its signer is not trusted: " + String.join(", ", refusals));
    }

    private static void validate(List<X509Certificate> chain, Set<X509Certificate> trusted)
            throws GeneralSecurityException {
        chain.get(0).checkValidity();
        List<String> uses = chain.get(0).getExtendedKeyUsage();
        if (uses != null && !uses.contains(CODE_SIGNING)) {
            throw new CertificateException("its certificate is not for signing code");
        }
        if (trusted.contains(chain.get(0))) {
            return;
        }
        // Trusting a publisher does not trust those whom the publisher vouches for, unless it is an authority.
        Set<TrustAnchor> authorities = trusted.stream()
                .filter(certificate -> certificate.getBasicConstraints() >= 0)
                .map(certificate -> new TrustAnchor(certificate, null))
                .collect(Collectors.toSet());
        if (authorities.isEmpty()) {
            throw new CertificateException("its certificate is not in the trust folder");
        }
        PKIXParameters parameters = new PKIXParameters(authorities);
        parameters.setRevocationEnabled(false);
        List<X509Certificate> untrusted =
                chain.stream().takeWhile(each -> !trusted.contains(each)).toList();
        CertPathValidator.getInstance("PKIX")
                .validate(CertificateFactory.getInstance("X.509").generateCertPath(untrusted), parameters);
    }
}
