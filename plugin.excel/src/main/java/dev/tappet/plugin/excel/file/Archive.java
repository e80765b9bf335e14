package dev.tappet.plugin.excel.file;

import dev.tappet.plugin.excel.grid.ExcelError;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** A zip file in memory. The sizes that it declares are checked before anything is unpacked, and then held to. */
final class Archive implements Closeable {
    private static final long ALWAYS_ALLOWED = 32L << 20;
    private static final long LARGEST = 1L << 30;
    private static final int HIGHEST_RATIO = 200;

    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> entries = new LinkedHashMap<>();

    Archive(byte[] file) throws IOException {
        zip = ZipFile.builder().setByteArray(file).get();
        Collections.list(zip.getEntries()).forEach(entry -> entries.put(entry.getName(), entry));
        double total =
                entries.values().stream().mapToDouble(ZipArchiveEntry::getSize).sum();
        if (total > Math.min(LARGEST, Math.max(ALWAYS_ALLOWED, (long) file.length * HIGHEST_RATIO))) {
            zip.close();
            throw new ExcelError("it would unpack to " + (long) total / (1 << 20)
                    + " MB; the limit is 1 GB, and 200 times its own size");
        }
    }

    static byte[] store(Map<String, byte[]> parts) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(file)) {
            zip.setLevel(Deflater.NO_COMPRESSION);
            for (Map.Entry<String, byte[]> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue());
            }
        }
        return file.toByteArray();
    }

    Set<String> names() {
        return entries.keySet();
    }

    byte[] read(String name) throws IOException {
        try (InputStream in = open(name)) {
            return in.readAllBytes();
        }
    }

    /** A part is checked when it has been read to its end. */
    InputStream open(String name) throws IOException {
        ZipArchiveEntry entry = Objects.requireNonNull(entries.get(name));
        CRC32 check = new CRC32();
        return new BufferedInputStream(new FilterInputStream(zip.getInputStream(entry)) {
            private long left = entry.getSize();

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = in.read(buffer, offset, length);
                check.update(buffer, offset, Math.max(count, 0));
                left -= Math.max(count, 0);
                if (left < 0 || (count < 0 && check.getValue() != entry.getCrc())) {
                    throw new ExcelError("its part " + name + " is damaged");
                }
                return count;
            }
        });
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
