package dev.tappet.cli;

import dev.tappet.api.command.Invocation;
import dev.tappet.api.runtime.Diagnostic;
import dev.tappet.api.runtime.RunSettings;
import dev.tappet.cli.authoring.PackManifest;
import dev.tappet.cli.authoring.Packer;
import dev.tappet.core.command.RunOptions;
import dev.tappet.core.plugins.Plugins;
import dev.tappet.core.plugins.RunView;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code plugin pack}: packs a folder, and says what it took and what it left out. */
final class PluginPacking {
    private final Plugins plugins;
    private final Invocation invocation;

    PluginPacking(Plugins plugins, Invocation invocation) {
        this.plugins = plugins;
        this.invocation = invocation;
    }

    void pack(Path folder, PackManifest manifest, @Nullable Path output) {
        Packer packer = new Packer(plugins, invocation.workingDirectory().resolve(folder), manifest);
        Path jar = output == null ? Path.of(packer.fileName()) : output;
        Packer.Packed packed = packer.pack(
                invocation.workingDirectory().resolve(jar),
                warning -> invocation.err().println("tappet: warning: " + warning));
        warnOfFaults(folder, packed);
        Table table = new Table();
        packed.sources().forEach(name -> table.add("", "include", name));
        packed.data().forEach(name -> table.add("", "data", name));
        packed.leftOut().forEach((name, reason) -> table.add("", "left out", name + " (" + reason + ")"));
        packed.dependencies().forEach(dependency -> table.add("", "needs", dependency));
        table.print(invocation.out());
        invocation
                .out()
                .println("Packed " + jar + " (includes: " + packed.sources().size() + ", functions: "
                        + packed.index().functions().size() + ")");
    }

    /** AutoIt minds most faults only when their line runs, so a library that has some may well be in use. */
    private void warnOfFaults(Path folder, Packer.Packed packed) {
        RunSettings settings = RunOptions.settings(invocation, invocation.in(), List.of(), false);
        try (RunView view = plugins.open()) {
            for (String source : packed.sources()) {
                view.engine().checkSyntax(folder.resolve(source), settings, view).stream()
                        .filter(Diagnostic::isError)
                        .forEach(fault -> invocation.err().println(fault.asWarning()));
            }
        }
    }
}
