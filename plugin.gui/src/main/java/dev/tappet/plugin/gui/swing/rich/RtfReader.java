package dev.tappet.plugin.gui.swing.rich;

import static dev.tappet.plugin.gui.form.RichMessages.CFE_LINK;
import static dev.tappet.plugin.gui.form.RichMessages.CFE_SUBSCRIPT;
import static dev.tappet.plugin.gui.form.RichMessages.CFE_SUPERSCRIPT;
import static dev.tappet.plugin.gui.form.RichMessages.CFE_UNDERLINE;

import dev.tappet.plugin.gui.form.CodePages;
import dev.tappet.plugin.gui.form.Numbering;
import dev.tappet.plugin.gui.form.TextFormat;
import dev.tappet.plugin.gui.form.TextFormat.Field;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads RTF. What it does not know it leaves out, as the format asks. A table's row becomes a line with tabs. */
final class RtfReader {
    private static final Pattern TOKEN = Pattern.compile(
            "\\\\([a-zA-Z]++)(-?\\d{1,9})?\\d*+ ?|\\\\'(\\p{XDigit}{2})|\\\\(.)|([{}])|([^\\\\{}\r\n\0]++)",
            Pattern.DOTALL);
    private static final Set<String> UNSEEN = Set.of(
            "info stylesheet header headerl headerr headerf footer footerl footerr footerf footnote pntext nonshppict listtable"
                    .split(" ", -1));
    /** Destinations that are read although they are marked as ones to skip if unknown. */
    private static final Set<String> KNOWN = Set.of("pn", "shppict", "fldinst");

    private static final Set<String> GATHERED = Set.of("fonttbl", "colortbl", "pict", "fldinst", "pntxta", "pntxtb");
    private static final String TEXT = "", SKIPPED = "*";

    /** What a group inherits from the one around it. */
    private record State(TextFormat characters, TextFormat paragraph, String destination, int font, int fallback) {}

    private final List<Run> runs = new ArrayList<>();
    private final Deque<State> outer = new ArrayDeque<>();
    private final Map<Integer, String> faces = new HashMap<>();
    private final Map<Integer, Integer> charsets = new HashMap<>();
    private final List<Integer> colours = new ArrayList<>();
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final StringBuilder pending = new StringBuilder();
    private final TextFormat usual;
    private final @Nullable Charset forced;
    private TextFormat characters;
    private TextFormat paragraph = TextFormat.PLAIN_PARAGRAPHS;
    private String destination = TEXT;
    private int font = -1;
    private int usualFont = -1;
    private int codePage;
    private int fallback = 1;
    private int toSkip;
    private int colour = -1;
    private int nextTab;
    private boolean isStarred;
    private boolean isLink;
    private boolean isInRow;
    private int pictureStart;

    private RtfReader(@Nullable Charset forced, TextFormat usual) {
        this.forced = forced;
        this.usual = usual;
        characters = usual;
    }

    static boolean isRtf(String text) {
        return text.startsWith("{\\rtf") || text.startsWith("{\\urtf");
    }

    /** {@code charset} overrides what the document says of its bytes. The last run is empty, and has the last format. */
    static List<Run> read(byte[] rtf, @Nullable Charset charset, TextFormat usual) {
        String source = new String(rtf, StandardCharsets.ISO_8859_1);
        RtfReader reader = new RtfReader(source.startsWith("{\\urtf") ? StandardCharsets.UTF_8 : charset, usual);
        Matcher token = TOKEN.matcher(source);
        for (int at = 0; at <= source.length() && token.find(at); ) {
            at = token.end();
            if ("}".equals(token.group(5)) && reader.outer.size() <= 1) {
                break;
            } else if ("bin".equals(token.group(1)) && token.group(2) != null) {
                at += Math.max(0, Integer.parseInt(token.group(2)));
            } else {
                reader.take(token, source);
            }
        }
        reader.flush();
        reader.runs.add(new Run("", reader.characters, reader.paragraph));
        return reader.runs;
    }

