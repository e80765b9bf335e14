package dev.tappet.lang.source;

import dev.tappet.api.io.ScriptPaths;
import dev.tappet.api.runtime.PackedProgram;
import dev.tappet.api.runtime.PluginView;
import dev.tappet.api.runtime.RunSettings;
import dev.tappet.api.system.RegistryService;
import dev.tappet.api.system.SystemException;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The Include folder of an AutoIt that is installed on this Windows. It is looked for only when it is wanted. */
final class InstalledAutoIt {
    private static final List<String> KEYS =
            List.of("SOFTWARE\\WOW6432Node\\AutoIt v3\\AutoIt", "SOFTWARE\\AutoIt v3\\AutoIt");
    private static final List<String> PROGRAM_FOLDERS = List.of("ProgramFiles(x86)", "ProgramFiles");

    private final RunSettings settings;
    private final PluginView plugins;
    private boolean searched;
    private @Nullable Path folder;

    InstalledAutoIt(RunSettings settings, PluginView plugins) {
        this.settings = settings;
        this.plugins = plugins;
    }

    /** What a packed program calls its copy of such an include. */
    static String nameOfCopy(String include) {
        return "<" + include.toLowerCase(Locale.ROOT) + ">";
    }

    /** Its file of this name, or {@code null}. A packed program has only those that were packed. */
    @Nullable
    Path include(String name) {
        PackedProgram packed = settings.packed();
        if (packed != null) {
            return packed.copies().get(nameOfCopy(name));
        }
        Path found = folder();
        Path file = found == null ? null : ScriptPaths.resolve(found, name);
        return file != null && Files.isRegularFile(file) ? file : null;
    }

    @Nullable
    Path folder() {
        if (!searched && File.separatorChar == '\\') {
            searched = true;
            List<String> homes = registered();
            for (Map.Entry<String, String> variable : settings.environment().entrySet()) {
                if (PROGRAM_FOLDERS.stream().anyMatch(variable.getKey()::equalsIgnoreCase)) {
                    homes.add(variable.getValue() + "\\AutoIt3");
                }
            }
            folder = homes.stream()
                    .flatMap(home ->
                            Stream.ofNullable(ScriptPaths.resolve(settings.workingDirectory(), home + "\\Include")))
                    .filter(Files::isDirectory)
                    .findFirst()
                    .orElse(null);
        }
        return folder;
    }

    private List<String> registered() {
        List<String> homes = new ArrayList<>();
        RegistryService registry = plugins.service(RegistryService.class);
        if (registry == null) {
            return homes;
        }
        for (String path : KEYS) {
            try (RegistryService.OpenKey root = registry.connect("", RegistryService.Root.LOCAL_MACHINE);
                    RegistryService.OpenKey key = root.open(path, RegistryService.Use.READ)) {
                byte[] text = key.value("InstallDir").data().toByteArray();
                homes.add(new String(text, StandardCharsets.UTF_16LE).replace("\0", ""));
            } catch (SystemException e) {
                // It is not installed under this key.
            }
        }
        return homes;
    }
}
