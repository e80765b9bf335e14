package dev.tappet.plugin.gui.form;

import static dev.tappet.plugin.gui.form.ControlMessages.NM_CUSTOMDRAW;
import static dev.tappet.plugin.gui.form.Messages.WM_DROPFILES;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.ScriptError;
import dev.tappet.api.desktop.Point;
import dev.tappet.api.gui.Message;
import dev.tappet.api.memory.NativeMemory;
import dev.tappet.api.memory.NativeStruct;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.ScriptFunction;
import dev.tappet.api.value.Values;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The functions that a script has named with {@code GUIRegisterMsg}, and the memory that their messages point to. */
public final class Handlers {
    private static final String RUN_DEFAULT = "GUI_RUNDEFMSG";
    private static final int MOST_PARAMETERS = 4;
    // The tail leaves room for whichever larger structure a script lays over it.
    private static final String NOTICE = "struct;hwnd;uint_ptr;int;endstruct;int;int;%sbyte[256]%s";
    private static final int NOTICE_FIELDS = 5;
    private static final int LONGEST_ANSWER = 8192;

    private final ScriptContext context;
    private final Runnable afterEach;
    private final Map<Integer, ScriptFunction> functions = new ConcurrentHashMap<>();
    private @Nullable Supplier<NativeMemory> memory;
    private boolean running;

    Handlers(ScriptContext context, Runnable afterEach) {
        this.context = context;
        this.afterEach = afterEach;
    }

    /** The function with a name, or {@code null} for the empty text. As in AutoIt, an unknown name ends the script. */
    public static @Nullable ScriptFunction named(ScriptContext context, Object name) {
        ScriptFunction function = context.function(name);
        if (function == null && !Values.toText(name).isEmpty()) {
            throw new ScriptError(
                    "unknown function " + Values.toText(name), "define it with Func, and name it without parentheses");
        }
        return function;
    }

    /** Calls a function with as many of the arguments as it declares. */
    public static Object callWithAsMany(ScriptFunction function, Object... arguments) {
        int count = Math.min(arguments.length, MOST_PARAMETERS);
        while (count >= 0 && !function.accepts(count)) {
            count--;
        }
        // AutoIt calls an event function without the arguments that it declares.
        for (int more = arguments.length + 1; count < 0 && more <= MOST_PARAMETERS; more++) {
            count = function.accepts(more) ? more : -1;
        }
        Object[] passed = Arrays.copyOf(arguments, Math.max(0, count));
        Arrays.setAll(passed, i -> i < arguments.length ? arguments[i] : "");
        return function.call(passed);
    }

    /** Names where structs come from. It is asked only when a message has one to point to. */
    public void useMemory(Supplier<NativeMemory> structs) {
        memory = structs;
    }

    /** As in AutoIt, a function that wants more than a message has is never called. */
    public void register(int message, @Nullable ScriptFunction function) {
        if (function == null || IntStream.rangeClosed(0, MOST_PARAMETERS).noneMatch(function::accepts)) {
            functions.remove(message);
        } else {
            functions.put(message, function);
        }
    }

    Optional<NativeMemory> memory() {
        return Optional.ofNullable(memory).map(Supplier::get);
    }

    boolean hears(int message) {
        return functions.containsKey(message);
    }

    boolean isEmpty() {
        return functions.isEmpty();
    }

    boolean isRunning() {
        return running;
    }

    void clear() {
        functions.clear();
    }

    /** A function that ends without a value leaves the message to AutoIt, as one that asks for that does. */
    OptionalLong offer(long window, Message message) {
        ScriptFunction function = functions.get(message.code());
        if (function == null) {
            return OptionalLong.empty();
        }
        NativeStruct struct = noticeOf(message);
        boolean wasRunning = running;
        running = true;
        try {
            Object answer = callWithAsMany(
                    context.withImpliedResult(function, RUN_DEFAULT),
                    new Pointer(window),
                    message.code(),
                    new Pointer(message.wParam()),
                    struct == null ? new Pointer(message.lParam()) : struct.address(context));
            Message.Notice notice = message.notice();
            if (struct != null
                    && notice != null
                    && (notice.code() == NM_CUSTOMDRAW
                            || notice.rest().stream().anyMatch(StringBuilder.class::isInstance))) {
                takeBack(struct, notice.rest());
            }
            return answer instanceof String text && text.equals(RUN_DEFAULT)
                    ? OptionalLong.empty()
                    : OptionalLong.of(Values.toLong(answer));
        } finally {
            running = wasRunning;
            java.lang.ref.Reference.reachabilityFence(struct);
            afterEach.run();
        }
    }

