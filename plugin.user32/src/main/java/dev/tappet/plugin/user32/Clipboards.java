package dev.tappet.plugin.user32;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;

import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.desktop.Clipboard;
import dev.tappet.api.desktop.ClipboardService;
import dev.tappet.api.desktop.OpenSession;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.Dll;
import dev.tappet.api.dll.DllError;
import dev.tappet.api.dll.Dlls;
import dev.tappet.api.dll.Text;
import dev.tappet.api.handle.Handles;
import dev.tappet.api.memory.NativeMemory;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.api.picture.Bitmaps;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The clipboard. Text and bitmaps are the desktop's. What has another format is kept for this script alone. */
@Dll("user32")
@Needs(services = {ClipboardService.class, Bitmaps.class})
public final class Clipboards {
    private static final int TEXT = 1;
    private static final int BITMAP = 2;
    private static final int OEM_TEXT = 7;
    private static final int UNICODE_TEXT = 13;
    private static final int NOT_OPEN = 1418;
    private static final String PNG = "image/png";
    private static final String FEW_FORMATS = "Only text and CF_BITMAP pass between programs.";

    private Clipboards() {}

    /** Opens the clipboard for the calls that read or change it. */
    public static boolean openClipboard(ScriptContext context, long window) {
        Board board = Board.of(context);
        board.refresh();
        board.opener = window;
        board.isOpen = true;
        return true;
    }

    /** Undoes OpenClipboard. */
    public static boolean closeClipboard(ScriptContext context) {
        Board.open(context).isOpen = false;
        return true;
    }

    /** Empties the clipboard. */
    public static boolean emptyClipboard(ScriptContext context) {
        Board board = Board.open(context);
        board.setText("");
        board.clear();
        board.owner = board.opener;
        return true;
    }

    /** Puts memory from GlobalAlloc on the clipboard in a format, and returns it. */
    @Support(level = PARTIAL, on = LINUX, lacks = FEW_FORMATS)
    public static long setClipboardData(ScriptContext context, int format, long memory) throws IOException {
        Board board = Board.open(context);
        DllError.check(memory != 0, DllError.INVALID_HANDLE);
        if (isText(format)) {
            board.setText(new Buffer(context, memory, null, format == UNICODE_TEXT).text());
        } else if (format != BITMAP || !board.setPicture(Dlls.held(context, memory, Bitmap.class))) {
            context.warnOnce(
                    "only text and bitmaps on the clipboard reach other programs here, and not the format " + format);
        }
        board.data.put(format, memory);
        return memory;
    }

    /** Returns the memory that the clipboard has in a format, or 0. */
    @Support(level = PARTIAL, on = LINUX, lacks = FEW_FORMATS)
    public static long getClipboardData(ScriptContext context, int format) throws IOException {
        Board board = Board.open(context);
        if (format == BITMAP) {
            board.takePicture();
        }
        if (isText(format) && !board.text.isEmpty() && !board.data.containsKey(format)) {
            boolean wide = format == UNICODE_TEXT;
            Buffer copy = Buffer.allocate(context, new Buffer(context, 0, null, wide).sizeOf(board.text), wide);
            copy.put(board.text);
            board.data.put(format, copy.address());
        }
        return board.data.getOrDefault(format, 0L);
    }

    /** Tells whether the clipboard has something in a format. */
    @Support(level = PARTIAL, on = LINUX, lacks = FEW_FORMATS)
    public static boolean isClipboardFormatAvailable(ScriptContext context, int format) {
        return Board.of(context).formats().contains(format);
    }

    /** Returns in how many formats the clipboard has something. */
    @Support(level = PARTIAL, on = LINUX, lacks = FEW_FORMATS)
    public static int countClipboardFormats(ScriptContext context) {
        return Board.of(context).formats().size();
    }

    /** Returns the format after one, the first for 0, and 0 after the last. */
    @Support(level = PARTIAL, on = LINUX, lacks = FEW_FORMATS)
    public static int enumClipboardFormats(ScriptContext context, int previous) {
        List<Integer> formats = Board.open(context).formats();
        int next = formats.indexOf(previous) + 1;
        return next < formats.size() && (next > 0 || previous == 0) ? formats.get(next) : 0;
    }

