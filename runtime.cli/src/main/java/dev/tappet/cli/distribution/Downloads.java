package dev.tappet.cli.distribution;

import dev.tappet.api.command.CommandException;
import dev.tappet.core.home.Problems;
import dev.tappet.core.plugins.JarCheck;
import java.io.EOFException;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads {@code file}, {@code http} and {@code https} addresses. */
final class Downloads {
    private static final int TIMEOUT_MILLISECONDS = 30_000;
    private static final int MOST_REDIRECTS = 10;
    private static final long REPORT_NANOSECONDS = TimeUnit.SECONDS.toNanos(1);

    private final Function<URI, @Nullable String> authorization;

    /** What was read, and the address that it came from after any redirects. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record Content(URI address, byte[] bytes) {}

    /** A server's refusal. Some answer so for a file that does not exist. */
    static final class ForbiddenException extends IOException {
        private static final long serialVersionUID = 1L;

        ForbiddenException(String message) {
            super(message);
        }
    }

    /** {@code authorization} gives that header for an address. It is asked again after each redirect. */
    Downloads(Function<URI, @Nullable String> authorization) {
        this.authorization = authorization;
    }

    static boolean isRemote(URI address) {
        return "http".equalsIgnoreCase(address.getScheme()) || "https".equalsIgnoreCase(address.getScheme());
    }

    static boolean isFile(URI address) {
        return "file".equalsIgnoreCase(address.getScheme());
    }

    static URI parse(String address) {
        try {
            URI parsed = new URI(address);
            if (parsed.getRawUserInfo() != null) {
                throw new CommandException("an address with a user name or password in it is not supported");
            }
            if (isRemote(parsed)
                    ? parsed.getHost() == null
                    : !isFile(parsed) || parsed.isOpaque() || parsed.getAuthority() != null) {
                throw new CommandException(address + " is not an http://, https:// or file:/// address");
            }
            return parsed;
        } catch (URISyntaxException e) {
            throw new CommandException(address + " is not a valid address: " + e.getReason(), e);
        }
    }

    /** The content, if it is at most {@code limit} bytes. A {@link NoSuchFileException} says that there is none. */
    Content read(URI address, int limit) throws IOException {
        URLConnection connection = isRemote(address) ? connect(address) : null;
        try (InputStream in =
                connection == null ? Files.newInputStream(Path.of(address)) : connection.getInputStream()) {
            return new Content(
                    connection == null
                            ? address
                            : URI.create(connection.getURL().toString()),
                    readAtMost(in, limit));
        }
    }

    static byte[] readAtMost(InputStream in, int limit) throws IOException {
        byte[] content = in.readNBytes(limit + 1);
        if (content.length > limit) {
            throw new IOException("it is larger than the limit of " + limit + " bytes");
        }
        return content;
    }

    /** Saves a jar, with a line of progress each second, and returns its SHA-256. */
    String save(URI address, Path file, PrintStream progress) {
        try {
            URLConnection connection = connect(address);
            long size = connection.getContentLengthLong();
            JarCheck.requireSmall(size);
            progress.println("Downloading " + address);
            try (InputStream in = connection.getInputStream();
                    Meter out = new Meter(Files.newOutputStream(file), size, progress)) {
                String sha256 = JarCheck.copy(in, out);
                if (out.written < size) {
                    throw new EOFException("the download broke off after " + out.written + " of " + size + " bytes");
                }
                out.report();
                return sha256;
            }
        } catch (IOException | CommandException e) {
            throw Problems.cannot("download " + address, e);
        }
    }

    /** Follows redirects itself, since Java's own following stops at a change from http to https. */
    private URLConnection connect(URI address) throws IOException {
        URI current = address;
        for (int hop = 0; hop <= MOST_REDIRECTS; hop++) {
            HttpURLConnection connection = (HttpURLConnection) current.toURL().openConnection();
            connection.setConnectTimeout(TIMEOUT_MILLISECONDS);
            connection.setReadTimeout(TIMEOUT_MILLISECONDS);
            connection.setInstanceFollowRedirects(false);
            connection.setRequestProperty("User-Agent", "Tappet");
            String login = authorization.apply(current);
            if (login != null) {
                connection.setRequestProperty("Authorization", login);
            }
            int status = connection.getResponseCode();
            if (status == HttpURLConnection.HTTP_OK) {
                return connection;
            }
            String location = connection.getHeaderField("Location");
            connection.disconnect();
            if (status == HttpURLConnection.HTTP_NOT_FOUND) {
                throw new NoSuchFileException(current.toString());
            }
            if (status == HttpURLConnection.HTTP_UNAUTHORIZED || status == HttpURLConnection.HTTP_FORBIDDEN) {
                String answer = "the server answers with status " + status
                        + (login == null
                                ? "; if it wants a login, give one to tappet repo add, with --user and --secret"
                                : ", so it does not accept the login");
                throw status == HttpURLConnection.HTTP_FORBIDDEN
                        ? new ForbiddenException(answer)
                        : new IOException(answer);
            }
            if (status / 100 != 3 || location == null) {
                throw new IOException("the server answers with status " + status);
            }
            current = redirect(current, location);
        }
        throw new IOException("it is redirected more than " + MOST_REDIRECTS + " times");
    }

    private static URI redirect(URI from, String location) throws IOException {
        try {
            URI to = from.resolve(new URI(location));
            if (!isRemote(to)
                    || ("https".equalsIgnoreCase(from.getScheme()) && !"https".equalsIgnoreCase(to.getScheme()))) {
                throw new IOException("it is redirected to " + to + ", which is less secure");
            }
            return to;
        } catch (URISyntaxException e) {
            throw new IOException("it is redirected to the invalid address " + location, e);
        }
    }

    private static final class Meter extends FilterOutputStream {
        private final long size;
        private final PrintStream progress;
        private long written;
        private long reportedAt = System.nanoTime();

        Meter(OutputStream out, long size, PrintStream progress) {
            super(out);
            this.size = size;
            this.progress = progress;
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            out.write(bytes, offset, length);
            written += length;
            if (System.nanoTime() - reportedAt > REPORT_NANOSECONDS) {
                report();
            }
        }

        void report() {
            reportedAt = System.nanoTime();
            progress.println(
                    "  " + (written + 1023) / 1024 + " kB" + (size > 0 ? ", " + written * 100 / size + "%" : ""));
        }
    }
}