    private void take(Matcher token, String source) {
        if (token.group(5) != null) {
            flush();
            toSkip = 0;
            if (token.group(5).equals("{")) {
                outer.push(new State(characters, paragraph, destination, font, fallback));
            } else {
                close(source, token.start());
            }
        } else if (destination.equals(SKIPPED)) {
            return;
        } else if (token.group(1) != null) {
            pictureStart = token.group(1).equals("pict") ? token.start() : pictureStart;
            obey(token.group(1), token.group(2) == null ? 1 : Integer.parseInt(token.group(2)));
        } else if (token.group(3) != null) {
            add(Character.toString(Integer.parseInt(token.group(3), 16)));
        } else if (token.group(6) != null || "\\{}".contains(token.group(4))) {
            add(Objects.requireNonNullElse(token.group(6), token.group(4)));
        } else if (token.group(4).equals("*")) {
            isStarred = true;
        } else {
            obey(token.group(4).isBlank() ? "par" : token.group(4), 1);
        }
    }

    private void close(String source, int at) {
        State state = outer.pop();
        if (destination.equals("pict") && !state.destination.equals("pict")) {
            RtfPictures.read(source.substring(pictureStart, at))
                    .ifPresent(picture -> runs.add(new Run(" ", characters, paragraph, picture)));
        }
        // A list's numbering is described in a group, but holds for the paragraph around that.
        paragraph = destination.startsWith("pn") ? paragraph : state.paragraph;
        characters = state.characters;
        destination = state.destination;
        font = state.font;
        fallback = state.fallback;
    }

    private void add(String latin) {
        int skipped = Math.min(toSkip, latin.length());
        toSkip -= skipped;
        if (!destination.equals("pict")) {
            bytes.writeBytes(latin.substring(skipped).getBytes(StandardCharsets.ISO_8859_1));
        }
    }

    private void decode() {
        if (bytes.size() > 0) {
            int own = RtfWords.codePage(charsets.getOrDefault(font < 0 ? usualFont : font, 0));
            pending.append(bytes.toString(forced != null ? forced : CodePages.charset(own == 0 ? codePage : own)));
            bytes.reset();
        }
    }

    /** Hands the text so far to its destination. */
    private void flush() {
        decode();
        String text = pending.toString();
        pending.setLength(0);
        switch (text.isEmpty() ? SKIPPED : destination) {
            case TEXT -> append(new Run(text, inFont(), paragraph));
            case "fonttbl" -> faces.merge(font, text.replace(";", ""), String::concat);
            case "colortbl" ->
                text.chars().filter(c -> c == ';').forEach(end -> {
                    colours.add(colour);
                    colour = -1;
                });
            case "fldinst" -> isLink |= text.contains("HYPERLINK");
            case "pntxtb" ->
                setNumberingStyle(text.equals("(") ? Numbering.BRACKETS : paragraph.get(Field.NUMBERING_STYLE));
            case "pntxta" ->
                setNumberingStyle(
                        text.equals(".")
                                ? Numbering.PERIOD
                                : paragraph.get(Field.NUMBERING_STYLE) == Numbering.BRACKETS ? Numbering.BRACKETS : 0);
            default -> {}
        }
    }

    private void setNumberingStyle(int style) {
        paragraph = paragraph.with(Field.NUMBERING_STYLE, style);
    }

    private void append(Run run) {
        Run last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
        if (last != null
                && last.text().length() < 1000
                && last.saying(run.text()).equals(run)) {
            runs.set(runs.size() - 1, last.saying(last.text() + run.text()));
        } else {
            runs.add(run);
        }
    }

    private TextFormat inFont() {
        int number = font < 0 ? usualFont : font;
        String face = faces.get(number);
        return face == null
                ? characters
                : characters.withFace(face.strip()).with(Field.CHARSET, charsets.getOrDefault(number, 0));
    }

    private void obey(String word, int number) {
        if (word.equals("u") || RtfWords.CHARACTERS.containsKey(word)) {
            decode();
            pending.append(
                    RtfWords.CHARACTERS.getOrDefault(word, String.valueOf(number == '\r' ? '\n' : (char) number)));
            toSkip = word.equals("u") ? fallback : 0;
            return;
        }
        flush();
        if ((isStarred && !KNOWN.contains(word)) || UNSEEN.contains(word)) {
            destination = SKIPPED;
        } else if (GATHERED.contains(word) || word.equals("pn")) {
            destination = word;
            setNumberingStyle(word.equals("pn") ? Numbering.PLAIN : paragraph.get(Field.NUMBERING_STYLE));
        } else if (!changesCharacters(word, number) && !changesParagraph(word, number)) {
            switch (word) {
                case "par", "row", "page", "sect" -> pending.append('\n');
                case "ansicpg" -> codePage = number;
                case "deff" -> usualFont = number;
                case "uc" -> fallback = Math.max(0, number);
                case "fcharset" -> charsets.put(font, number);
                case "red" -> colour = Math.max(0, colour) | (number & 0xFF);
                case "green" -> colour = Math.max(0, colour) | (number & 0xFF) << Byte.SIZE;
                case "blue" -> colour = Math.max(0, colour) | (number & 0xFF) << Short.SIZE;
                case "field" -> isLink = false;
                default -> {}
            }
        }
        isStarred = false;
    }

