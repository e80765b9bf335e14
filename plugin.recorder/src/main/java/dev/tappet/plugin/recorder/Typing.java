package dev.tappet.plugin.recorder;

import dev.tappet.api.desktop.Control;
import dev.tappet.api.desktop.InputEvent;
import dev.tappet.api.desktop.Key;
import dev.tappet.api.desktop.NamedKey;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Gathers keys into one {@code Send}, and keeps passwords out of it. Text is judged a piece at a time, from one key or click
 * that may move the focus to the next. In doubt it is taken for a password.
 */
final class Typing {
    private static final Set<Key> EDITING =
            Set.of(NamedKey.BACKSPACE, NamedKey.DELETE, NamedKey.LEFT, NamedKey.RIGHT, NamedKey.HOME, NamedKey.END);

    private final Eyes eyes;
    private final Script script;
    private final BooleanSupplier isBehind;
    private final List<String> keys = new ArrayList<>();
    private @Nullable Look window;
    private Piece piece = new Piece();

    /** Characters that were typed in a row, and what was seen meanwhile. */
    private static final class Piece {
        final List<String> characters = new ArrayList<>();

        @Nullable
        String password;

        boolean wentToField;
        boolean wasSeenInTime;
        int shown;
    }

    Typing(Eyes eyes, Script script, BooleanSupplier isBehind) {
        this.eyes = eyes;
        this.script = script;
        this.isBehind = isBehind;
    }

    static boolean mayMoveFocus(InputEvent.KeyChange key) {
        return key.text().isEmpty() && !EDITING.contains(key.key());
    }

    void take(InputEvent.KeyChange key, Optional<Look> active) {
        if (window == null
                ? active.isPresent()
                : active.filter(look -> !look.isOf(window)).isPresent()) {
            finish();
        }
        if (keys.isEmpty() && piece.characters.isEmpty()) {
            window = active.orElse(null);
            active.ifPresent(look -> script.typeInto(
                    look, () -> focusedIn(eyes.controlsOf(look.window())).map(Control::handle)));
        }
        if (!key.text().isEmpty()) {
            piece.characters.add(key.text());
            inspect(false);
        } else if (key.key() == NamedKey.BACKSPACE && key.modifiers().isEmpty() && !piece.characters.isEmpty()) {
            piece.characters.remove(piece.characters.size() - 1);
        } else if (piece.password == null || mayMoveFocus(key)) {
            endPiece();
            keys.add(SendSyntax.of(key));
        }
    }

    /** Programs show what is typed a moment later. */
    void settle() {
        if (!piece.characters.isEmpty()) {
            inspect(false);
        }
    }

    void finish() {
        endPiece();
        flush();
    }

    private void inspect(boolean everyField) {
        if (window == null || window.parts().isEmpty() || piece.password != null) {
            return;
        }
        List<Control> controls = eyes.controlsOf(window.window());
        Optional<Control> focused = focusedIn(controls);
        // A later key may have moved the focus on, into a password field or out of one.
        if (!everyField && !controls.isEmpty() && !isBehind.getAsBoolean()) {
            piece.wasSeenInTime = focused.isPresent() || controls.stream().noneMatch(Control::isPassword);
            piece.wentToField |= focused.filter(control -> Look.Kind.of(control) == Look.Kind.FIELD)
                    .isPresent();
            piece.password = focused.filter(Control::isPassword)
                    .map(control -> Eyes.ifPossible(control::name).orElse(""))
                    .orElse(null);
        }
        String typed = lettersOf(String.join("", piece.characters));
        for (Control field : everyField ? controls : focused.stream().toList()) {
            if (!field.isPassword()
                    && Look.Kind.of(field) == Look.Kind.FIELD
                    && Eyes.ifPossible(() -> lettersOf(field.text()).contains(typed))
                            .orElse(false)) {
                piece.shown = Math.max(piece.shown, piece.characters.size());
            }
        }
    }

    private void endPiece() {
        if (!piece.characters.isEmpty()) {
            inspect(true);
            boolean isClosed = window == null || window.parts().isEmpty();
            // A field that does not show what it is given, as a terminal that asks for a password, counts as one.
            boolean isHidden = !isClosed
                    && 2 * piece.shown < piece.characters.size()
                    && (piece.wentToField || !piece.wasSeenInTime);
            if (piece.password != null || isHidden) {
                flush();
                script.sendSecret(window, Objects.requireNonNullElseGet(piece.password, this::nameOfOnlyPassword));
            } else {
                piece.characters.stream().map(SendSyntax::ofText).forEach(keys::add);
                if (isClosed) {
                    script.warnOfUnseenFields(window);
                }
            }
        }
        piece = new Piece();
    }

    private String nameOfOnlyPassword() {
        List<Control> fields = window == null
                ? List.of()
                : window.parts().stream()
                        .map(Look.Part::control)
                        .filter(control -> Eyes.ifPossible(control::isPassword).orElse(false))
                        .toList();
        return fields.size() == 1 ? Eyes.ifPossible(fields.get(0)::name).orElse("") : "";
    }

    private void flush() {
        if (!keys.isEmpty()) {
            script.add("Send", SendSyntax.joined(keys));
            keys.clear();
        }
    }

    private static Optional<Control> focusedIn(List<Control> controls) {
        return controls.stream()
                .filter(control -> Eyes.ifPossible(control::isFocused).orElse(false))
                .reduce((outer, inner) -> outer.isPassword() ? outer : inner);
    }

    /** A field may put what it is given into form. Text without letters or digits has to be there as it is. */
    private static String lettersOf(String text) {
        String letters = text.replaceAll("[^\\p{L}\\p{N}]", "").toLowerCase(Locale.ROOT);
        return letters.isEmpty() ? text : letters;
    }
}
