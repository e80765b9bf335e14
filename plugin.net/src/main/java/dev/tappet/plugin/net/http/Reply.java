package dev.tappet.plugin.net.http;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpHeaders;

/** A response whose body is still to be read. {@code length} is -1 if the server did not say. */
record Reply(URI address, int status, HttpHeaders headers, long length, InputStream body) implements Closeable {
    private static final int LARGEST_IN_MEMORY = 1 << 30;

    byte[] readAll() throws IOException {
        if (length <= LARGEST_IN_MEMORY) {
            byte[] bytes = body.readNBytes(LARGEST_IN_MEMORY);
            if (body.read() < 0) {
                return bytes;
            }
        }
        throw new HttpFailure(
                HttpFailure.BAD_RESPONSE, "the response is larger than 1 GB; InetGet can save it to a file");
    }

    @Override
    public void close() throws IOException {
        body.close();
    }
}
