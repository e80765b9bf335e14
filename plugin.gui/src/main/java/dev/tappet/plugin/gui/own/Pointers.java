package dev.tappet.plugin.gui.own;

import static dev.tappet.plugin.gui.form.Messages.ACM_OPENW;
import static dev.tappet.plugin.gui.form.Messages.CB_SETCUEBANNER;
import static dev.tappet.plugin.gui.form.Messages.DTM_SETFORMATW;
import static dev.tappet.plugin.gui.form.Messages.EM_GETLINE;
import static dev.tappet.plugin.gui.form.Messages.EM_GETSEL;
import static dev.tappet.plugin.gui.form.Messages.EM_REPLACESEL;
import static dev.tappet.plugin.gui.form.Messages.EM_SETCUEBANNER;
import static dev.tappet.plugin.gui.form.Messages.LVM_GETCOLUMNW;
import static dev.tappet.plugin.gui.form.Messages.LVM_GETITEMTEXTW;
import static dev.tappet.plugin.gui.form.Messages.LVM_GETITEMW;
import static dev.tappet.plugin.gui.form.Messages.LVM_GETSTRINGWIDTHW;
import static dev.tappet.plugin.gui.form.Messages.LVM_HITTEST;
import static dev.tappet.plugin.gui.form.Messages.LVM_INSERTCOLUMNW;
import static dev.tappet.plugin.gui.form.Messages.LVM_INSERTITEMW;
import static dev.tappet.plugin.gui.form.Messages.LVM_SETCOLUMNW;
import static dev.tappet.plugin.gui.form.Messages.LVM_SETITEMSTATE;
import static dev.tappet.plugin.gui.form.Messages.LVM_SETITEMTEXTW;
import static dev.tappet.plugin.gui.form.Messages.LVM_SETITEMW;
import static dev.tappet.plugin.gui.form.Messages.LVM_SUBITEMHITTEST;
import static dev.tappet.plugin.gui.form.Messages.SB_GETTEXTW;
import static dev.tappet.plugin.gui.form.Messages.SB_SETTEXTW;
import static dev.tappet.plugin.gui.form.Messages.TCM_GETITEMW;
import static dev.tappet.plugin.gui.form.Messages.TCM_INSERTITEMW;
import static dev.tappet.plugin.gui.form.Messages.TCM_SETITEMW;
import static dev.tappet.plugin.gui.form.Messages.TVM_GETITEMW;
import static dev.tappet.plugin.gui.form.Messages.TVM_SETITEMW;
import static dev.tappet.plugin.gui.form.Messages.WM_GETTEXT;
import static dev.tappet.plugin.gui.form.Messages.WM_SETTEXT;

import dev.tappet.api.dll.Buffer;
import dev.tappet.api.gui.Message;
import dev.tappet.api.gui.Structure;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Turns what a message's parameters point to into what Swing's controls take, and their answers back. */
final class Pointers {
    /** A message with {@code lParam} as a text, a structure or room for a text. */
    interface Receiver {
        long send(int message, Object wParam, Object lParam);
    }

    private static final Set<Integer> WITH_TEXT = Set.of(
            WM_SETTEXT,
            EM_REPLACESEL,
            EM_SETCUEBANNER,
            CB_SETCUEBANNER,
            SB_SETTEXTW,
            DTM_SETFORMATW,
            LVM_GETSTRINGWIDTHW,
            ACM_OPENW,
            // Adding, inserting, finding and selecting a text in a list box, and then in a combo box.
            0x180,
            0x181,
            0x18C,
            0x18F,
            0x1A2,
            0x143,
            0x14A,
            0x14C,
            0x14D,
            0x158);
    private static final Set<Integer> WITH_ROOM = Set.of(WM_GETTEXT, EM_GETLINE, SB_GETTEXTW, 0x189, 0x148);
    private static final String LIST_ITEM = "mask iItem iSubItem state stateMask *pszText cchTextMax iImage *lParam";
    private static final String TREE_ITEM =
            "mask *hItem state stateMask *pszText cchTextMax iImage iSelectedImage cChildren *lParam";
    private static final String TAB_ITEM = "mask dwState dwStateMask *pszText cchTextMax iImage *lParam";
    private static final String COLUMN = "mask fmt cx *pszText cchTextMax iSubItem iImage iOrder";
    /** The fields of a structure in order. One with a star is as large as a pointer. */
    private static final Map<Integer, String> STRUCTURES = Map.ofEntries(
            Map.entry(LVM_GETITEMW, LIST_ITEM),
            Map.entry(LVM_SETITEMW, LIST_ITEM),
            Map.entry(LVM_INSERTITEMW, LIST_ITEM),
            Map.entry(LVM_GETITEMTEXTW, LIST_ITEM),
            Map.entry(LVM_SETITEMTEXTW, LIST_ITEM),
            Map.entry(LVM_SETITEMSTATE, "mask iItem iSubItem state stateMask"),
            Map.entry(LVM_GETCOLUMNW, COLUMN),
            Map.entry(LVM_SETCOLUMNW, COLUMN),
            Map.entry(LVM_INSERTCOLUMNW, COLUMN),
            Map.entry(LVM_HITTEST, "pt.x pt.y flags iItem"),
            Map.entry(LVM_SUBITEMHITTEST, "pt.x pt.y flags iItem iSubItem"),
            Map.entry(TVM_GETITEMW, TREE_ITEM),
            Map.entry(TVM_SETITEMW, TREE_ITEM),
            Map.entry(TCM_GETITEMW, TAB_ITEM),
            Map.entry(TCM_SETITEMW, TAB_ITEM),
            Map.entry(TCM_INSERTITEMW, TAB_ITEM));

