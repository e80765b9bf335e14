package dev.tappet.platform.win32.process;

import static com.sun.jna.platform.win32.WinBase.INFINITE;
import static com.sun.jna.platform.win32.WinBase.WAIT_OBJECT_0;

import com.sun.jna.platform.win32.Kernel32;
import com.sun.jna.ptr.IntByReference;
import dev.tappet.api.system.ProcessService.Pipe;
import dev.tappet.platform.win32.sdk.Owned;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.function.Function;

/** A process that was started here. A thread waits for its end, and then closes its handle. */
final class Win32Process extends Process {
    private final Owned process;
    private final long pid;
    private final OutputStream input;
    private final InputStream output;
    private final InputStream errors;
    private final CompletableFuture<Integer> exitCode = new CompletableFuture<>();
    private final CountDownLatch ended = new CountDownLatch(1);

    Win32Process(Owned process, Map<Pipe, Owned> pipes) {
        this.process = process;
        this.pid = Integer.toUnsignedLong(Kernel32.INSTANCE.GetProcessId(process.handle()));
        Function<Pipe, Optional<PipeEnd>> end =
                stream -> Optional.ofNullable(pipes.get(stream)).map(PipeEnd::new);
        this.input = end.apply(Pipe.INPUT).map(PipeEnd::forWriting).orElseGet(OutputStream::nullOutputStream);
        this.output = end.apply(Pipe.OUTPUT).map(PipeEnd::forReading).orElseGet(InputStream::nullInputStream);
        this.errors = end.apply(Pipe.ERRORS).map(PipeEnd::forReading).orElseGet(InputStream::nullInputStream);
        Thread waiter = new Thread(this::awaitEnd, "tappet-child-" + pid);
        waiter.setDaemon(true);
        waiter.start();
    }

    @Override
    public long pid() {
        return pid;
    }

    @Override
    public OutputStream getOutputStream() {
        return input;
    }

    @Override
    public InputStream getInputStream() {
        return output;
    }

    @Override
    public InputStream getErrorStream() {
        return errors;
    }

    @Override
    public boolean isAlive() {
        return !exitCode.isDone();
    }

    @Override
    public CompletableFuture<Process> onExit() {
        return exitCode.thenApply(code -> this);
    }

    @Override
    public int waitFor() throws InterruptedException {
        ended.await();
        return exitValue();
    }

    @Override
    public int exitValue() {
        if (isAlive()) {
            throw new IllegalThreadStateException("process " + pid + " has not ended");
        }
        return exitCode.join();
    }

    @Override
    public synchronized void destroy() {
        if (isAlive()) {
            Kernel32.INSTANCE.TerminateProcess(process.handle(), 1);
        }
    }

    private void awaitEnd() {
        IntByReference code = new IntByReference();
        boolean known = Kernel32.INSTANCE.WaitForSingleObject(process.handle(), INFINITE) == WAIT_OBJECT_0
                && Kernel32.INSTANCE.GetExitCodeProcess(process.handle(), code);
        synchronized (this) {
            // A program whose end could not be seen must not seem to have succeeded.
            exitCode.complete(known ? code.getValue() : -1);
            process.close();
        }
        ended.countDown();
    }
}
