package dev.tappet.plys;

import dev.tappet.api.dialect.Workspace;
import dev.tappet.dialect.Token;
import dev.tappet.plys.Module.Import;
import dev.tappet.plys.Module.Member;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which names of the program one module can use, and what they are called in the translation. */
final class Visibility {
    private final Module module;
    private final Collection<Module> program;
    private final boolean hasOtherLanguages;
    private final Workspace workspace;
    private final Set<Module> family;
    private final Map<String, Import> byPrefix = new HashMap<>();
    private final Set<Module> unprefixed = new LinkedHashSet<>();

    /** {@code hasOtherLanguages} tells whether a file that Plys does not read may define any name. */
    Visibility(Module module, Collection<Module> program, boolean hasOtherLanguages, Workspace workspace) {
        this.module = module;
        this.program = program;
        this.hasOtherLanguages = hasOtherLanguages;
        this.workspace = workspace;
        this.family = module.family();
        for (Import written : module.imports()) {
            byPrefix.put(Token.key(written.prefix()), written);
        }
        for (Import written : module.imports()) {
            Module imported = written.module();
            for (Module relative : imported == null ? Set.<Module>of() : imported.family()) {
                if (written.prefix().isEmpty()) {
                    unprefixed.add(relative);
                } else if (!relative.equals(imported)) {
                    String prefix = Module.prefixOf(relative.source().file());
                    byPrefix.putIfAbsent(Token.key(prefix), new Import(relative, prefix));
                }
            }
        }
    }

    boolean isPrefix(Token word) {
        return byPrefix.containsKey(word.key());
    }

    boolean isFunction(Token word) {
        return find(word.text()) != null;
    }

    /** A word that names a function, perhaps one that no module has. */
    Token function(Token word) {
        Member visible = find(word.text());
        if (visible != null) {
            return word.become(Token.Kind.WORD, visible.translated());
        }
        for (Module other : program) {
            if (other.member(word.text()) != null
                    && workspace.function(word.text()) == null
                    && !(hasOtherLanguages && other.hidesNames())) {
                return word.failing(outOfReach(word, other));
            }
        }
        return word;
    }

    /** A word or a variable that names a variable. */
    Token variable(Token token) {
        String name = "$" + token.name();
        Member visible = find(name);
        if (visible != null) {
            return token.become(Token.Kind.VARIABLE, "$" + visible.translated());
        }
        // The main file's names are not hidden, so a module's namesakes must be.
        boolean clashes = program.stream().anyMatch(other -> !other.hidesNames() && other.member(name) != null);
        return token.become(Token.Kind.VARIABLE, clashes ? "$" + module.translated(token.name()) : name);
    }

    /** {@code prefix:name}. */
    Token qualified(Token prefix, Token name, boolean isCalled) {
        boolean isWord = name.is(Token.Kind.WORD);
        Import found = byPrefix.get(prefix.key());
        if (found == null) {
            return prefix.failing("no module is imported here as " + prefix.text());
        }
        Module owner = found.module();
        if (owner == null) {
            return isWord && isCalled
                    ? prefix.become(Token.Kind.WORD, name.text())
                    : prefix.become(Token.Kind.VARIABLE, "$" + name.name());
        }
        Member function = isWord ? owner.member(name.text()) : null;
        Member variable = owner.member("$" + name.name());
        Member member = function != null && (isCalled || variable == null) ? function : variable;
        if (member == null) {
            return prefix.failing(owner.source().name() + " has no function or variable named " + name.name());
        } else if (!member.isPublic()) {
            return prefix.failing(isPrivate(member));
        }
        return Objects.equals(member, function) && (isCalled || variable == null)
                ? prefix.become(Token.Kind.WORD, member.translated())
                : prefix.become(Token.Kind.VERBATIM, "$" + member.translated());
    }

    private @Nullable Member find(String name) {
        for (Module relative : family) {
            Member member = relative.member(name);
            if (member != null) {
                return member;
            }
        }
        for (Module imported : unprefixed) {
            Member member = imported.member(name);
            if (member != null && member.isPublic()) {
                return member;
            }
        }
        return null;
    }

    private String outOfReach(Token word, Module owner) {
        Member member = Objects.requireNonNull(owner.member(word.text()));
        if (!member.isPublic()) {
            return isPrivate(member);
        }
        String advice = byPrefix.values().stream()
                .filter(written -> owner.equals(written.module()))
                .map(written -> "; write " + written.prefix() + ":" + word.text())
                .findFirst()
                .orElse(", which this file does not import");
        return word.text() + " belongs to " + owner.source().name() + advice;
    }

    private static String isPrivate(Member member) {
        return member.name() + " is private to " + member.owner().source().name()
                + "; a * after its name there makes it public";
    }
}
