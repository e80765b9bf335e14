package dev.tappet.plugin.net.http;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Flow;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A response's body. The JDK's own stream would wait for ever on a server that stalls after its headers. */
final class BodyStream extends InputStream implements Flow.Subscriber<List<ByteBuffer>> {
    private final BlockingQueue<Object> events = new LinkedBlockingQueue<>();
    private final Duration patience;
    private volatile Flow.@Nullable Subscription subscription;
    private volatile boolean closed;
    private ByteBuffer current = ByteBuffer.allocate(0);
    private boolean ended;

    private enum Signal {
        ASK_FOR_MORE,
        END
    }

    BodyStream(Duration patience) {
        this.patience = patience;
    }

    @Override
    public void onSubscribe(Flow.Subscription source) {
        subscription = source;
        if (closed) {
            source.cancel();
        }
        events.add(Signal.ASK_FOR_MORE);
    }

    @Override
    public void onNext(List<ByteBuffer> buffers) {
        events.addAll(buffers);
        events.add(Signal.ASK_FOR_MORE);
    }

    @Override
    public void onError(Throwable failure) {
        events.add(failure);
    }

    @Override
    public void onComplete() {
        events.add(Signal.END);
    }

    @Override
    public int read() throws IOException {
        return fill() ? current.get() & 0xFF : -1;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        if (!fill()) {
            return -1;
        }
        int count = Math.min(length, current.remaining());
        current.get(target, offset, count);
        return count;
    }

    @Override
    public void close() {
        closed = true;
        Flow.Subscription source = subscription;
        if (source != null && !ended) {
            source.cancel();
        }
    }

    private boolean fill() throws IOException {
        while (!ended && !current.hasRemaining()) {
            Object event = next();
            Flow.Subscription source = subscription;
            if (event instanceof ByteBuffer buffer) {
                current = buffer;
            } else if (event instanceof Throwable failure) {
                throw new IOException(failure);
            } else if (event == Signal.END) {
                ended = true;
            } else if (source != null) {
                source.request(1);
            }
        }
        return !ended;
    }

    private Object next() throws IOException {
        try {
            Object event = events.poll(patience.toMillis(), TimeUnit.MILLISECONDS);
            if (event == null) {
                throw HttpFailure.timedOut();
            }
            return event;
        } catch (InterruptedException e) {
            throw new InterruptedIOException("it was cancelled");
        }
    }
}
