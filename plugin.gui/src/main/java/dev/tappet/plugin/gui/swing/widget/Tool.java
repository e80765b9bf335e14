package dev.tappet.plugin.gui.swing.widget;

import static dev.tappet.plugin.gui.form.ControlMessages.TBIF_COMMAND;
import static dev.tappet.plugin.gui.form.ControlMessages.TBIF_IMAGE;
import static dev.tappet.plugin.gui.form.ControlMessages.TBIF_LPARAM;
import static dev.tappet.plugin.gui.form.ControlMessages.TBIF_SIZE;
import static dev.tappet.plugin.gui.form.ControlMessages.TBIF_STATE;
import static dev.tappet.plugin.gui.form.ControlMessages.TBIF_STYLE;
import static dev.tappet.plugin.gui.form.ControlMessages.TBIF_TEXT;

import dev.tappet.api.gui.Message;
import dev.tappet.api.gui.Structure;
import dev.tappet.plugin.gui.form.States;
import org.jspecify.annotations.Nullable;

/** A button of a toolbar, or a gap. */
final class Tool {
    int id;
    int image;
    int state;
    int style;
    int width;
    long parameter;
    /** An index into the toolbar's texts, which counts unless it has its own. */
    int textIndex;

    @Nullable
    String text;

    /** What the script has last given as its tip. */
    String tip = "";

    /** From a {@code TBBUTTON}, as eight numbers. */
    Tool(int[] fields) {
        image = fields[0];
        id = fields[1];
        state = fields[2] & 0xFF;
        style = fields[2] >> Byte.SIZE & 0xFF;
        parameter = Integer.toUnsignedLong(fields[4]) | (long) fields[5] << Integer.SIZE;
        textIndex = fields[6];
    }

    int[] fields() {
        return new int[] {
            image, id, state | style << Byte.SIZE, 0, (int) parameter, (int) (parameter >> Integer.SIZE), textIndex, 0
        };
    }

    boolean is(int flag) {
        return States.has(state, flag);
    }

    boolean has(int flag) {
        return States.has(style, flag);
    }

    void mark(int flag, boolean on) {
        state = on ? state | flag : state & ~flag;
    }

    /** Takes what a {@code TBBUTTONINFOW} has. Its field {@code looks} is the state, the style and the width. */
    void take(Structure info) {
        int looks = info.getInt("looks");
        id = info.has("dwMask", TBIF_COMMAND) ? info.getInt("idCommand") : id;
        image = info.has("dwMask", TBIF_IMAGE) ? info.getInt("iImage") : image;
        state = info.has("dwMask", TBIF_STATE) ? looks & 0xFF : state;
        style = info.has("dwMask", TBIF_STYLE) ? looks >> Byte.SIZE & 0xFF : style;
        width = info.has("dwMask", TBIF_SIZE) ? looks >>> Short.SIZE : width;
        parameter = info.has("dwMask", TBIF_LPARAM) ? info.get("lParam") : parameter;
        text = info.has("dwMask", TBIF_TEXT) ? info.text() : text;
    }

    void describe(Structure info) {
        info.set("idCommand", id)
                .set("iImage", image)
                .set("lParam", parameter)
                .set("looks", Message.words(state | style << Byte.SIZE, width));
    }
}
