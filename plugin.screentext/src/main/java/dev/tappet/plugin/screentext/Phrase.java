package dev.tappet.plugin.screentext;

import dev.tappet.api.ScriptError;
import dev.tappet.api.desktop.Area;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * What is searched for. It matches whole words that follow each other on a line. Case, spaces and the punctuation around it do
 * not count, and neither do differences that a screen's font does not show, as between I and l.
 */
final class Phrase {
    private static final Pattern OUTER_PUNCTUATION = Pattern.compile("^(?![-+]\\d)[^\\p{L}\\p{N}]+|[^\\p{L}\\p{N}]+$");
    // In heights of the text. Words further apart belong to different things.
    private static final int WIDEST_GAP = 2;

    private final String wanted;

    Phrase(String text) {
        if (text.isBlank()) {
            throw new ScriptError("the text to search for is empty", "to read all that is there, use _TextSearch_Read");
        }
        wanted = folded(text);
    }

    /** In reading order. */
    List<Word> within(List<List<Word>> lines) {
        List<Word> hits = new ArrayList<>();
        for (List<Word> line : lines) {
            int start = 0;
            while (start < line.size()) {
                int end = endOfMatch(line, start);
                if (end > start) {
                    List<Word> words = line.subList(start, end);
                    hits.add(new Word(
                            textOf(words),
                            words.stream().map(Word::box).reduce(Runs::around).orElseThrow(),
                            TextReader.confidenceOf(words)));
                }
                start = Math.max(start + 1, end);
            }
        }
        return hits;
    }

    static String textOf(List<Word> words) {
        return words.stream().map(Word::text).collect(Collectors.joining(" "));
    }

    private int endOfMatch(List<Word> line, int start) {
        for (int end = start + 1; end <= line.size(); end++) {
            String read = folded(textOf(line.subList(start, end)));
            if (read.equals(wanted)) {
                // An icon before it may have been read as a mark.
                return start + 1 < end
                                && folded(textOf(line.subList(start + 1, end))).equals(wanted)
                        ? start
                        : end;
            }
            Area last = line.get(end - 1).box();
            if (read.length() > wanted.length()
                    || (end < line.size() && Runs.gap(last, line.get(end).box()) > WIDEST_GAP * last.height())) {
                break;
            }
        }
        return start;
    }

    private static String folded(String text) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKC)
                .replaceAll("\\s", "")
                .replaceAll("[‘’`´]", "'")
                .replaceAll("[“”„]", "\"")
                .replaceAll("[‐-―−]", "-");
        String inner = OUTER_PUNCTUATION.matcher(plain).replaceAll("");
        return (inner.isEmpty() ? plain : inner)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[i|]", "l")
                .replace('0', 'o');
    }
}
