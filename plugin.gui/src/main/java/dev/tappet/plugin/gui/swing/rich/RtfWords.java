package dev.tappet.plugin.gui.swing.rich;

import dev.tappet.plugin.gui.form.TextFormat.Field;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The control words of RTF that stand for one effect, one field or one character. */
final class RtfWords {
    static final Map<String, Integer> CHARACTER_EFFECTS =
            bits("b i ul strike protect - scaps caps v outl shad embo impr disabled revised - sub super", 0);
    static final Map<String, Integer> PARAGRAPH_EFFECTS =
            bits("rtlpar keep keepn pagebb noline nowidctlpar - sbys", Short.SIZE);
    static final Map<String, Field> PARAGRAPH_FIELDS = new TreeMap<>(Map.of(
            "ri", Field.RIGHT_INDENT,
            "sb", Field.SPACE_BEFORE,
            "sa", Field.SPACE_AFTER,
            "shading", Field.SHADING_WEIGHT,
            "pnstart", Field.NUMBERING_START,
            "pnindent", Field.NUMBERING_TAB));
    /** Each of these is in the order of its field's values, from 1. */
    static final List<String> ALIGNMENTS = List.of("ql", "qr", "qc", "qj"),
            NUMBERINGS = List.of("pnlvlblt", "pndec", "pnlcltr", "pnucltr", "pnlcrm", "pnucrm"),
            TAB_KINDS = List.of("tqc", "tqr", "tqdec"),
            TAB_LEADERS = List.of("tldot", "tlhyph", "tlul", "tlth", "tleq");

    static final Map<String, String> CHARACTERS = Map.ofEntries(
            Map.entry("line", Run.LINE_BREAK),
            Map.entry("tab", "\t"),
            Map.entry("cell", "\t"),
            Map.entry("emdash", "\u2014"),
            Map.entry("endash", "\u2013"),
            Map.entry("emspace", "\u2003"),
            Map.entry("enspace", "\u2002"),
            Map.entry("bullet", "\u2022"),
            Map.entry("lquote", "\u2018"),
            Map.entry("rquote", "\u2019"),
            Map.entry("ldblquote", "\u201C"),
            Map.entry("rdblquote", "\u201D"),
            Map.entry("~", "\u00A0"),
            Map.entry("_", "\u2011"));

    private RtfWords() {}

    /** The code page of a font's character set, or 0 if it is the document's. */
    static int codePage(int charset) {
        return switch (charset) {
            case 128 -> 932;
            case 129 -> 949;
            case 134 -> 936;
            case 136 -> 950;
            case 161, 162 -> charset + 1092;
            case 163 -> 1258;
            case 177, 178 -> charset + 1078;
            case 186 -> 1257;
            case 204 -> 1251;
            case 222 -> 874;
            case 238 -> 1250;
            default -> 0;
        };
    }

    private static Map<String, Integer> bits(String words, int firstBit) {
        Map<String, Integer> bits = new LinkedHashMap<>();
        List<String> all = List.of(words.split(" ", -1));
        all.stream()
                .filter(word -> !word.equals("-"))
                .forEach(word -> bits.put(word, 1 << (firstBit + all.indexOf(word))));
        return Collections.unmodifiableMap(bits);
    }
}
