package dev.tappet.core.plugins;

import dev.tappet.api.command.CommandException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.security.CodeSigner;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collections;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipException;

/** Reads a jar from end to end before it is trusted with anything. */
public final class JarCheck {
    /** The most bytes that a jar may have. */
    public static final long LARGEST = 256L << 20;

    private static final long LARGEST_UNPACKED = 1L << 30;

    private final Set<CodeSigner> signers = new HashSet<>();
    private long unpacked;
    private boolean seenContent;

    private JarCheck() {}

    /** A sound jar's manifest, and those who signed all of it. */
    public record Result(BundleManifest manifest, Set<CodeSigner> signers) {}

    /**
     * Checks every entry against its checksum and, if the jar is signed, its signature.
     *
     * @throws CommandException with the cause alone
     */
    public static Result of(Path file) {
        try (JarFile jar = new JarFile(file.toFile(), true)) {
            JarCheck check = new JarCheck();
            boolean signed = jar.stream().anyMatch(entry -> isSignature(entry.getName()));
            for (JarEntry entry : Collections.list(jar.entries())) {
                requireInside(entry.getName());
                check.read(jar, entry);
                if (signed && !entry.isDirectory() && !isSignature(entry.getName())) {
                    check.requireSigned(entry);
                }
            }
            BundleManifest manifest = BundleManifest.read(jar);
            if (signed) {
                requireComplete(jar);
            }
            Names.requireValid(manifest.symbolicName());
            Objects.requireNonNull(manifest.resource());
            return new Result(manifest, Set.copyOf(check.signers));
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw new CommandException("it is corrupt, incomplete or not a jar (" + e.getMessage() + ")", e);
        } catch (SecurityException e) {
            throw tampered(String.valueOf(e.getMessage()));
        } catch (IOException e) {
            throw new CommandException(String.valueOf(e.getMessage()), e);
        }
    }

    /** Copies at most {@link #LARGEST} bytes, and returns their SHA-256. */
    public static String copy(InputStream in, OutputStream out) throws IOException {
        MessageDigest digest;
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new AssertionError("every Java has SHA-256", e);
        }
        byte[] buffer = new byte[1 << 16];
        long total = 0;
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            total += count;
            requireSmall(total);
            digest.update(buffer, 0, count);
            out.write(buffer, 0, count);
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    public static void requireSmall(long size) {
        if (size > LARGEST) {
            throw new CommandException("it is larger than the limit of " + (LARGEST >> 20) + " MB");
        }
    }

    private void read(JarFile jar, JarEntry entry) throws IOException {
        byte[] buffer = new byte[1 << 13];
        try (CheckedInputStream in = new CheckedInputStream(jar.getInputStream(entry), new CRC32())) {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                unpacked += count;
                if (Math.max(unpacked, entry.getSize()) > LARGEST_UNPACKED) {
                    throw new CommandException(
                            "it unpacks to more than the limit of " + (LARGEST_UNPACKED >> 20) + " MB");
                }
            }
            if (in.getChecksum().getValue() != entry.getCrc()) {
                throw new ZipException("wrong checksum for " + entry.getName());
            }
        }
    }

    private void requireSigned(JarEntry entry) {
        CodeSigner[] own = entry.getCodeSigners();
        if (own != null && !seenContent) {
            Collections.addAll(signers, own);
        }
        seenContent = true;
        signers.retainAll(own == null ? List.of() : List.of(own));
        if (signers.isEmpty()) {
            throw tampered(entry.getName() + " is not covered by its signature");
        }
    }

    private static void requireComplete(JarFile jar) throws IOException {
        jar.getManifest().getEntries().forEach((name, attributes) -> {
            boolean digested =
                    attributes.keySet().stream().anyMatch(key -> key.toString().endsWith("-Digest"));
            if (digested && jar.getEntry(name) == null) {
                throw tampered(name + " was taken out after signing");
            }
        });
    }

    private static void requireInside(String entry) {
        String path = entry.replace('\\', '/');
        if (path.startsWith("/") || path.matches("(?s)[A-Za-z]:.*") || ("/" + path + "/").contains("/../")) {
            throw new CommandException("its entry " + entry + " points outside the jar");
        }
    }

    private static boolean isSignature(String entry) {
        return entry.matches("(?i)META-INF/[^/]+\\.(SF|RSA|DSA|EC)");
    }

    private static CommandException tampered(String detail) {
        return new CommandException("it has been tampered with: " + detail);
    }
}
