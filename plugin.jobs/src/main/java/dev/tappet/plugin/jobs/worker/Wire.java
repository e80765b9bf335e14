package dev.tappet.plugin.jobs.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What a worker and its runner say to each other, in lists of texts.
 *
 * <p>The worker writes to the runner's standard input: first a mark, and then each request. A script prints to the runner's
 * own streams, so that a crash loses nothing. When it has ended, the runner prints the mark on both, and on standard
 * output an {@link Ending}. It does the same once it has started, with {@link #VERSION} as the exit code.
 */
final class Wire {
    static final int VERSION = 1;

    /** A {@link Task} follows. */
    static final int RUN = 'R';

    static final int STOP = 'S';

    private Wire() {}

    /**
     * A script to run.
     *
     * @param screenshot where to save one if it fails, or empty
     */
    record Task(
            String script,
            String screenshot,
            boolean preferPlugins,
            List<String> arguments,
            List<String> includePath,
            Map<String, String> variables,
            Map<String, String> copies) {
        Path folder() {
            return Path.of(script).resolveSibling("");
        }

        void write(DataOutputStream out) throws IOException {
            writeList(out, List.of(script, screenshot, String.valueOf(preferPlugins)));
            writeList(out, arguments);
            writeList(out, includePath);
            writeMap(out, variables);
            writeMap(out, copies);
        }

        static Task read(DataInputStream in) throws IOException {
            List<String> head = readList(in);
            boolean preferPlugins = Boolean.parseBoolean(head.get(2));
            return new Task(
                    head.get(0), head.get(1), preferPlugins, readList(in), readList(in), readMap(in), readMap(in));
        }
    }

    /**
     * How a script ended, and where.
     *
     * @param error empty unless that was a fatal one
     */
    record Ending(int exitCode, String error, String file, int line) {
        void write(DataOutputStream out) throws IOException {
            writeList(out, List.of(String.valueOf(exitCode), error, file, String.valueOf(line)));
        }

        static Ending read(DataInputStream in) throws IOException {
            List<String> texts = readList(in);
            return new Ending(
                    Integer.parseInt(texts.get(0)), texts.get(1), texts.get(2), Integer.parseInt(texts.get(3)));
        }
    }

    private static void writeList(DataOutputStream out, List<String> texts) throws IOException {
        out.writeInt(texts.size());
        for (String text : texts) {
            byte[] bytes = text.getBytes(UTF_8);
            out.writeInt(bytes.length);
            out.write(bytes);
        }
    }

    private static List<String> readList(DataInputStream in) throws IOException {
        List<String> texts = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            texts.add(new String(in.readNBytes(in.readInt()), UTF_8));
        }
        return texts;
    }

    private static void writeMap(DataOutputStream out, Map<String, String> map) throws IOException {
        writeList(out, List.copyOf(map.keySet()));
        writeList(out, List.copyOf(map.values()));
    }

    private static Map<String, String> readMap(DataInputStream in) throws IOException {
        List<String> keys = readList(in);
        List<String> values = readList(in);
        Map<String, String> map = new HashMap<>();
        for (int i = 0; i < keys.size(); i++) {
            map.put(keys.get(i), values.get(i));
        }
        return map;
    }
}
