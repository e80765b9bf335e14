package dev.tappet.lang.source;

import dev.tappet.api.ScriptError;
import dev.tappet.api.dialect.Dialect;
import dev.tappet.api.runtime.PluginView;
import dev.tappet.api.runtime.RunSettings;
import dev.tappet.lang.syntax.ParsedFile;
import dev.tappet.lang.syntax.Parser;
import dev.tappet.lang.syntax.Position;
import dev.tappet.lang.syntax.SourceFile;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Parses one file, after translating it if its name says that it is in a dialect. */
final class FileParser {
    private final RunSettings settings;
    private final PluginView plugins;
    private final Faults faults;
    private final Origins origins;
    private final @Nullable SourceCache cache;
    private @Nullable Translations translations;

    FileParser(RunSettings settings, PluginView plugins, Faults faults, Origins origins, @Nullable SourceCache cache) {
        this.cache = cache;
        this.settings = settings;
        this.plugins = plugins;
        this.faults = faults;
        this.origins = origins;
    }

    /** As {@link SourceFiles#read}. */
    SourceFile read(Path file, String identity, String name, Position blamed) {
        return cache == null ? SourceFiles.read(file, name, blamed) : cache.read(file, identity, name, blamed);
    }

    /** {@code blamed} is where it is reported that the file's dialect cannot be had. */
    ParsedFile parse(SourceFile source, Position blamed, boolean isMain) {
        Dialect dialect = dialectOf(source, plugins, blamed);
        if (dialect != null) {
            return translations().parse(dialect, source, isMain);
        }
        return cache == null ? Parser.parse(source) : cache.parse(source);
    }

    static @Nullable Dialect dialectOf(SourceFile file, PluginView plugins, Position blamed) {
        try {
            return plugins.dialect(file.fullName());
        } catch (ScriptError e) {
            throw new SyntaxError(blamed, e.getMessage(), e.hint());
        }
    }

    /** Made when the first file in a dialect is met, so that a plain run loads none of it. */
    private Translations translations() {
        if (translations == null) {
            translations = new Translations(settings, plugins, faults, origins);
        }
        return translations;
    }
}