    private boolean changesCharacters(String word, int number) {
        Integer effect = RtfWords.CHARACTER_EFFECTS.get(word.matches("ul(d|db|dash|w|th|wave)") ? "ul" : word);
        switch (word) {
            case "f" -> font = number;
            case "fs" -> characters = characters.with(Field.HEIGHT, Math.max(1, Math.min(number, 3276)) * 10);
            case "lang" -> characters = characters.with(Field.LOCALE, number);
            case "cf", "cb", "highlight", "chcbpat" ->
                characters = characters.withColour(
                        word.equals("cf") ? Field.COLOUR : Field.BACKGROUND,
                        number >= 0 && number < colours.size() ? colours.get(number) : -1);
            case "ulnone" -> characters = characters.withEffects(CFE_UNDERLINE, false);
            case "nosupersub" -> characters = characters.withEffects(CFE_SUBSCRIPT | CFE_SUPERSCRIPT, false);
            case "fldrslt" -> characters = characters.withEffects(CFE_LINK, isLink);
            case "plain" -> {
                characters = usual;
                font = -1;
            }
            default -> {
                characters = effect == null ? characters : characters.withEffects(effect, number != 0);
                return effect != null;
            }
        }
        return true;
    }

    private boolean changesParagraph(String word, int number) {
        TextFormat before = paragraph;
        int left = paragraph.get(Field.START_INDENT) + paragraph.get(Field.OFFSET);
        int spacing = paragraph.get(Field.LINE_SPACING);
        Field field = RtfWords.PARAGRAPH_FIELDS.get(word);
        Integer effect = RtfWords.PARAGRAPH_EFFECTS.get(word);
        nextTab |= (RtfWords.TAB_KINDS.indexOf(word) + 1) << 24 | (RtfWords.TAB_LEADERS.indexOf(word) + 1) << 28;
        paragraph = switch (word) {
            case "pard" -> TextFormat.PLAIN_PARAGRAPHS.withTabs(cellEdges());
            case "trowd" -> paragraph.withTabs();
            case "li" -> paragraph.with(Field.START_INDENT, number - paragraph.get(Field.OFFSET));
            case "fi" -> paragraph.with(Field.START_INDENT, left + number).with(Field.OFFSET, -number);
            case "sl" ->
                paragraph
                        .with(Field.LINE_SPACING, Math.abs(number))
                        .with(Field.SPACING_RULE, number == 0 ? 0 : number < 0 ? 4 : 3);
            case "slmult" ->
                number == 0 || spacing == 0
                        ? paragraph
                        : paragraph
                                .with(Field.LINE_SPACING, spacing / 12)
                                .with(
                                        Field.SPACING_RULE,
                                        spacing == 240 ? 0 : spacing == 360 ? 1 : spacing == 480 ? 2 : 5);
            case "tx", "cellx" -> {
                int tab = nextTab | (number & 0xFF_FFFF);
                nextTab = 0;
                yield paragraph.withTabs(IntStream.concat(IntStream.of(paragraph.tabs()), IntStream.of(tab))
                        .toArray());
            }
            default -> {
                if (RtfWords.ALIGNMENTS.contains(word)) {
                    yield paragraph.with(Field.ALIGNMENT, RtfWords.ALIGNMENTS.indexOf(word) + 1);
                } else if (RtfWords.NUMBERINGS.contains(word)) {
                    yield paragraph.with(Field.NUMBERING, RtfWords.NUMBERINGS.indexOf(word) + 1);
                }
                yield field != null
                        ? paragraph.with(field, number)
                        : effect != null ? paragraph.withEffects(effect, number != 0) : paragraph;
            }
        };
        isInRow = word.equals("trowd") || (isInRow && !word.equals("row"));
        return !paragraph.equals(before);
    }

    /** They outlast the formats of a row's cells. */
    private int[] cellEdges() {
        return isInRow ? paragraph.tabs() : new int[0];
    }
}