    private static final Set<Integer> ASKING =
            Set.of(LVM_GETITEMW, LVM_GETITEMTEXTW, LVM_GETCOLUMNW, TVM_GETITEMW, TCM_GETITEMW);

    private Pointers() {}

    @SuppressWarnings("UnnecessaryStringBuilder") // The control writes into it.
    static long send(int message, Buffer wParam, Buffer lParam, Receiver receiver) {
        String fields = STRUCTURES.get(message);
        if (WITH_TEXT.contains(message)) {
            // A message that is not older than Unicode takes it in both forms.
            return receiver.send(message, wParam.address(), (message < 0x400 ? lParam : lParam.asWide()).text());
        } else if (WITH_ROOM.contains(message)) {
            StringBuilder text = new StringBuilder();
            long answer = receiver.send(message, wParam.address(), text);
            int room = message == WM_GETTEXT
                    ? (int) wParam.address()
                    : message == EM_GETLINE ? (lParam.getInt(0) & 0xFFFF) + 1 : text.length() + 1;
            int copied = answer < 0 ? -1 : (message < 0x400 ? lParam : lParam.asWide()).put(text.toString(), room);
            return message == SB_GETTEXTW ? answer : copied;
        } else if (message == EM_GETSEL) {
            int[] start = {0};
            int[] end = {0};
            receiver.send(message, start, end);
            wParam.setInts(start);
            lParam.setInts(end);
            return Message.words(start[0], end[0]);
        }
        return fields == null || lParam.isNull()
                ? receiver.send(message, wParam.address(), lParam.address())
                : sendStructure(message, wParam.address(), lParam.asWide(), fields, receiver);
    }

    private static long sendStructure(int message, long wParam, Buffer struct, String fields, Receiver receiver) {
        Structure structure = new Structure("");
        Map<String, Buffer> places = new HashMap<>();
        int end = 0;
        for (String field : fields.split(" ", -1)) {
            int size = field.startsWith("*") ? Long.BYTES : Integer.BYTES;
            Buffer place = struct.plus((end + size - 1) & -size);
            end = (int) (place.address() - struct.address()) + size;
            if (place.has(size)) {
                places.put(field, place);
                structure.set(field.replace("*", ""), size == Long.BYTES ? place.getLong(0) : place.getInt(0));
            }
        }
        Buffer textPlace = places.get("*pszText");
        Buffer text = textPlace == null || textPlace.getLong(0) <= 0 ? null : textPlace.follow(0);
        if (text != null && ASKING.contains(message)) {
            structure.askForText();
        } else if (text != null) {
            structure.setText(text.text());
        }
        long answer = receiver.send(message, wParam, structure);
        places.forEach((field, place) -> {
            if (field.startsWith("*")) {
                place.setLongs(structure.get(field.substring(1)));
            } else {
                place.setInts(structure.getInt(field));
            }
        });
        if (text != null && structure.asksForText()) {
            text.put(Objects.requireNonNullElse(structure.text(), ""), structure.getInt("cchTextMax"));
        }
        return answer;
    }
}
