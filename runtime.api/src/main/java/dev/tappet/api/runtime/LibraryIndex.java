package dev.tappet.api.runtime;

import dev.tappet.api.Support.Level;
import dev.tappet.api.Support.Platform;
import dev.tappet.api.runtime.ParameterInfo.Presence;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * All that one library provides, as stored in its bundle under {@link #path}. The bundle's manifest has a capability
 * for each library, in the namespace {@link #NAMESPACE}, whose attributes {@code functions}, {@code includes} and
 * {@code options} list the same names.
 *
 * <p>The file is UTF-8: a header line with the format's version, then a row of tab-separated fields for each entry.
 * Rows of an unknown kind are skipped, so that new kinds need no new version. The rows {@code windows-only},
 * {@code need} and {@code gap} belong to the function or option before them.
 */
public record LibraryIndex(List<FunctionInfo> functions, List<IncludeInfo> includes, List<OptionInfo> options) {
    /** The capability's namespace, and the attribute that names the library: its class, if it has one. */
    public static final String NAMESPACE = "tappet.library";

    private static final String HEADER = "tappet-index\t1";
    private static final String PLAIN = "\\\t\n\r";
    private static final String ESCAPED = "\\tnr";
    private static final int FIRST_PARAMETER = 6;

    public LibraryIndex {
        functions = List.copyOf(functions);
        includes = List.copyOf(includes);
        options = List.copyOf(options);
    }

    /** Where in a bundle the index of a library is. */
    public static String path(String library) {
        return "META-INF/tappet/" + library + ".tsv";
    }

    /**
     * Reads what {@link #format} wrote.
     *
     * @throws IllegalArgumentException if the text is damaged or in a newer format
     */
    public static LibraryIndex parse(String text) {
        String[] lines = text.split("\n", -1);
        if (!lines[0].equals(HEADER)) {
            throw new IllegalArgumentException("its index is damaged, or in a newer format than this Tappet reads");
        }
        List<FunctionInfo> functions = new ArrayList<>();
        List<IncludeInfo> includes = new ArrayList<>();
        List<OptionInfo> options = new ArrayList<>();
        List<Need> needs = new ArrayList<>();
        List<Gap> gaps = new ArrayList<>();
        boolean windowsOnly = false;
        // From the end, so that what belongs to an entry is known when the entry is made.
        for (int i = lines.length - 1; i > 0; i--) {
            String[] row = lines[i].split("\t", -1);
            for (int j = 0; j < row.length; j++) {
                row[j] = unescape(row[j]);
            }
            try {
                switch (row[0]) {
                    case "function" -> {
                        functions.add(new FunctionInfo(
                                row[1], row[2], row[3], row[4], row[5], parameters(row), windowsOnly, needs, gaps));
                        windowsOnly = false;
                        needs.clear();
                        gaps.clear();
                    }
                    case "windows-only" -> windowsOnly = true;
                    case "need" -> needs.add(0, need(row));
                    case "gap" -> gaps.add(0, gap(row));
                    case "include" ->
                        includes.add(new IncludeInfo(row[1], List.of(row).subList(4, row.length), row[2], row[3]));
                    case "option" -> {
                        options.add(new OptionInfo(row[1], row[2], row[3], gaps));
                        gaps.clear();
                    }
                    default -> {}
                }
            } catch (IndexOutOfBoundsException | IllegalArgumentException e) {
                throw new IllegalArgumentException("line " + (i + 1) + " of its index is damaged", e);
            }
        }
        Collections.reverse(functions);
        Collections.reverse(includes);
        Collections.reverse(options);
        return new LibraryIndex(functions, includes, options);
    }

    public String format() {
        StringBuilder text = new StringBuilder(HEADER);
        for (FunctionInfo function : functions) {
            fields(text.append("\nfunction"), function.name(), function.include(), function.library());
            fields(text, function.method(), function.doc());
            for (ParameterInfo parameter : function.parameters()) {
                String value = parameter.defaultValue();
                fields(text, parameter.name(), parameter.presence().name(), parameter.byRef() ? "ByRef" : "");
                fields(text, value == null ? "" : "=" + value);
            }
            text.append(function.windowsOnly() ? "\nwindows-only" : "");
            for (Need need : function.needs()) {
                fields(text.append("\nneed"), need.kind().name(), need.name(), need.optional() ? "optional" : "");
            }
            gapRows(text, function.gaps());
        }
        for (IncludeInfo include : includes) {
            fields(text.append("\ninclude"), include.name(), include.source(), include.constants());
            fields(text, include.includes().toArray(new String[0]));
        }
        for (OptionInfo option : options) {
            fields(text.append("\noption"), option.name(), option.initial(), option.doc());
            gapRows(text, option.gaps());
        }
        return text.append('\n').toString();
    }

    /** The attributes of the library's capability, each as it is written in a manifest. */
    public List<String> capabilityAttributes() {
        List<String> attributes = new ArrayList<>();
        listAttribute(
                attributes,
                "functions",
                functions.stream().map(FunctionInfo::name).toList());
        listAttribute(
                attributes, "includes", includes.stream().map(IncludeInfo::name).toList());
        listAttribute(
                attributes, "options", options.stream().map(OptionInfo::name).toList());
        return attributes;
    }

    private static void listAttribute(List<String> attributes, String key, List<String> names) {
        if (!names.isEmpty()) {
            attributes.add(key + ":List<String>=\"" + String.join(",", names) + '"');
        }
    }

    // Enum.valueOf would use reflection, which start-up cannot afford.
    private static Need need(String[] row) {
        return new Need(row[1].equals("SERVICE") ? Need.Kind.SERVICE : Need.Kind.FUNCTION, row[2], !row[3].isEmpty());
    }

    private static Gap gap(String[] row) {
        Platform platform = row[1].equals("WINDOWS") ? Platform.WINDOWS : Platform.LINUX;
        return new Gap(platform, row[2].equals("NONE") ? Level.NONE : Level.PARTIAL, row[3]);
    }

    private static void gapRows(StringBuilder text, List<Gap> gaps) {
        for (Gap gap : gaps) {
            fields(text.append("\ngap"), gap.platform().name(), gap.level().name(), gap.lacks());
        }
    }

    private static List<ParameterInfo> parameters(String[] row) {
        List<ParameterInfo> parameters = new ArrayList<>();
        for (int i = FIRST_PARAMETER; i < row.length; i += 4) {
            String value = row[i + 3].isEmpty() ? null : row[i + 3].substring(1);
            parameters.add(new ParameterInfo(row[i], Presence.valueOf(row[i + 1]), !row[i + 2].isEmpty(), value));
        }
        return parameters;
    }

    private static void fields(StringBuilder text, String... fields) {
        for (String field : fields) {
            text.append('\t');
            for (int i = 0; i < field.length(); i++) {
                int special = PLAIN.indexOf(field.charAt(i));
                text.append(special < 0 ? "" : "\\").append(special < 0 ? field.charAt(i) : ESCAPED.charAt(special));
            }
        }
    }

    private static String unescape(String field) {
        if (field.indexOf('\\') < 0) {
            return field;
        }
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < field.length(); i++) {
            int special = field.charAt(i) == '\\' && i + 1 < field.length() ? ESCAPED.indexOf(field.charAt(++i)) : -1;
            text.append(special < 0 ? field.charAt(i) : PLAIN.charAt(special));
        }
        return text.toString();
    }
}
