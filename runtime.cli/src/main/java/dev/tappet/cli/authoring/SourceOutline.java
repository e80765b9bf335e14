package dev.tappet.cli.authoring;

import dev.tappet.api.text.TextEncoding;
import dev.tappet.core.plugins.Dependency;
import dev.tappet.core.plugins.Versions;
import dev.tappet.lang.syntax.Directive;
import dev.tappet.lang.syntax.Expr;
import dev.tappet.lang.syntax.Node;
import dev.tappet.lang.syntax.ParsedFile;
import dev.tappet.lang.syntax.Parser;
import dev.tappet.lang.syntax.SourceFile;
import java.util.ArrayList;
import java.util.List;

/**
 * What one file of AutoIt refers to.
 *
 * @param installed the literal sources of its calls of {@code FileInstall}
 */
public record SourceOutline(
        List<Directive.IncludeName> includes, List<Dependency> requires, List<String> installed, boolean includeOnce) {
    public static SourceOutline of(String name, byte[] source) {
        ParsedFile file = Parser.parse(SourceFile.of(name, TextEncoding.read(source)));
        SourceOutline outline = new SourceOutline(
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                file.directives().stream().anyMatch(directive -> directive.key().equals("INCLUDE-ONCE")));
        for (Directive directive : file.directives()) {
            Directive.IncludeName include = directive.includeName();
            Directive.Requirement requirement = directive.requirement();
            if (include != null) {
                outline.includes.add(include);
            } else if (requirement != null) {
                outline.requires.add(Dependency.onPlugin(requirement.plugin(), Versions.range(requirement.range())));
            }
        }
        for (Node node : file.script().nodes()) {
            if (node instanceof Expr.Call call
                    && call.name().equalsIgnoreCase("FileInstall")
                    && !call.arguments().isEmpty()
                    && call.arguments().get(0) instanceof Expr.Literal literal) {
                outline.installed.add(literal.value().toString());
            }
        }
        return outline;
    }
}
