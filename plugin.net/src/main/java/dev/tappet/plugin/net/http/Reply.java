package dev.tappet.plugin.net.http;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import org.apache.hc.client5.http.entity.DeflateInputStream;

/**
 * A response whose body is still to be read.
 *
 * @param length -1 if the server did not say
 * @param transfer ends it without waiting for the rest of the body
 */
record Reply(URI address, int status, String reason, Headers headers, long length, InputStream body, Closeable transfer)
        implements Closeable {
    private static final int LARGEST_IN_MEMORY = 1 << 30;

    byte[] readAll() throws IOException {
        if (length > LARGEST_IN_MEMORY) {
            throw tooLarge();
        }
        return readAll(body);
    }

    /** The body as it was before the server compressed it. */
    byte[] readDecoded() throws IOException {
        byte[] bytes = readAll();
        String coding = headers.first("Content-Encoding").orElse("").toLowerCase(Locale.ROOT);
        if (bytes.length == 0 || !coding.matches("(x-)?gzip|deflate")) {
            return bytes;
        }
        InputStream packed = new ByteArrayInputStream(bytes);
        try (InputStream in = coding.equals("deflate") ? new DeflateInputStream(packed) : new GZIPInputStream(packed)) {
            return readAll(in);
        } catch (IOException e) {
            throw e instanceof HttpFailure
                    ? e
                    : new HttpFailure(HttpFailure.BAD_RESPONSE, "the response is not valid " + coding);
        }
    }

    @Override
    public void close() throws IOException {
        transfer.close();
    }

    private static byte[] readAll(InputStream in) throws IOException {
        byte[] bytes = in.readNBytes(LARGEST_IN_MEMORY);
        if (bytes.length == LARGEST_IN_MEMORY && in.read() >= 0) {
            throw tooLarge();
        }
        return bytes;
    }

    private static HttpFailure tooLarge() {
        return new HttpFailure(
                HttpFailure.BAD_RESPONSE, "the response is larger than 1 GB; InetGet can save it to a file");
    }
}
