package dev.tappet.lang.source;

import dev.tappet.api.io.ScriptPaths;
import dev.tappet.api.runtime.IncludeInfo;
import dev.tappet.api.runtime.PackedProgram;
import dev.tappet.api.runtime.PluginId;
import dev.tappet.api.runtime.PluginView;
import dev.tappet.api.runtime.Provided;
import dev.tappet.api.runtime.RunSettings;
import dev.tappet.api.text.Spelling;
import dev.tappet.lang.syntax.Directive.IncludeName;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Decides which file, or else which plugins, an {@code #include} means. */
final class IncludeSearch {
    private final RunSettings settings;
    private final PluginView plugins;

    IncludeSearch(RunSettings settings, PluginView plugins) {
        this.settings = settings;
        this.plugins = plugins;
    }

    /** What a plugin that has been required offers under this name, or under its last part. */
    List<Provided<IncludeInfo>> required(String name, @Nullable PluginSource library) {
        String path = name.replace('\\', '/');
        PluginId from = library == null ? null : library.plugin();
        List<Provided<IncludeInfo>> offers = plugins.requiredInclude(path, from);
        return offers.isEmpty() && path.contains("/") ? plugins.requiredInclude(lastPart(path), from) : offers;
    }

    /** What the plugins offer under this name. Source often reaches a library through a folder of its author's own. */
    List<Provided<IncludeInfo>> offers(String name, @Nullable PluginSource library) {
        String path = name.replace('\\', '/');
        List<Provided<IncludeInfo>> offers = plugins.include(path);
        boolean byFileName = library != null || settings.flags().contains(RunSettings.Flag.PREFER_PLUGINS);
        if (!offers.isEmpty() || !(byFileName || path.startsWith("../"))) {
            return offers;
        }
        // An example reaches up to its library, which is source.
        return plugins.include(lastPart(path)).stream()
                .filter(offer -> byFileName || !offer.info().source().isEmpty())
                .toList();
    }

    /**
     * The file to splice in, or {@code null} if the include is missing or is left to {@code offers}.
     *
     * @param near the folders of the including file and of the script
     */
    @Nullable
    Path file(IncludeName include, List<Path> near, List<Provided<IncludeInfo>> offers) {
        if (!offers.isEmpty() && settings.flags().contains(RunSettings.Flag.PREFER_PLUGINS)) {
            return null;
        }
        PackedProgram packed = settings.packed();
        if (packed != null && Origins.isAbsolute(include.name())) {
            return packed.copies().get(include.name());
        }
        List<Path> folders = new ArrayList<>(settings.includePath());
        if (!include.isLibrary()) {
            folders.addAll(0, near);
        } else if (!isStandard(offers)) {
            folders.addAll(near);
        }
        for (Path folder : folders) {
            Path file = ScriptPaths.resolve(settings.workingDirectory().resolve(folder), include.name());
            if (file != null && Files.isRegularFile(file)) {
                return file;
            }
        }
        return null;
    }

    /**
     * Whether the plugins have nothing of an include but the list of what it brings in, and its constants. For a file of
     * constants that is enough, except for AutoIt's own files, which also use its private ones.
     */
    static boolean isLacking(String name, List<Provided<IncludeInfo>> offers, boolean forAutoIt) {
        for (Provided<IncludeInfo> offer : offers) {
            if (offer.info().constants().isEmpty() || !offer.info().source().isEmpty()) {
                return false;
            }
        }
        return forAutoIt || offers.isEmpty() || !name.toLowerCase(Locale.ROOT).contains("constants");
    }

    String hintFor(String name) {
        String advice = plugins.adviceFor(name);
        if (advice != null) {
            return advice;
        }
        String nearest = Spelling.nearest(name, plugins.includeNames());
        return nearest != null
                ? "did you mean <" + nearest + ">?"
                : "put it beside the script, name its folder with --include, or install a plugin that provides it";
    }

    private static String lastPart(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    /** AutoIt finds its own includes, which come as a table, before a file of the same name beside the script. */
    private static boolean isStandard(List<Provided<IncludeInfo>> offers) {
        for (Provided<IncludeInfo> offer : offers) {
            if (!offer.info().constants().isEmpty()) {
                return true;
            }
        }
        return false;
    }
}
