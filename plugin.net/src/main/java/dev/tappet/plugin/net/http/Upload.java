package dev.tappet.plugin.net.http;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.apache.hc.core5.concurrent.Cancellable;
import org.apache.hc.core5.http.io.entity.AbstractHttpEntity;

/** A request's body. A socket has no time-out for writing, so a timer ends a request whose server takes nothing. */
final class Upload extends AbstractHttpEntity {
    private static final int PIECE = 1 << 14;

    private final byte[] bytes;
    private final int patience;
    private final Cancellable request;

    Upload(byte[] bytes, int patience, Cancellable request) {
        super((String) null, null);
        this.bytes = bytes;
        this.patience = patience;
        this.request = request;
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // The timer's only effect is to cancel the request.
    public void writeTo(OutputStream out) throws IOException {
        for (int start = 0; start < bytes.length; start += PIECE) {
            CompletableFuture<Boolean> written = new CompletableFuture<>();
            written.orTimeout(patience, TimeUnit.MILLISECONDS).exceptionally(late -> request.cancel());
            try {
                out.write(bytes, start, Math.min(PIECE, bytes.length - start));
                out.flush();
            } catch (IOException e) {
                throw written.isDone() ? HttpFailure.timedOut() : e;
            } finally {
                written.complete(true);
            }
        }
    }

    @Override
    public long getContentLength() {
        return bytes.length;
    }

    @Override
    public InputStream getContent() {
        return new ByteArrayInputStream(bytes);
    }

    @Override
    public boolean isRepeatable() {
        return true;
    }

    @Override
    public boolean isStreaming() {
        return false;
    }

    @Override
    public void close() {}
}
