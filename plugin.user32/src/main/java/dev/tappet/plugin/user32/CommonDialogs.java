package dev.tappet.plugin.user32;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;

import dev.tappet.api.Needs;
import dev.tappet.api.RunState;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.Dll;
import dev.tappet.api.dll.Text;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import java.util.ArrayList;
import java.util.List;

/** The dialogs for files, colours and fonts, by the built-ins for the same. Each returns 0 if the user cancels. */
@Dll("comdlg32")
public final class CommonDialogs {
    private static final String PLAIN = "It takes no hook and no template.";
    private static final int TOO_SMALL = 0x3003;
    private static final int ASKS_BEFORE_REPLACING = 2;
    private static final int KEEPS_FOLDER = 8;
    private static final int MANY = 0x200;
    private static final int MUST_EXIST = 0x1000;
    private static final int FONT_IS_GIVEN = 0x40;
    private static final int FACE_LENGTH = 32;

    private CommonDialogs() {}

    /** Asks for a file to open, as an OPENFILENAME says. */
    @Needs("FileOpenDialog")
    @Support(level = PARTIAL, on = LINUX, lacks = PLAIN + " It does not tell which filter was chosen.")
    public static boolean getOpenFileName(ScriptContext context, Text request) {
        return askForFile(context, "FileOpenDialog", request);
    }

    /** Asks for a file to save to, as an OPENFILENAME says. */
    @Needs("FileSaveDialog")
    @Support(level = PARTIAL, on = LINUX, lacks = PLAIN + " It does not tell which filter was chosen.")
    public static boolean getSaveFileName(ScriptContext context, Text request) {
        return askForFile(context, "FileSaveDialog", request);
    }

    /** Asks for a colour, as a CHOOSECOLOR says. */
    @Needs("_ChooseColor")
    @Support(level = PARTIAL, on = LINUX, lacks = PLAIN + " It keeps no custom colours.")
    public static boolean chooseColor(ScriptContext context, Text request) {
        Failure.of(context).code = 0;
        int colour = Values.toInt(context.call("_ChooseColor", 0, request.getInt(24), 0, request.getLong(8)));
        return colour >= 0 && request.plus(24).setInts(colour);
    }

    /** Asks for a font, as a CHOOSEFONT says. */
    @Needs("_ChooseFont")
    @Support(level = PARTIAL, on = LINUX, lacks = PLAIN)
    public static boolean chooseFont(ScriptContext context, Text request) {
        Failure.of(context).code = 0;
        Buffer font = request.follow(24);
        byte[] effects = font.plus(20).read(3);
        Object answer = (request.getInt(36) & FONT_IS_GIVEN) == 0
                ? context.call("_ChooseFont")
                : context.call(
                        "_ChooseFont",
                        font.plus(28).text(),
                        Math.round(Math.abs(font.getInt(0)) * 0.75f),
                        Bitmap.swapped(request.getInt(40)),
                        font.getInt(16),
                        effects[0] != 0,
                        effects[1] != 0,
                        effects[2] != 0,
                        request.getLong(8));
        if (!(answer instanceof ScriptArray chosen)) {
            return false;
        }
        int attributes = Values.toInt(chosen.get(1));
        int points = Values.toInt(chosen.get(3));
        font.setInts(-Math.round(points / 0.75f), 0, 0, 0, Values.toInt(chosen.get(4)));
        font.plus(20).write(new byte[] {
            (byte) (attributes >> 1 & 1), (byte) (attributes >> 2 & 1), (byte) (attributes >> 3 & 1)
        });
        font.plus(28).put(Values.toText(chosen.get(2)), FACE_LENGTH);
        return request.plus(32).setInts(10 * points) && request.plus(40).setInts(Values.toInt(chosen.get(5)));
    }

    /** Returns why the last of those dialogs failed, or 0 if it was only cancelled. */
    public static int commDlgExtendedError(ScriptContext context) {
        return Failure.of(context).code;
    }

    private static boolean askForFile(ScriptContext context, String dialog, Text request) {
        Failure.of(context).code = 0;
        int flags = request.getInt(96);
        Buffer file = request.follow(48);
        var folder = context.workingDirectory();
        String answer = Values.toText(context.call(
                dialog,
                request.follow(88).text(),
                request.follow(80).text(),
                filterOf(request.follow(24), request.getInt(44)),
                ((flags & MUST_EXIST) != 0 ? 1 : 0)
                        | ((flags & MANY) != 0 ? 4 : 0)
                        | ((flags & ASKS_BEFORE_REPLACING) != 0 ? 16 : 0),
                file.text(),
                request.getLong(8)));
        if ((flags & KEEPS_FOLDER) != 0) {
            context.setWorkingDirectory(folder);
        }
        if (answer.isEmpty()) {
            return false;
        }
        int name = (answer.contains("|") ? answer.indexOf('|') : answer.lastIndexOf('/')) + 1;
        String usual = request.follow(104).text();
        if (answer.indexOf('.', name) < 0 && !usual.isEmpty() && dialog.equals("FileSaveDialog")) {
            answer += "." + usual;
        }
        // A list of several ends with an empty text.
        String stored = answer.replace('|', '\0') + ((flags & MANY) != 0 ? "\0" : "");
        if (stored.length() >= request.getInt(56)) {
            Failure.of(context).code = TOO_SMALL;
            return false;
        }
        file.put(stored);
        if (!request.follow(64).isNull()) {
            request.follow(64).put(answer.substring(name), request.getInt(72));
        }
        int dot = answer.lastIndexOf('.');
        return request.plus(100).setInts(name | ((dot < name ? 0 : dot + 1) << Short.SIZE));
    }

    /** From pairs of description and patterns, with the one to start from first. */
    private static String filterOf(Buffer pairs, int first) {
        List<String> texts = pairs.isNull() ? List.of() : pairs.texts();
        List<String> filters = new ArrayList<>();
        for (int i = 0; i + 1 < texts.size(); i += 2) {
            filters.add(
                    i / 2 + 1 == first ? 0 : filters.size(),
                    texts.get(i).replaceAll("[(|].*", "").strip() + " (" + texts.get(i + 1) + ")");
        }
        return filters.isEmpty() ? "All files (*.*)" : String.join("|", filters);
    }

    private static final class Failure implements RunState {
        private int code;

        static Failure of(ScriptContext context) {
            return context.state(Failure.class, Failure::new);
        }

        @Override
        public boolean inUse() {
            return false;
        }

        @Override
        public void close() {}
    }
}