    /** Offers a message whose second parameter points to numbers, which the script may change. */
    OptionalLong offerNumbers(long window, int message, long wParam, int[] numbers) {
        if (!hears(message)) {
            return OptionalLong.empty();
        }
        NativeStruct struct = struct("int[" + numbers.length + "]");
        struct.bytes().asIntBuffer().put(numbers);
        OptionalLong answer = offer(
                window, new Message(message, wParam, struct.address(context).address()));
        struct.bytes().asIntBuffer().get(numbers);
        return answer;
    }

    /** Offers {@code WM_DROPFILES}, whose handle points to a DROPFILES and the paths. */
    void offerFiles(long window, Point at, List<String> files) {
        String paths = String.join("\0", files) + "\0\0";
        NativeStruct list =
                struct("int;int;int;int;int;wchar[" + paths.length() + "]", 20, at.x(), at.y(), 0, 1, paths);
        try {
            offer(window, new Message(WM_DROPFILES, list.address(context).address(), 0));
        } finally {
            java.lang.ref.Reference.reachabilityFence(list);
        }
    }

    /** The struct that a notification is to point to, unless the toolkit has made one. */
    @Nullable
    NativeStruct noticeOf(Message message) {
        Message.Notice notice = message.lParam() == 0 ? message.notice() : null;
        if (notice == null) {
            return null;
        }
        StringBuilder fields = new StringBuilder();
        String text = "";
        for (Object field : notice.rest()) {
            fields.append(field instanceof Integer ? "int;" : "int64;");
            text = field instanceof String given
                    ? given
                    : field instanceof StringBuilder room ? "\0".repeat(room.capacity()) : text;
        }
        // The text lies at the struct's end, and so lasts as long.
        NativeStruct struct = struct(
                NOTICE.formatted(fields, ";int64;wchar[" + padded(text) / Character.BYTES + "]"),
                notice.from(),
                notice.id(),
                notice.code(),
                notice.row(),
                notice.column());
        int next = NOTICE_FIELDS + 1;
        struct.setValue(next + notice.rest().size() + 2, text);
        long textAt = struct.address(context).address() + struct.size() - padded(text);
        for (Object field : notice.rest()) {
            struct.setValue(next++, field instanceof CharSequence ? (Object) textAt : field);
        }
        return struct;
    }

    /** A new struct, whose first elements have values. */
    public NativeStruct struct(String layout, Object... values) {
        NativeStruct struct = Objects.requireNonNull(memory).get().create(context, layout);
        for (int i = 0; i < values.length; i++) {
            struct.setValue(i + 1, values[i]);
        }
        return struct;
    }

    /** Notes what the script has left in a notification. It may fill the room for a text, or point to one of its own. */
    private void takeBack(NativeStruct struct, List<Object> fields) {
        List<Object> left = struct.values();
        for (int i = 0; i < fields.size(); i++) {
            Object value = left.get(NOTICE_FIELDS + i);
            if (!(fields.get(i) instanceof StringBuilder room)) {
                fields.set(i, value);
            } else if (Values.toLong(value) > 0) {
                CharBuffer text = Objects.requireNonNull(memory)
                        .get()
                        .bytesAt(context, Values.toLong(value), LONGEST_ANSWER)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .asCharBuffer();
                text.chars().takeWhile(unit -> unit != 0).forEach(unit -> room.append((char) unit));
            }
        }
    }

    /** The bytes of a text with its terminator, up to a multiple of eight. */
    private static int padded(String text) {
        return (text.length() * Character.BYTES + Long.BYTES) & -Long.BYTES;
    }
}
