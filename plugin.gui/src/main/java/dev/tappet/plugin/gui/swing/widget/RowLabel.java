package dev.tappet.plugin.gui.swing.widget;

import static dev.tappet.plugin.gui.form.ControlMessages.LVN_BEGINLABELEDITW;
import static dev.tappet.plugin.gui.form.ControlMessages.LVN_ENDLABELEDITW;
import static dev.tappet.plugin.gui.form.Messages.LVIF_PARAM;
import static dev.tappet.plugin.gui.form.Messages.LVIF_TEXT;

import java.util.List;

/** The first text of a row, while that is edited. */
record RowLabel(ListViewWidget view, Row row) implements LabelEditor.Label {
    @Override
    public String text() {
        return row.text(0);
    }

    @Override
    public void accept(String text) {
        row.setCell(0, text);
    }

    @Override
    public long ask(boolean starts, Object text) {
        return view.ask(
                starts ? LVN_BEGINLABELEDITW : LVN_ENDLABELEDITW,
                LVIF_TEXT | LVIF_PARAM,
                view.rows().indexOf(row),
                List.of(
                        0,
                        0,
                        0,
                        text,
                        text instanceof String given ? given.length() + 1 : 0,
                        row.image(0),
                        row.parameter()));
    }
}
