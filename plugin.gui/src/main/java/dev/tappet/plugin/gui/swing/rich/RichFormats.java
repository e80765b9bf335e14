package dev.tappet.plugin.gui.swing.rich;

import static dev.tappet.plugin.gui.form.RichMessages.CFE_BOLD;
import static dev.tappet.plugin.gui.form.RichMessages.SCF_ALL;
import static dev.tappet.plugin.gui.form.RichMessages.SCF_SELECTION;
import static dev.tappet.plugin.gui.form.RichMessages.SCF_WORD;

import dev.tappet.plugin.gui.form.States;
import dev.tappet.plugin.gui.form.TextFormat;
import dev.tappet.plugin.gui.form.TextFormat.Field;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javax.swing.text.Element;

/** The messages that read and change the formats of a rich edit's selection. */
final class RichFormats {
    private static final int TWIPS_A_POINT = 20;
    private static final int[] LARGE_SIZES = {28, 36, 48, 72, 80};

    private final RichPane pane;
    private final RichContent content;

    RichFormats(RichPane pane, RichContent content) {
        this.pane = pane;
        this.content = content;
    }

    TextFormat characters() {
        return pane.text.runs(pane.start(), pane.getSelectionEnd()).stream()
                .map(Run::characters)
                .reduce(TextFormat::sharedWith)
                .orElseGet(pane::typing);
    }

    TextFormat paragraphs() {
        return marks().mapToObj(pane.text::paragraphAt)
                .reduce(TextFormat::sharedWith)
                .orElseThrow();
    }

    /** {@code scope} has the {@code SCF_} flags. */
    void changeCharacters(int scope, TextFormat given) {
        TextFormat change = given.counts(Field.WEIGHT) && !given.counts(CFE_BOLD)
                ? given.withEffects(CFE_BOLD, given.get(Field.WEIGHT) > 400)
                : given.counts(CFE_BOLD) ? given.with(Field.WEIGHT, given.has(CFE_BOLD) ? 700 : 400) : given;
        changeCharacters(scope, format -> format.changedBy(change));
    }

    /** Adds points to each size, and rounds that up to one of the usual sizes. */
    void grow(int points) {
        changeCharacters(SCF_SELECTION, format -> {
            int size = Math.max(1, Math.min(1638, format.get(Field.HEIGHT) / TWIPS_A_POINT + points));
            int rounded = size <= 12
                    ? size
                    : size <= LARGE_SIZES[0]
                            ? size + size % 2
                            : IntStream.of(LARGE_SIZES)
                                    .filter(usual -> usual >= size)
                                    .findFirst()
                                    .orElse((size + 9) / 10 * 10);
            return format.with(Field.HEIGHT, rounded * TWIPS_A_POINT);
        });
    }

    void changeParagraphs(TextFormat change) {
        // The mask's top bit makes the indent one to add.
        boolean isRelative = change.counts(Integer.MIN_VALUE);
        pane.restyle(pane.start(), marks().max().orElseThrow() + 1, run -> {
            TextFormat format = run.paragraph().changedBy(change);
            int indent = run.paragraph().get(Field.START_INDENT) + change.get(Field.START_INDENT);
            return new Run(
                    run.text(),
                    run.characters(),
                    isRelative ? format.with(Field.START_INDENT, indent) : format,
                    run.picture());
        });
    }

    private void changeCharacters(int scope, UnaryOperator<TextFormat> change) {
        boolean toWords = States.has(scope, SCF_WORD);
        int start = toWords ? content.wordEdge(pane.start(), -1) : pane.start();
        int end = toWords ? content.wordEdge(pane.end(), 1) : pane.end();
        UnaryOperator<Run> each =
                run -> new Run(run.text(), change.apply(run.characters()), run.paragraph(), run.picture());
        if (scope == 0 || States.has(scope, SCF_ALL)) {
            // What still has the usual format follows that.
            TextFormat before = pane.usual;
            pane.usual = change.apply(before);
            pane.chosen = null;
            pane.text.restyle(
                    0,
                    pane.text.getLength() + 1,
                    run -> scope != 0 || run.characters().equals(before) ? each.apply(run) : run);
        } else if (start == end) {
            pane.chosen = change.apply(pane.typing());
        } else {
            pane.restyle(start, end, each);
        }
    }

    /** Where the marks of the selected paragraphs are. */
    private IntStream marks() {
        Element all = pane.text.getDefaultRootElement();
        return IntStream.rangeClosed(
                        all.getElementIndex(pane.start()), all.getElementIndex(Math.max(pane.start(), pane.end() - 1)))
                .map(i -> all.getElement(i).getEndOffset() - 1);
    }
}
