package dev.tappet.plugin.excel.file;

import dev.tappet.plugin.excel.grid.ExcelError;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** A zip file in memory, as its parts by name. */
final class Archive {
    private static final long ALWAYS_ALLOWED = 32L << 20;
    private static final long LARGEST = 1L << 30;
    private static final int HIGHEST_RATIO = 200;

    private Archive() {}

    /** The sizes that it declares are checked before anything is unpacked, and then held to. */
    static Map<String, byte[]> unpack(byte[] file) throws IOException {
        try (ZipFile zip = ZipFile.builder().setByteArray(file).get()) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
            double total =
                    entries.stream().mapToDouble(ZipArchiveEntry::getSize).sum();
            if (total > Math.min(LARGEST, Math.max(ALWAYS_ALLOWED, (long) file.length * HIGHEST_RATIO))) {
                throw new ExcelError("it would unpack to " + (long) total / (1 << 20)
                        + " MB; the limit is 1 GB, and 200 times its own size");
            }
            Map<String, byte[]> parts = new LinkedHashMap<>();
            for (ZipArchiveEntry entry : entries) {
                try (InputStream in = zip.getInputStream(entry)) {
                    byte[] content = new byte[(int) entry.getSize()];
                    CRC32 check = new CRC32();
                    check.update(content, 0, in.readNBytes(content, 0, content.length));
                    if (in.read() >= 0 || check.getValue() != entry.getCrc()) {
                        throw new ExcelError("its part " + entry.getName() + " is damaged");
                    }
                    parts.put(entry.getName(), content);
                }
            }
            return parts;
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
}
