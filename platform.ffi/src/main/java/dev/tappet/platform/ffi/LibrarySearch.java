package dev.tappet.platform.ffi;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.io.ScriptPaths;
import dev.tappet.api.memory.NativeCode;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the library that a script means by the name of a DLL. */
final class LibrarySearch {
    private static final boolean WINDOWS = File.separatorChar == '\\';

    /** A loaded library, with the functions that have been looked up in it. */
    static final class Library implements NativeCode.Library {
        private final NativeLibrary loaded;
        private final Map<String, Long> addresses = new HashMap<>();

        private Library(NativeLibrary loaded) {
            this.loaded = loaded;
        }

        /** AutoIt also tries the name of its ANSI version. */
        @Override
        public long function(String name) {
            Long address = addresses.get(name);
            if (address == null) {
                address = lookUp(name);
                address = address == 0 && WINDOWS ? lookUp(name + "A") : address;
                addresses.put(name, address);
            }
            return address;
        }

        private long lookUp(String name) {
            try {
                return Pointer.nativeValue(loaded.getFunction(name));
            } catch (UnsatisfiedLinkError e) {
                return 0;
            }
        }
    }

    private final ScriptContext context;

    LibrarySearch(ScriptContext context) {
        this.context = context;
    }

    @Nullable
    Library load(String name) {
        String path = name.replace('\\', '/');
        String folder = path.substring(0, path.lastIndexOf('/') + 1);
        String file = path.substring(folder.length());
        String stem = file.replaceFirst("(?i)\\.dll$", "");
        if (stem.isEmpty()) {
            return null;
        }
        List<String> spellings = WINDOWS || file.contains(".so")
                ? List.of(file, stem + ".dll")
                : List.of(stem + ".so", System.mapLibraryName(stem), file);
        List<Path> files = existing(folder, spellings);
        for (Path found : files) {
            Library library = tryToLoad(found.toString());
            if (library != null) {
                return library;
            }
        }
        Library library = folder.isEmpty() ? installed(installedName(file, stem)) : null;
        if (library == null && !files.isEmpty()) {
            context.warnOnce(files.get(0) + " is no library for this system, or needs one that is missing");
        }
        return library;
    }

    /** JNA adds ".dll" to a bare name, unless that ends in it, ".drv" or ".ocx" in small letters. */
    private static String installedName(String file, String stem) {
        if (WINDOWS) {
            Path inSystem = Path.of(System.getenv("SystemRoot") + "\\System32");
            Path found = file.matches("(?i)[^.]*|.*\\.(dll|drv|ocx)") ? null : ScriptPaths.resolve(inSystem, file);
            return found == null || !Files.isRegularFile(found) ? file.toLowerCase(Locale.ROOT) : found.toString();
        }
        return file.contains(".so") ? file : stem;
    }

    /** Beside the script first, as Windows looks beside the program. */
    private List<Path> existing(String folder, List<String> spellings) {
        List<Path> files = new ArrayList<>();
        for (String spelling : spellings) {
            Path beside = folder.isEmpty()
                    ? context.resolve(context.script().resolveSibling(spelling).toString())
                    : null;
            for (Path file : new @Nullable Path[] {beside, context.resolve(folder + spelling)}) {
                if (file != null && Files.isRegularFile(file)) {
                    files.add(file);
                }
            }
        }
        return files;
    }

    private static @Nullable Library installed(String name) {
        Library library = tryToLoad(name);
        boolean hasPrefix = name.startsWith("lib") && !name.contains(".");
        return library == null && hasPrefix ? tryToLoad(name.substring("lib".length())) : library;
    }

    private static @Nullable Library tryToLoad(String name) {
        try {
            return new Library(NativeLibrary.getInstance(name));
        } catch (UnsatisfiedLinkError | IllegalArgumentException e) {
            return null;
        }
    }
}
