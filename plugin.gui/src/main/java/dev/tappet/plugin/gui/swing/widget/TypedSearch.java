package dev.tappet.plugin.gui.swing.widget;

import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.util.function.Consumer;

/** The characters that the user types in quick succession, to find a row or an item by them. */
final class TypedSearch extends KeyAdapter {
    private static final int PATIENCE_MILLISECONDS = 1000;

    private final Consumer<String> search;
    private String typed = "";
    private long lastTyped;

    TypedSearch(Consumer<String> search) {
        this.search = search;
    }

    String text() {
        return System.currentTimeMillis() - lastTyped > PATIENCE_MILLISECONDS ? "" : typed;
    }

    @Override
    public void keyTyped(KeyEvent event) {
        char key = event.getKeyChar();
        if (!event.isAltDown() && !Character.isISOControl(key) && (key != ' ' || !text().isEmpty())) {
            typed = text() + key;
            lastTyped = System.currentTimeMillis();
            search.accept(typed);
        }
    }
}
