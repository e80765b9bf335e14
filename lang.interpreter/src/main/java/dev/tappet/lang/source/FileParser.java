package dev.tappet.lang.source;

import dev.tappet.api.ScriptError;
import dev.tappet.api.dialect.Dialect;
import dev.tappet.api.runtime.PluginView;
import dev.tappet.api.runtime.RunSettings;
import dev.tappet.lang.syntax.ParsedFile;
import dev.tappet.lang.syntax.Parser;
import dev.tappet.lang.syntax.Position;
import dev.tappet.lang.syntax.SourceFile;
import org.jspecify.annotations.Nullable;

/** Parses one file, after translating it if its name says that it is in a dialect. */
final class FileParser {
    private final RunSettings settings;
    private final PluginView plugins;
    private final Faults faults;
    private final Origins origins;
    private @Nullable Translations translations;

    FileParser(RunSettings settings, PluginView plugins, Faults faults, Origins origins) {
        this.settings = settings;
        this.plugins = plugins;
        this.faults = faults;
        this.origins = origins;
    }

    /** {@code blamed} is where it is reported that the file's dialect cannot be had. */
    ParsedFile parse(SourceFile source, Position blamed, boolean isMain) {
        Dialect dialect = dialectOf(source, plugins, blamed);
        return dialect == null ? Parser.parse(source) : translations().parse(dialect, source, isMain);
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
