package dev.tappet.plugin.jobs.model;

import dev.tappet.api.command.CommandException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** A job's files, as a zip archive that leaves room for its arguments in one payload of Temporal's. */
public final class Parcel {
    public static final int MOST_FILES = 1_000;

    private static final int MOST_PACKED = 1_536 << 10;
    private static final int MOST_UNPACKED = 64 << 20;

    private Parcel() {}

    /** Packs files and folders under these names. It stops as soon as a limit is passed. */
    public static byte[] pack(Map<String, Path> files) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        Budget budget = new Budget();
        try (ZipOutputStream zip = new ZipOutputStream(packed)) {
            for (Map.Entry<String, Path> file : files.entrySet()) {
                boolean isFolder = Files.isDirectory(file.getValue());
                zip.putNextEntry(new ZipEntry(file.getKey() + (isFolder ? "/" : "")));
                try (InputStream in =
                        isFolder ? InputStream.nullInputStream() : Files.newInputStream(file.getValue())) {
                    budget.copy(in, zip, () -> requireSmall(packed, "with " + file.getValue() + " they have more"));
                } catch (IOException e) {
                    throw Problems.cannot("read " + file.getValue(), e);
                }
            }
        } catch (IOException e) {
            throw Problems.cannot("pack the job", e);
        }
        requireSmall(packed, "these have more");
        return packed.toByteArray();
    }

    /** Unpacks into an empty folder. It makes no links, so a path that reads as inside is inside. */
    public static void unpack(byte[] parcel, Path folder) {
        Budget budget = new Budget();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(parcel))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                Path file = within(folder, entry.getName());
                Files.createDirectories(entry.isDirectory() ? file : file.resolveSibling(""));
                try (OutputStream out = entry.isDirectory()
                        ? OutputStream.nullOutputStream()
                        : Files.newOutputStream(file, StandardOpenOption.CREATE_NEW)) {
                    budget.copy(zip, out, () -> {});
                }
            }
        } catch (IOException | IllegalArgumentException e) {
            throw Problems.cannot("unpack the job's files", e);
        }
    }

    /** What a path within a parcel means in the folder that it is unpacked in. It fails if that is elsewhere. */
    public static Path within(Path folder, String name) {
        try {
            Path file = folder.resolve(name).normalize();
            if (file.startsWith(folder)) {
                return file;
            }
        } catch (InvalidPathException e) {
            throw new CommandException("the job has a file named " + name + ", which this system does not allow", e);
        }
        throw new CommandException("refused the job: " + name + " is outside its folder");
    }

    public static CommandException tooMany() {
        return new CommandException("a job has at most 1,000 files and folders");
    }

    private static void requireSmall(ByteArrayOutputStream packed, String detail) {
        if (packed.size() > MOST_PACKED) {
            throw new CommandException("a job's files have at most 1.5 MB when they are compressed, and " + detail
                    + "; put large files where the workers can read them");
        }
    }

    /** What is left of the limits on files as they lie on disk. */
    private static final class Budget {
        private final byte[] buffer = new byte[8192];
        private int files;
        private int bytes;

        void copy(InputStream in, OutputStream out, Runnable check) throws IOException {
            if (++files > MOST_FILES) {
                throw tooMany();
            }
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                bytes += count;
                if (bytes > MOST_UNPACKED) {
                    throw new CommandException("a job's files have at most 64 MB before they are compressed");
                }
                out.write(buffer, 0, count);
                check.run();
            }
        }
    }
}
