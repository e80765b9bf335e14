package dev.tappet.itest.structure;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tappet.api.runtime.FunctionInfo;
import dev.tappet.api.runtime.LibraryIndex;
import dev.tappet.itest.harness.Tappet;
import dev.tappet.launcher.spi.Folders;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The installation's jars, and what their indexes say. */
public final class Bundled {
    public static final Path API = Tappet.INSTALLATION.resolve("system/runtime.api.jar");

    private Bundled() {}

    public static List<Path> plugins() {
        return Folders.list(Tappet.INSTALLATION.resolve("plugins"), ".jar");
    }

    /** Every function, macro and class of every plugin. */
    public static List<FunctionInfo> functions() {
        return plugins().stream().flatMap(jar -> functions(jar).stream()).toList();
    }

    public static List<FunctionInfo> functions(Path jar) {
        List<FunctionInfo> functions = new ArrayList<>();
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : zip.stream().toList()) {
                if (entry.getName().matches("META-INF/tappet/.*\\.tsv")) {
                    String index = new String(zip.getInputStream(entry).readAllBytes(), UTF_8);
                    functions.addAll(LibraryIndex.parse(index).functions());
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return functions;
    }
}
