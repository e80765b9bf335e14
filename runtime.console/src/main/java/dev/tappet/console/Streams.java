package dev.tappet.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tappet.core.command.UsageException;
import dev.tappet.core.home.Problems;
import java.io.Closeable;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;

/** The three streams of one command, with the redirections and filters of its line. */
final class Streams implements AutoCloseable {
    private final Deque<Closeable> opened = new ArrayDeque<>();
    private InputStream in;
    private PrintStream out;
    private OutputStream err;

    /** It takes over the streams that it is given. If the line cannot be obeyed, it fails before it touches a file. */
    Streams(CommandLine line, Path folder, InputStream in, OutputStream out, OutputStream err) {
        this.in = in;
        this.out = new PrintStream(out, true, UTF_8);
        this.err = err;
        List.of(in, out, err).forEach(opened::push);
        try {
            List<Grep> filters = line.filters().stream().map(Grep::of).toList();
            if (filters.stream().anyMatch(grep -> !grep.files().isEmpty())) {
                throw new UsageException("after |, grep takes no file; put a pattern with spaces in quotes");
            }
            for (Map.Entry<String, String> file : line.files().entrySet()) {
                redirect(file.getKey(), file.getValue(), folder);
            }
            for (int i = filters.size() - 1; i >= 0; i--) {
                Grep grep = filters.get(i);
                PrintStream next = this.out;
                this.out = new PrintStream(keep(new LineOutput(lines -> grep.filter(lines, "", next))), true, UTF_8);
            }
            this.err = "&1".equals(line.files().get("2>")) ? this.out : this.err;
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    InputStream in() {
        return in;
    }

    PrintStream out() {
        return out;
    }

    OutputStream err() {
        return err;
    }

    @Override
    public void close() {
        while (!opened.isEmpty()) {
            try {
                opened.pop().close();
            } catch (IOException e) {
                throw Problems.cannot("close a command's file", e);
            }
        }
    }

    private void redirect(String operator, String name, Path folder) {
        try {
            if (operator.equals("<")) {
                in = keep(new FileInputStream(folder.resolve(name).toFile()));
            } else if (!name.equals("&1")) {
                OutputStream file =
                        keep(new FileOutputStream(folder.resolve(name).toFile(), operator.endsWith(">>")));
                out = operator.startsWith("2") ? out : new PrintStream(file, true, UTF_8);
                err = operator.startsWith("2") ? file : err;
            }
        } catch (IOException e) {
            throw Problems.cannot("open " + name, e);
        }
    }

    private <T extends Closeable> T keep(T stream) {
        opened.push(stream);
        return stream;
    }
}
