package dev.tappet.plys;

import dev.tappet.api.dialect.Line;
import dev.tappet.api.dialect.Place;
import dev.tappet.api.dialect.Source;
import dev.tappet.api.dialect.TranslationError;
import dev.tappet.api.dialect.Translator;
import dev.tappet.api.dialect.Workspace;
import dev.tappet.dialect.Lifter;
import dev.tappet.dialect.NameSupply;
import dev.tappet.dialect.Routine;
import dev.tappet.dialect.Statement;
import dev.tappet.dialect.TreeReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The Plys files of one program. All that a file reaches are read with it, since each may need the others' names. */
final class Modules implements Translator {
    private static final int LONGEST_CHAIN = 200;
    private static final Pattern INCLUDE = Pattern.compile("(?i)#include\\s*(?:([\"'])(.*?)\\1|<).*");
    private static final Pattern IMPORT = Pattern.compile("(?i)#import\\b.*");
    private static final Pattern IMPORT_PARTS =
            Pattern.compile("(?i)#import\\s*([\"'])(.+?)\\1\\s*(?:as\\s+(\\w+)|(noprefix))?\\s*(?:;.*)?");

    private final Workspace workspace;
    private final NameSupply names = new NameSupply("__");
    private final NameSupply prefixes = new NameSupply("_");
    private final Map<Source, Module> modules = new LinkedHashMap<>();
    private final Map<Module, List<Line>> translations = new HashMap<>();
    private final Map<String, Routine> functions = new HashMap<>();
    private final Set<Source> imported = new HashSet<>();

    /** The files being read, outermost first, each with whether it was imported. */
    private final Map<Source, Boolean> chain = new LinkedHashMap<>();

    private boolean hasOtherLanguages;

    Modules(Workspace workspace) {
        this.workspace = workspace;
    }

    @Override
    public List<Line> translate(Source file, boolean isMain) {
        hasOtherLanguages |= !isMain && !modules.containsKey(file);
        Module known = modules.get(file);
        return translations.computeIfAbsent(known == null ? loadWithAllItReaches(file) : known, this::lift);
    }

    private List<Line> lift(Module module) {
        Place start = module.topLevel().place();
        List<Statement> body = module.topLevel().body();
        if (module.has(Feature.SYNONYMS)) {
            body.add(0, Statement.directive(start, "#include <StringConstants.au3>"));
            body.add(0, Statement.directive(start, "#include <Array.au3>"));
        }
        if (imported.contains(module.source())) {
            body.add(0, Statement.directive(start, "#include-once"));
        }
        return Lifter.lift(module.topLevel(), functions, names, workspace);
    }

    /** The root and its includes keep their names, so that {@code Call} and {@code Eval} find them. */
    private Module loadWithAllItReaches(Source file) {
        Set<Source> earlier = Set.copyOf(modules.keySet());
        try {
            Module root = load(file, false);
            List<Module> added = new ArrayList<>(modules.values()).subList(earlier.size(), modules.size());
            Set<Module> exposed = root.withIncludes();
            for (Module module : added) {
                if (!exposed.contains(module)) {
                    module.hideNames(
                            prefixes.fresh(Module.prefixOf(module.source().file())) + "__");
                }
            }
            for (Module module : added) {
                Visibility visible = new Visibility(module, modules.values(), hasOtherLanguages, workspace);
                Expressions.rewriteAll(module, visible, names);
                functions.putAll(module.topLevel().definitions());
            }
            return root;
        } catch (TranslationError e) {
            // At a prompt the program goes on, and must not meet a module that is half read.
            modules.keySet().retainAll(earlier);
            chain.clear();
            throw e;
        }
    }

    private Module load(Source file, boolean isImport) {
        Module known = modules.get(file);
        if (known != null) {
            return known;
        }
        List<Statement> statements = new TreeReader(file).statements();
        Module module = new Module(file, Feature.takeFrom(statements, workspace));
        modules.put(file, module);
        Outline.fill(module, module.has(Feature.INDENTATION) ? Blocks.closed(statements) : statements);
        chain.put(file, isImport);
        List<Statement> body = new ArrayList<>(module.topLevel().body());
        module.topLevel().body().clear();
        for (Statement statement : body) {
            if (module.has(Feature.IMPORTS)
                    && IMPORT.matcher(statement.directive()).matches()) {
                addImport(module, statement);
            } else {
                followInclude(module, statement);
                module.topLevel().body().add(statement);
            }
        }
        chain.remove(file);
        return module;
    }

    private void followInclude(Module module, Statement statement) {
        Matcher include = INCLUDE.matcher(statement.directive());
        if (include.matches()) {
            Path file = include.group(2) == null ? null : workspace.find(include.group(2), module.source());
            if (file != null && isPlys(file)) {
                module.include(follow(workspace.read(file, statement.place()), false, statement.place()));
            } else {
                hasOtherLanguages = true;
            }
        }
    }

    private void addImport(Module module, Statement statement) {
        Place place = statement.place();
        Matcher parts = IMPORT_PARTS.matcher(statement.directive());
        if (!parts.matches()) {
            throw new TranslationError(
                    place, "#import takes a file name in quotes, and then perhaps \"as NAME\" or \"noprefix\"");
        }
        String name = parts.group(2);
        Path file = workspace.find(name, module.source());
        if (file == null) {
            boolean lacksSuffix = workspace.find(name + Plys.SUFFIX, module.source()) != null;
            throw new TranslationError(
                    place,
                    "cannot find the import " + name,
                    lacksSuffix
                            ? "did you mean " + name + Plys.SUFFIX + "?"
                            : "its path is relative to the folder of "
                                    + module.source().name());
        }
        Source source = workspace.read(file, place);
        Module other = isPlys(file) ? follow(source, true, place) : null;
        hasOtherLanguages |= other == null;
        String prefix = parts.group(4) != null ? "" : Objects.requireNonNullElse(parts.group(3), Module.prefixOf(file));
        for (Module.Import earlier : module.imports()) {
            if (!prefix.isEmpty()
                    && earlier.prefix().equalsIgnoreCase(prefix)
                    && !Objects.equals(earlier.module(), other)) {
                throw new TranslationError(
                        place, "another import already has the prefix " + prefix, "rename this one with: as NAME");
            }
        }
        module.imports().add(new Module.Import(other, prefix));
        if (imported.add(source) || other != null) {
            module.topLevel()
                    .body()
                    .add(Statement.directive(place, "#include " + parts.group(1) + name + parts.group(1)));
        }
    }

    private Module follow(Source file, boolean isImport, Place place) {
        List<Source> open = new ArrayList<>(chain.keySet());
        int again = open.indexOf(file);
        if (again >= 0 && (isImport || open.stream().skip(again + 1).anyMatch(chain::get))) {
            throw new TranslationError(
                    place,
                    "circular import: "
                            + open.stream().skip(again).map(Source::name).collect(Collectors.joining(" -> "))
                            + " -> " + file.name(),
                    "move what both need into a module of its own");
        } else if (open.size() == LONGEST_CHAIN) {
            throw new TranslationError(place, "imports nest more than " + LONGEST_CHAIN + " deep");
        }
        return load(file, isImport);
    }

    private static boolean isPlys(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(Plys.SUFFIX);
    }
}
