package dev.tappet.core.plugins;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * Keeps each {@link JarSummary} from one start to the next, in a file for each installation. The file is only a cache:
 * one that is missing, torn, stale or in another format is made again, and one that cannot be written is done without.
 */
final class SummaryCache {
    private static final String FORMAT = "tappet-summaries\t1\t";

    private final Path file;
    private final String header;
    /** By a jar's path, size and time. */
    private final Map<String, JarSummary> summaries = new HashMap<>();

    private boolean changed;

    SummaryCache(Path folder, Path installation) {
        this.file = folder.resolve(Integer.toHexString(installation.toString().hashCode()));
        this.header = FORMAT + buildOf(installation);
        try {
            read(Files.readAllBytes(file));
        } catch (IOException e) {
            // It is the first start.
        }
    }

    /** Says which file this is now. Take it before reading the jar, so that a change meanwhile is noticed next time. */
    static String fingerprint(Path jar) {
        File plain = jar.toFile();
        return plain.length() + "\t" + plain.lastModified() + "\t" + jar;
    }

    synchronized @Nullable JarSummary get(String fingerprint) {
        return summaries.get(fingerprint);
    }

    synchronized void put(String fingerprint, JarSummary summary) {
        summaries.put(fingerprint, summary);
        changed = true;
    }

    /** Writes what is new, and forgets the jars that have changed or gone. */
    synchronized void save() {
        if (!changed) {
            return;
        }
        changed = false;
        try {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            DataOutputStream out = new DataOutputStream(bytes);
            write(out, header);
            for (Map.Entry<String, JarSummary> entry : summaries.entrySet()) {
                String known = entry.getKey();
                if (known.equals(fingerprint(Path.of(known.split("\t", 3)[2])))) {
                    write(out, known, entry.getValue());
                }
            }
            out.writeInt(checksum(bytes.toByteArray(), bytes.size()));
            Files.createDirectories(file.resolveSibling(""));
            Files.write(file, bytes.toByteArray());
        } catch (IOException e) {
            // A read-only home only starts a little later.
        }
    }

    /** A reproducible build gives every jar the same time, so the installation's own stamp counts too. */
    private static String buildOf(Path installation) {
        Path version = installation.resolve("version");
        try {
            return fingerprint(version) + new String(Files.readAllBytes(version), UTF_8);
        } catch (IOException e) {
            return "";
        }
    }

    private void read(byte[] bytes) {
        int end = bytes.length - Integer.BYTES;
        ByteBuffer in = ByteBuffer.wrap(bytes);
        if (end < Integer.BYTES || in.getInt(end) != checksum(bytes, end) || !text(in).equals(header)) {
            return;
        }
        while (in.position() < end) {
            String fingerprint = text(in);
            String symbolicName = text(in);
            String version = text(in);
            long[] entries = new long[in.getInt()];
            in.asLongBuffer().get(entries);
            in.position(in.position() + entries.length * Long.BYTES);
            summaries.put(fingerprint, new JarSummary(symbolicName, version, entries));
        }
    }

    private static String text(ByteBuffer in) {
        byte[] bytes = new byte[in.getInt()];
        in.get(bytes);
        return new String(bytes, UTF_8);
    }

    private static void write(DataOutputStream out, String fingerprint, JarSummary summary) throws IOException {
        write(out, fingerprint);
        write(out, summary.symbolicName());
        write(out, summary.version());
        ByteBuffer entries = ByteBuffer.allocate(summary.entries().length * Long.BYTES);
        entries.asLongBuffer().put(summary.entries());
        out.writeInt(summary.entries().length);
        out.write(entries.array());
    }

    private static void write(DataOutputStream out, String text) throws IOException {
        byte[] bytes = text.getBytes(UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    private static int checksum(byte[] bytes, int length) {
        CRC32 sum = new CRC32();
        sum.update(bytes, 0, length);
        return (int) sum.getValue();
    }
}
