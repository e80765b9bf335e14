package dev.tappet.platform.freedesktop.atspi;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tappet.api.desktop.Control;
import dev.tappet.api.desktop.Key;
import dev.tappet.api.desktop.NamedKey;
import dev.tappet.api.desktop.RefusedException;
import dev.tappet.api.value.Values;
import dev.tappet.platform.freedesktop.Waits;
import dev.tappet.platform.freedesktop.dbus.Reply;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.LongStream;

/** A text or number field, or a slider. */
record Field(Site site, Accessible object) {
    private static final Pattern NUMBER = Pattern.compile("\\s*[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?\\s*");

    /** Returns whether it took the text. Like a person's, that may have been shortened or put into form. */
    boolean set(String text) {
        int role = object.role();
        if (role == Roles.SLIDER) {
            return setNumber(Values.toDouble(text));
        }
        if (role == Roles.SPIN_BUTTON) {
            // Its text is only a picture of its value, which is what the program reads. Swing and LibreOffice, which
            // offer no way to change that text, pass on only a number that was typed.
            boolean takesValue = object.has("Value")
                    && object.has("EditableText")
                    && !site.toolkit().isBrowser();
            return (takesValue && NUMBER.matcher(text).matches())
                    ? setNumber(Double.parseDouble(text.strip()))
                    : new Field(site, editor()).type(text, true);
        }
        if (!object.is(States.EDITABLE)) {
            return false;
        }
        if (site.toolkit().isBrowser() || !object.has("EditableText")) {
            return type(text, false);
        }
        if (site.toolkit() == Toolkit.SWING) {
            // A formatted field hands its value over only as it loses the focus.
            site.focus(object);
        }
        String before = object.contents();
        return object.call("EditableText", "SetTextContents", text).isTrue() && took(text, before);
    }

    boolean replaceSelection(String text) {
        if (!object.is(States.EDITABLE) && object.role() != Roles.SPIN_BUTTON) {
            return false;
        }
        if (site.toolkit().isBrowser() || object.role() == Roles.SPIN_BUTTON) {
            return site.focus(object) && site.press(keysFor(text));
        }
        Control.Span selected = selectedCodePoints();
        if (selected.end() > selected.start()) {
            object.call("EditableText", "DeleteText", selected.start(), selected.end());
        }
        // Qt counts characters, and the others bytes.
        int length = site.toolkit() == Toolkit.QT ? text.length() : text.getBytes(UTF_8).length;
        boolean isInserted = object.call("EditableText", "InsertText", selected.start(), text, length)
                .isTrue();
        object.call("Text", "SetCaretOffset", selected.start() + text.codePointCount(0, text.length()));
        return isInserted;
    }

    Control.Span selection() {
        String text = object.contents();
        IntUnaryOperator toUnits = offset ->
                text.offsetByCodePoints(0, Math.max(0, Math.min(offset, text.codePointCount(0, text.length()))));
        Control.Span points = selectedCodePoints();
        return new Control.Span(toUnits.applyAsInt(points.start()), toUnits.applyAsInt(points.end()));
    }

    /** The text field within a number field, where that is a part of its own. */
    Accessible editor() {
        return object.find(inner -> Roles.isField(inner.role()), 2).findFirst().orElse(object);
    }

    private boolean setNumber(double wanted) {
        double least = object.property("Value", "MinimumValue").real(0);
        double most = object.property("Value", "MaximumValue").real(0);
        if (least < most && (wanted < least || wanted > most)) {
            throw new RefusedException("this control takes numbers from " + Values.toText(least) + " to "
                    + Values.toText(most) + ", so it is left as it was");
        }
        double before = object.value();
        // It may round the number to its own steps.
        return Outcome.reach(
                () -> object.value() == wanted || object.value() != before,
                () -> site.toolkit() == Toolkit.SWING ? stepTo(wanted) : object.setValue(wanted));
    }

    /** Swing's slider takes no value, but steps of one. */
    private boolean stepTo(double wanted) {
        long steps = Math.round(wanted - object.value());
        return LongStream.range(0, Math.abs(steps))
                        .allMatch(step -> object.perform(steps > 0 ? "increment" : "decrement"))
                && Waits.until(() -> object.value() == Math.round(wanted));
    }

    private boolean type(String text, boolean leaves) {
        if (!site.focus(object)) {
            return false;
        }
        String before = object.contents();
        boolean hasLines = object.is(States.MULTI_LINE);
        // Enter would send the form, and Tab would leave the field.
        String typed = (hasLines ? text.replace("\r\n", "\n") : text.replaceAll("\\R", " ")).replace('\t', ' ');
        site.pressWithControl(new Key.Symbol('a'));
        site.press(typed.isEmpty() ? new Key[] {NamedKey.BACKSPACE} : keysFor(typed));
        if (leaves) {
            site.press(NamedKey.TAB);
            Waits.until(() -> !object.is(States.FOCUSED));
        }
        return took(typed, before);
    }

    private boolean took(String text, String before) {
        boolean isMasked = object.role() == Roles.PASSWORD_TEXT;
        // Of a password at most the length can be read, and of some not even that.
        return Waits.until(() -> {
                    String now = object.contents();
                    // A page shows each key in turn, so there another text may be one that is not yet complete.
                    return now.equals(text)
                            || (site.toolkit().isBrowser()
                                    ? (isMasked && now.length() == text.length())
                                    : (isMasked || !now.equals(before) || isSameNumber(now, text)));
                })
                || !object.contents().equals(before);
    }

    private Control.Span selectedCodePoints() {
        if (object.call("Text", "GetNSelections").isTrue()) {
            Reply range = object.call("Text", "GetSelection", 0);
            return new Control.Span(
                    Math.min(range.number(0), range.number(1)), Math.max(range.number(0), range.number(1)));
        }
        int caret = object.property("Text", "CaretOffset").number(0);
        return new Control.Span(caret, caret);
    }

    private static boolean isSameNumber(String shown, String text) {
        return NUMBER.matcher(text).matches() && Values.toDouble(shown.replace(",", "")) == Double.parseDouble(text);
    }

    private static Key[] keysFor(String text) {
        return text.codePoints()
                .filter(point -> point == '\n' || !Character.isISOControl(point))
                .<Key>mapToObj(point -> point == '\n' ? NamedKey.ENTER : new Key.Symbol(point))
                .toArray(Key[]::new);
    }
}
