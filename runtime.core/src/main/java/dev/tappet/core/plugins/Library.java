package dev.tappet.core.plugins;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tappet.api.ScriptError;
import dev.tappet.api.runtime.FunctionInfo;
import dev.tappet.api.runtime.IncludeInfo;
import dev.tappet.api.runtime.LibraryIndex;
import dev.tappet.api.runtime.OptionInfo;
import dev.tappet.api.text.Spelling;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.osgi.resource.Capability;

/** One library of a plugin. The manifest gives its names, and its index is read when one of them is looked up. */
public final class Library {
    private final PluginJar jar;
    private final Capability capability;
    private volatile @Nullable Entries entries;

    /** The kinds of name, each with the capability attribute that lists them. */
    public enum Kind {
        FUNCTION("functions"),
        INCLUDE("includes"),
        OPTION("options");

        private final String attribute;

        Kind(String attribute) {
            this.attribute = attribute;
        }

        public List<String> namesIn(Capability library) {
            return Requirements.strings(library, attribute);
        }
    }

    private record Entries(
            Map<String, FunctionInfo> functions, Map<String, IncludeInfo> includes, Map<String, OptionInfo> options) {}

    Library(PluginJar jar, Capability capability) {
        this.jar = jar;
        this.capability = capability;
    }

    static String key(String name) {
        return Spelling.key(name);
    }

    public PluginJar jar() {
        return jar;
    }

    public List<String> names(Kind kind) {
        return kind.namesIn(capability);
    }

    /** A name that the manifest lists but the index lacks counts, so that looking it up reports the damage. */
    boolean has(Kind kind, String name) {
        Map<String, ?> indexed = switch (kind) {
            case FUNCTION -> entries().functions();
            case INCLUDE -> entries().includes();
            case OPTION -> entries().options();
        };
        return indexed.containsKey(key(name)) || names(kind).stream().anyMatch(name::equalsIgnoreCase);
    }

    FunctionInfo function(String name) {
        return indexed(entries().functions(), name);
    }

    IncludeInfo include(String name) {
        return indexed(entries().includes(), name);
    }

    OptionInfo option(String name) {
        return indexed(entries().options(), name);
    }

    private <T> T indexed(Map<String, T> byName, String name) {
        T entry = byName.get(key(name));
        if (entry == null) {
            throw damaged("its index lacks " + name);
        }
        return entry;
    }

    private Entries entries() {
        Entries read = entries;
        if (read == null) {
            LibraryIndex index = readIndex();
            read = new Entries(new HashMap<>(), new HashMap<>(), new HashMap<>());
            for (FunctionInfo function : index.functions()) {
                read.functions().putIfAbsent(key(function.name()), function);
            }
            for (IncludeInfo include : index.includes()) {
                read.includes().put(key(include.name()), include);
            }
            for (OptionInfo option : index.options()) {
                read.options().put(key(option.name()), option);
            }
            entries = read;
        }
        return read;
    }

    private LibraryIndex readIndex() {
        String path = LibraryIndex.path(Requirements.text(capability, LibraryIndex.NAMESPACE));
        byte[] index = jar.read(path);
        if (index == null) {
            throw damaged("its index " + path + " is missing");
        }
        try {
            return LibraryIndex.parse(new String(index, UTF_8));
        } catch (IllegalArgumentException e) {
            throw damaged(String.valueOf(e.getMessage()));
        }
    }

    private ScriptError damaged(String cause) {
        return new ScriptError("plugin " + jar + " cannot be used: " + cause);
    }
}