    /** Returns the first of some formats that the clipboard has, 0 if it is empty, or -1. */
    @Support(level = PARTIAL, on = LINUX, lacks = FEW_FORMATS)
    public static int getPriorityClipboardFormat(ScriptContext context, Buffer wanted, int count) {
        List<Integer> formats = Board.of(context).formats();
        return IntStream.of(wanted.ints(count))
                .filter(formats::contains)
                .findFirst()
                .orElse(formats.isEmpty() ? 0 : -1);
    }

    /** Returns the number of the format with a name. */
    public static int registerClipboardFormat(ScriptContext context, String name) {
        int format = Messages.registerWindowMessage(name);
        Board.of(context).names.putIfAbsent(format, name);
        return format;
    }

    /** Copies the name of a format that this script has registered. */
    public static int getClipboardFormatName(ScriptContext context, int format, Text name, int room) {
        return name.put(DllError.require(Board.of(context).names.get(format), DllError.INVALID_PARAMETER), room);
    }

    /** Returns a number that grows when the clipboard is seen to have changed. */
    public static int getClipboardSequenceNumber(ScriptContext context) {
        Board board = Board.of(context);
        board.refresh();
        return board.changes;
    }

    /** Returns the window for which this script last emptied the clipboard, unless that has changed since. */
    public static long getClipboardOwner(ScriptContext context) {
        Board board = Board.of(context);
        board.refresh();
        return board.owner;
    }

    /** Returns the window for which this script has the clipboard open. */
    public static long getOpenClipboardWindow(ScriptContext context) {
        return Board.of(context).isOpen ? Board.of(context).opener : 0;
    }

    private static boolean isText(int format) {
        return format == TEXT || format == OEM_TEXT || format == UNICODE_TEXT;
    }

    private static final class Board extends OpenSession<Clipboard> {
        private final ScriptContext context;
        private final Map<Integer, Long> data = new LinkedHashMap<>();
        private final Map<Integer, String> names = new HashMap<>();
        private String text = "";
        private byte[] png = {};
        private boolean isOpen;
        private long opener;
        private long owner;
        private int changes = 1;

        Board(ScriptContext context) {
            this.context = context;
        }

        static Board of(ScriptContext context) {
            return context.state(Board.class, () -> new Board(context));
        }

        static Board open(ScriptContext context) {
            DllError.check(of(context).isOpen, NOT_OPEN);
            return of(context);
        }

        void refresh() {
            String now = clipboard().text().orElse("");
            if (!now.equals(text) || (png.length > 0 && !clipboard().offers(PNG))) {
                text = now;
                clear();
            }
        }

        void clear() {
            data.values().forEach(memory -> context.service(NativeMemory.class).free(context, memory));
            data.clear();
            png = new byte[0];
            owner = 0;
            changes++;
        }

        void setText(String newText) {
            clipboard().setText(newText);
            text = clipboard().text().orElse("");
            data.keySet().removeIf(Clipboards::isText);
            changes++;
        }

        boolean setPicture(Bitmap picture) throws IOException {
            byte[] encoded = context.service(Bitmaps.class).toPng(picture);
            boolean taken = clipboard().put(PNG, encoded);
            if (taken) {
                png = encoded;
                text = "";
                data.keySet().removeIf(Clipboards::isText);
                changes++;
            }
            return taken;
        }

        /** Gives the desktop's picture a handle, unless it has one that is still open. */
        void takePicture() throws IOException {
            byte[] now = clipboard().read(PNG).orElse(null);
            boolean isHeld =
                    context.service(Handles.class).find(context, data.getOrDefault(BITMAP, 0L), Bitmap.class) != null;
            if (now != null && !(isHeld && Arrays.equals(now, png))) {
                data.put(
                        BITMAP,
                        Dlls.open(context, context.service(Bitmaps.class).decode(now)));
                png = now;
            }
        }

        List<Integer> formats() {
            refresh();
            return Stream.concat(
                            Stream.concat(
                                    data.keySet().stream(), clipboard().offers(PNG) ? Stream.of(BITMAP) : Stream.of()),
                            text.isEmpty() ? Stream.of() : Stream.of(UNICODE_TEXT, TEXT, OEM_TEXT))
                    .distinct()
                    .toList();
        }

        @Override
        public boolean inUse() {
            return isOpen || !data.isEmpty() || !names.isEmpty();
        }

        private Clipboard clipboard() {
            return get(context, context.service(ClipboardService.class));
        }
    }
}
