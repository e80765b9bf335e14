package dev.tappet.plugin.gui.swing.widget;

import dev.tappet.plugin.gui.look.Ui;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;
import javax.swing.undo.CompoundEdit;
import javax.swing.undo.UndoManager;
import org.jspecify.annotations.Nullable;

/** What every text field has in Windows and none in Swing: undo, and a context menu. */
final class TextEditing {
    private final UndoManager history = new UndoManager();
    private final Runnable onUndo;
    private boolean recording;
    private @Nullable CompoundEdit group;

    TextEditing(JTextComponent field, Runnable onUndo) {
        this.onUndo = onUndo;
        field.getDocument().addUndoableEditListener(event -> {
            if (group != null) {
                group.addEdit(event.getEdit());
            } else if (recording) {
                history.addEdit(event.getEdit());
            } else {
                forget();
            }
        });
        Ui.bind(field, "control Z", this::undo);
        field.addMouseListener(Ui.onPress(event -> {
            if (SwingUtilities.isRightMouseButton(event) && field.isEnabled()) {
                field.requestFocusInWindow();
                menu(field).show(field, event.getX(), event.getY());
            }
        }));
    }

    /** Whether the changes to come can be undone. A script's are not kept, or a log would be held twice. */
    void record(boolean on) {
        recording = on;
    }

    /** Makes a change that is undone in one step, even if it is a script's. */
    void asOneStep(Runnable change) {
        CompoundEdit edits = new CompoundEdit();
        group = edits;
        try {
            change.run();
        } finally {
            group = null;
        }
        edits.end();
        if (edits.isSignificant()) {
            history.addEdit(edits);
        }
    }

    boolean canUndo() {
        return history.canUndo();
    }

    void undo() {
        if (canUndo()) {
            history.undo();
            onUndo.run();
        }
    }

    void forget() {
        history.discardAllEdits();
    }

    private JPopupMenu menu(JTextComponent field) {
        boolean selected = field.getSelectionStart() != field.getSelectionEnd();
        JPopupMenu menu = new JPopupMenu();
        add(menu, "Undo", canUndo(), this::undo);
        menu.addSeparator();
        add(menu, "Cut", selected && field.isEditable(), field::cut);
        add(menu, "Copy", selected, field::copy);
        add(menu, "Paste", field.isEditable(), field::paste);
        menu.addSeparator();
        add(menu, "Select all", true, field::selectAll);
        return menu;
    }

    private static void add(JPopupMenu menu, String text, boolean enabled, Runnable action) {
        JMenuItem item = menu.add(text);
        item.setEnabled(enabled);
        item.addActionListener(event -> action.run());
    }
}
