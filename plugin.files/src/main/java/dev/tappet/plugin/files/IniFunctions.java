package dev.tappet.plugin.files;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.osgi.service.component.annotations.Component;

/** INI files. Case does not matter in the names of sections and keys. */
@Component(service = FunctionLibrary.class)
public final class IniFunctions implements FunctionLibrary {
    @Builtin(name = "IniRead", doc = """
            Returns a key's value from an INI file as a string, without the space or one pair of quotes around it. \
            Returns the default, also as a string, if the file, section or key is missing.""")
    public String read(ScriptContext context, String file, String section, String key, String fallback) {
        String value = IniFiles.of(context).read(file).value(section, key);
        if (value != null) {
            return unquoted(value);
        }
        int end = fallback.length();
        while (end > 0 && fallback.charAt(end - 1) == ' ') {
            end--;
        }
        return unquoted(fallback.substring(0, end));
    }

    @Builtin(name = "IniReadSection", doc = """
            Returns a section of an INI file as an array: [0][0] is the number of keys, and each later row holds a \
            key and its value, quotes included. Sets @error to 1 if the section is missing or has no keys.""")
    public Object readSection(ScriptContext context, String file, String section) {
        List<Map.Entry<String, String>> entries =
                IniFiles.of(context).read(file).entries(section);
        if (entries.isEmpty()) {
            return context.fail(1, 1);
        }
        return ScriptArray.counted(
                entries.stream()
                        .map(entry -> List.<Object>of(entry.getKey(), entry.getValue()))
                        .toList(),
                2);
    }

    @Builtin(name = "IniReadSectionNames", doc = """
            Returns the names of an INI file's sections as an array, with their number in element 0. Sets @error to 1 \
            if the file is missing or has no sections.""")
    public Object readSectionNames(ScriptContext context, String file) {
        List<Object> names = new ArrayList<>(IniFiles.of(context).read(file).sectionNames());
        if (names.isEmpty()) {
            return context.fail(1, 1);
        }
        names.add(0, names.size());
        return ScriptArray.copyOf(names);
    }

    @Builtin(name = "IniWrite", doc = """
            Sets a key in an INI file, adding the key, the section or the file as needed. The rest of the file and its \
            encoding are kept; a new file is ANSI. A value has one line, and quotes protect the space around it. \
            Returns 1, or 0 if the file cannot be written.""")
    public int write(ScriptContext context, String file, String section, String key, String value) {
        if (hasLineBreak(section.trim()) || hasLineBreak(key.trim())) {
            return 0;
        }
        return edit(context, file, true, ini -> {
            if (IniDocument.isHeader(key + "=" + value)) {
                return false;
            }
            ini.put(section, key, contained(context, value, ini.lineEnd()));
            return true;
        });
    }

    @Builtin(name = "IniWriteSection", doc = """
            Replaces all the keys of a section in an INI file, adding the section or the file as needed. The data is \
            either key=value lines separated by @LF, or an array of two columns, read from the given row on. Returns \
            1, or 0 if the file cannot be written, with @error 1 if the data has neither form.""")
    public int writeSection(ScriptContext context, String file, String section, Object data, @Default("1") int row) {
        List<String> entries = new ArrayList<>();
        if (data instanceof ScriptArray table && table.dimensions() == 2 && table.bound(1) == 2) {
            for (int i = row < 0 ? 1 : row; i < table.bound(0); i++) {
                entries.add(Values.toText(table.get(i, 0)) + "=" + Values.toText(table.get(i, 1)));
            }
        } else if (data instanceof String text) {
            text.lines().filter(line -> line.indexOf('=') >= 0).forEach(entries::add);
        } else {
            return context.fail(1, 0);
        }
        if (hasLineBreak(section.trim()) || entries.stream().anyMatch(IniDocument::isHeader)) {
            return context.fail(1, 0);
        }
        return edit(context, file, true, ini -> {
            ini.putSection(
                    section,
                    entries.stream()
                            .map(entry -> contained(context, entry, ini.lineEnd()))
                            .toList());
            return true;
        });
    }

    @Builtin(name = "IniDelete", doc = """
            Deletes a key from an INI file, or the whole section if the key is left out or is Default. Returns 1, \
            also if there was nothing to delete, or 0 if the file is missing or cannot be written.""")
    public int delete(ScriptContext context, String file, String section, @Default("Default") Object key) {
        return edit(context, file, false, ini -> {
            if (key == Keyword.DEFAULT) {
                ini.removeSection(section);
            } else {
                ini.remove(section, Values.toText(key));
            }
            return true;
        });
    }

    @Builtin(name = "IniRenameSection", doc = """
            Renames a section of an INI file, which moves it to the end. Flag 1 replaces a section that already has \
            the new name; without it that gives 0 and @error 1. Returns 1, or 0 if the section is missing or has no \
            keys, or the file cannot be written.""")
    public int renameSection(
            ScriptContext context, String file, String section, String newName, @Default("0") int flag) {
        return edit(context, file, false, ini -> {
            if (ini.entries(section).isEmpty() || hasLineBreak(newName.trim())) {
                return false;
            } else if (flag != 1 && !ini.entries(newName).isEmpty()) {
                return context.fail(1, false);
            }
            ini.rename(section, newName);
            return true;
        });
    }

    private static int edit(ScriptContext context, String file, boolean create, Predicate<IniDocument> change) {
        return IniFiles.of(context).edit(file, create, change) ? 1 : 0;
    }

    /** Lines after the first become comments, so that they are neither lost nor taken for keys or sections. */
    private static String contained(ScriptContext context, String text, String lineEnd) {
        if (!hasLineBreak(text)) {
            return text;
        }
        String[] lines = text.split("\r\n|\r|\n", -1);
        for (int i = 1; i < lines.length; i++) {
            if (!lines[i].isBlank() && !lines[i].trim().startsWith(";")) {
                context.warnOnce("a value in an INI file has one line; the further lines were written as comments");
                lines[i] = ";" + lines[i];
            }
        }
        return String.join(lineEnd, lines);
    }

    private static boolean hasLineBreak(String text) {
        return text.indexOf('\n') >= 0 || text.indexOf('\r') >= 0;
    }

    private static String unquoted(String value) {
        int last = value.length() - 1;
        boolean quoted = last > 0 && value.charAt(0) == value.charAt(last) && "\"'".indexOf(value.charAt(0)) >= 0;
        return quoted ? value.substring(1, last) : value;
    }
}
