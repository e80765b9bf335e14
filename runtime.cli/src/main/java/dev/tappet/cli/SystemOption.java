package dev.tappet.cli;

import dev.tappet.api.Support.Platform;
import dev.tappet.api.runtime.RunSettings;
import dev.tappet.core.command.UsageException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that says on which system a script is to run. */
final class SystemOption {
    @Option(names = "--for", paramLabel = "SYSTEM", description = "Where it is to run, if not here: windows or linux.")
    @Nullable
    String name;

    boolean isGiven() {
        return name != null;
    }

    Platform platform() {
        return name == null
                ? Platform.current()
                : Stream.of(Platform.values())
                        .filter(platform -> platform.title().equalsIgnoreCase(name))
                        .findFirst()
                        .orElseThrow(() -> new UsageException("--for takes windows or linux, not " + name));
    }

    RunSettings applyTo(RunSettings settings) {
        return platform() == Platform.current() ? settings : settings.with(RunSettings.Flag.FOR_OTHER_SYSTEM);
    }
}
