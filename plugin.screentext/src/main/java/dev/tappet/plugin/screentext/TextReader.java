package dev.tappet.plugin.screentext;

import dev.tappet.api.RunState;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.ScriptError;
import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.Point;
import dev.tappet.api.picture.Bitmap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads pictures for one run. It remembers each run of text by its pixels, so a wait reads only what has changed. */
final class TextReader implements RunState {
    // What is read with little confidence at the first height is tried at the others too.
    private static final List<List<Integer>> HEIGHTS = List.of(List.of(30), List.of(22, 40));
    private static final double CONFIDENT = 0.85;
    private static final double JUNK = 0.2;
    private static final int ICON_SIZE = 16;
    private static final int MOST_RUNS = 5000;
    private static final int MOST_BLOTS = 60_000;
    private static final int MOST_REMEMBERED_BYTES = 32 << 20;

    private record Question(Strip strip, String language) {}

    private final Map<Question, List<Word>> known = new HashMap<>();
    private final Set<String> languages = new HashSet<>();

    /** The lines, from top to bottom, each with its words from left to right. */
    List<List<Word>> read(ScriptContext context, Bitmap picture, Point origin, String language) {
        if (known.keySet().stream()
                        .mapToLong(question -> question.strip.greys().capacity())
                        .sum()
                > MOST_REMEMBERED_BYTES) {
            known.clear();
        }
        List<Regions.Blot> blots = Regions.blotsIn(picture);
        List<Regions.Blot> runs = blots.size() > MOST_BLOTS ? blots : Runs.of(blots);
        if (runs.size() > MOST_RUNS) {
            throw new ScriptError(
                    "this picture has too many small shapes to be read as text", "read a smaller part of it");
        }
        Map<Regions.Blot, List<Word>> best = new HashMap<>();
        for (List<Integer> heights : HEIGHTS) {
            Map<Regions.Blot, List<Question>> open = runs.stream()
                    .filter(run -> !best.containsKey(run) || isInDoubt(run, best.getOrDefault(run, List.of())))
                    .collect(Collectors.toMap(
                            run -> run,
                            run -> heights.stream()
                                    .map(height -> new Question(Strip.of(picture, run, height), language))
                                    .toList(),
                            (one, same) -> one));
            answer(context, open.values().stream().flatMap(List::stream).toList(), language);
            open.forEach((run, questions) -> questions.forEach(question -> best.merge(
                    run,
                    wordsOf(question, run.box().relativeTo(Point.ZERO.minus(origin))),
                    (before, now) -> confidenceOf(now) > confidenceOf(before) ? now : before)));
        }
        return inLines(best.values().stream()
                .filter(words -> confidenceOf(words) >= JUNK)
                .toList());
    }

    /** The mean over the characters. */
    static double confidenceOf(List<Word> words) {
        return words.stream()
                        .mapToDouble(word -> word.confidence() * word.text().length())
                        .sum()
                / Math.max(
                        1, words.stream().mapToInt(word -> word.text().length()).sum());
    }

    @Override
    public boolean inUse() {
        return false;
    }

    @Override
    public void close() {
        known.clear();
    }

    private void answer(ScriptContext context, Collection<Question> questions, String language) {
        List<Strip> strips = questions.stream()
                .filter(question -> !known.containsKey(question))
                .map(Question::strip)
                .distinct()
                .collect(Collectors.toCollection(ArrayList::new));
        if (strips.isEmpty() && !languages.contains(language)) {
            // A missing engine must not pass for a screen without text.
            strips.add(Strip.of(new Bitmap(1, 1), new Regions.Blot(new Area(0, 0, 1, 1), 0), 1));
        }
        if (!strips.isEmpty()) {
            Iterator<List<Word>> answers =
                    new Tesseract(context).read(strips, language).iterator();
            strips.forEach(strip -> known.put(new Question(strip, language), answers.next()));
            languages.add(language);
        }
    }

    private List<Word> wordsOf(Question question, Area run) {
        return known.getOrDefault(question, List.of()).stream()
                .map(word -> word.at(question.strip.placeOf(word.box(), run)))
                .toList();
    }

    /** Icons and marks are not worth a second reading. */
    private static boolean isInDoubt(Regions.Blot run, List<Word> words) {
        return words.isEmpty()
                ? run.box().width() > run.box().height() || run.box().height() < ICON_SIZE
                : words.stream()
                        .anyMatch(word -> word.confidence() < CONFIDENT
                                && word.text().codePoints().anyMatch(Character::isLetterOrDigit));
    }

    private static List<List<Word>> inLines(List<List<Word>> runs) {
        List<List<Word>> lines = new ArrayList<>();
        for (List<Word> run : runs.stream()
                .sorted(Comparator.comparingInt(
                                (List<Word> run) -> run.get(0).box().centre().y())
                        .thenComparingInt(run -> run.get(0).box().x()))
                .toList()) {
            Area box = run.get(0).box();
            Area first =
                    lines.isEmpty() ? null : lines.get(lines.size() - 1).get(0).box();
            if (first == null || 2 * Runs.overlap(first, box) < Math.min(first.height(), box.height())) {
                lines.add(new ArrayList<>());
            }
            lines.get(lines.size() - 1).addAll(run);
        }
        lines.forEach(
                line -> line.sort(Comparator.comparingInt(word -> word.box().x())));
        return lines;
    }
}
