package dev.tappet.plugin.gui.swing.rich;

import static dev.tappet.plugin.gui.form.RichMessages.CFE_SUBSCRIPT;

import dev.tappet.plugin.gui.form.Numbering;
import dev.tappet.plugin.gui.form.TextFormat;
import dev.tappet.plugin.gui.form.TextFormat.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes RTF, in ASCII. */
final class RtfWriter {
    private final StringBuilder body = new StringBuilder();
    private final List<String> fonts = new ArrayList<>();
    private final List<Integer> colours = new ArrayList<>(List.of(-1));
    private TextFormat characters = TextFormat.PLAIN_CHARACTERS;
    private @Nullable TextFormat paragraph;

    private RtfWriter() {}

    /** No run has a paragraph's mark but at its end. */
    static String write(List<Run> runs) {
        RtfWriter writer = new RtfWriter();
        for (int start = 0, end = 0; end < runs.size(); end++) {
            if (runs.get(end).text().endsWith("\n") || end == runs.size() - 1) {
                writer.begin(runs.get(end).paragraph());
                runs.subList(start, end + 1).forEach(writer::add);
                start = end + 1;
            }
        }
        StringBuilder rtf = new StringBuilder("{\\rtf1\\ansi\\ansicpg1252\\uc1\\deff0{\\fonttbl");
        IntStream.range(0, writer.fonts.size()).forEach(i -> rtf.append("{\\f" + i + writer.fonts.get(i) + ";}"));
        rtf.append("}\r\n{\\colortbl ;");
        writer.colours.stream()
                .skip(1)
                .forEach(c -> rtf.append(
                        "\\red" + (c & 0xFF) + "\\green" + (c >> 8 & 0xFF) + "\\blue" + (c >> 16 & 0xFF) + ";"));
        return rtf.append("}\r\n").append(writer.body).append("}\r\n").toString();
    }

    private void begin(TextFormat format) {
        if (format.equals(paragraph)) {
            return;
        }
        paragraph = format;
        body.append("\\pard");
        int kind = format.get(Field.NUMBERING);
        if (kind > 0 && kind <= RtfWords.NUMBERINGS.size()) {
            String around = Numbering.label(format.with(Field.NUMBERING, Numbering.ARABIC), 1);
            body.append(kind == Numbering.BULLET ? "{\\*\\pn" : "{\\*\\pn\\pnlvlbody");
            word(RtfWords.NUMBERINGS, kind);
            fields(format, true);
            body.append(
                    kind == Numbering.BULLET
                            ? "{\\pntxtb\\'B7}}"
                            : "{\\pntxtb " + around.replace("1", "}{\\pntxta ") + "}}");
        }
        word(RtfWords.ALIGNMENTS, format.get(Field.ALIGNMENT) == 1 ? 0 : format.get(Field.ALIGNMENT));
        word("fi", -format.get(Field.OFFSET));
        word("li", format.get(Field.START_INDENT) + format.get(Field.OFFSET));
        fields(format, false);
        int rule = format.get(Field.SPACING_RULE);
        int spacing = format.get(Field.LINE_SPACING);
        word(
                "sl",
                rule == 0
                        ? 0
                        : rule <= 2 ? 240 + 120 * rule : rule == 3 ? spacing : rule == 4 ? -spacing : 12 * spacing);
        word("slmult", rule == 1 || rule == 2 || rule == 5 ? 1 : 0);
        RtfWords.PARAGRAPH_EFFECTS.forEach((word, effect) -> body.append(format.has(effect) ? "\\" + word : ""));
        for (int tab : format.tabs()) {
            word(RtfWords.TAB_KINDS, tab >> 24 & 0xF);
            word(RtfWords.TAB_LEADERS, tab >>> 28);
            word("tx", tab & 0xFF_FFFF);
        }
        // A space ends a control word, but after a group it would be text.
        body.append(body.charAt(body.length() - 1) == '}' ? "" : " ");
    }

    private void fields(TextFormat format, boolean ofNumbering) {
        RtfWords.PARAGRAPH_FIELDS.forEach(
                (word, field) -> word(word, word.startsWith("pn") == ofNumbering ? format.get(field) : 0));
    }

    private void add(Run run) {
        TextFormat format = run.characters();
        int before = body.length();
        RtfWords.CHARACTER_EFFECTS.forEach((word, effect) -> {
            if (characters.has(effect) && !format.has(effect)) {
                body.append(
                        effect >= CFE_SUBSCRIPT ? "\\nosupersub" : word.equals("ul") ? "\\ulnone" : "\\" + word + "0");
            }
        });
        RtfWords.CHARACTER_EFFECTS.forEach(
                (word, effect) -> body.append(format.has(effect) && !characters.has(effect) ? "\\" + word : ""));
        change("cf", format, each -> indexIn(colours, each.colour(Field.COLOUR)));
        change("highlight", format, each -> indexIn(colours, each.colour(Field.BACKGROUND)));
        change(
                "f",
                format,
                each -> each.face().isEmpty()
                        ? -1
                        : indexIn(fonts, "\\fnil\\fcharset" + each.get(Field.CHARSET) + " " + escaped(each.face())));
        change("fs", format, each -> each.get(Field.HEIGHT) / 10);
        characters = format;
        body.append(body.length() > before ? " " : "")
                .append(
                        run.picture() == null
                                ? escaped(run.text())
                                : "{" + run.picture().source() + "}");
    }

    private void change(String word, TextFormat format, ToIntFunction<TextFormat> number) {
        int now = number.applyAsInt(format);
        if (now != number.applyAsInt(characters) && now >= 0) {
            body.append('\\').append(word).append(now);
        }
    }

    private void word(String word, int number) {
        body.append(number == 0 ? "" : "\\" + word + number);
    }

    private void word(List<String> words, int fromOne) {
        body.append(fromOne < 1 || fromOne > words.size() ? "" : "\\" + words.get(fromOne - 1));
    }

    private static <T> int indexIn(List<T> table, T entry) {
        if (!table.contains(entry)) {
            table.add(entry);
        }
        return table.indexOf(entry);
    }

    private static String escaped(String text) {
        StringBuilder rtf = new StringBuilder();
        text.chars()
                .forEach(c -> rtf.append(
                        switch (c) {
                            case '\n' -> "\\par\r\n";
                            case '\t' -> "\\tab ";
                            case 0xB -> "\\line ";
                            case '\\', '{', '}' -> "\\" + (char) c;
                            default -> c < ' ' || c > '~' ? "\\u" + (short) c + "?" : Character.toString(c);
                        }));
        return rtf.toString();
    }
}
