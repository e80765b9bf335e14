package dev.tappet.lang.check;

import dev.tappet.api.ScriptError;
import dev.tappet.api.io.ScriptPaths;
import dev.tappet.api.runtime.ScriptNeeds.Mention;
import dev.tappet.lang.source.Program;
import dev.tappet.lang.syntax.Directive;
import dev.tappet.lang.syntax.Expr;
import dev.tappet.lang.syntax.Node;
import dev.tappet.lang.syntax.Position;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the data files beside a script: those that it asks to have packed, and those that it only mentions. */
final class DataSurvey {
    private static final int LONGEST_PATH = 260;

    private final Path folder;
    private final List<Path> declared = new ArrayList<>();
    private final Map<Path, Mention> mentions = new LinkedHashMap<>();

    DataSurvey(Path script) {
        this.folder = script.resolveSibling("");
    }

    void study(Program program, Findings findings) {
        for (Directive directive : program.directives()) {
            if (directive.key().equals("TAPPET-DATA")) {
                String name = directive.argument().replaceAll("^[\"']|[\"']$", "");
                Path file = beside(name);
                if (file == null) {
                    findings.error(directive.position(), new ScriptError("cannot find " + name + " beside the script"));
                } else {
                    declared.add(file);
                }
            }
        }
        for (Node node : program.script().nodes()) {
            if (node instanceof Expr.Literal literal && literal.value() instanceof String text) {
                study(text, node.position());
            }
        }
    }

    List<Path> declared() {
        return declared;
    }

    List<Mention> mentions() {
        return List.copyOf(mentions.values());
    }

    /** A plain word counts only as a file, since it would name a folder by chance too often. */
    private void study(String text, Position at) {
        Path file = text.length() > LONGEST_PATH ? null : beside(text.replaceFirst("(?<=[\\\\/])[^\\\\/]*[*?].*", ""));
        if (file != null && (Files.isRegularFile(file) || text.contains("\\") || text.contains("/"))) {
            mentions.putIfAbsent(file, new Mention(file, at.file().name(), at.line(), at.column()));
        }
    }

    /** Scripts write {@code @ScriptDir & "\name"}, so a leading separator is not the root. */
    private @Nullable Path beside(String name) {
        Path found = ScriptPaths.resolve(folder, name.replaceFirst("^[\\\\/]+", ""));
        Path file = found == null ? null : found.normalize();
        return file != null && file.startsWith(folder) && !file.equals(folder) && Files.exists(file) ? file : null;
    }
}
