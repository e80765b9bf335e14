package dev.tappet.plugin.winapi;

import dev.tappet.api.RunState;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.memory.NativeStruct;
import dev.tappet.api.object.Structs;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.api.table.Rows;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.ScriptFunction;
import dev.tappet.api.value.Values;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** What the rows of this plugin's tables do to an argument before a call, or to a result after it. */
abstract class Wrapping {

    /** Enough to ask about a process, even another user's. */
    static final int QUERY = 0x1000;

    Wrapping() {}

    /** Calls a function such as {@code "bool kernel32!CloseHandle"}. If it is missing, every value is 0. */
    static ScriptArray call(ScriptContext context, String function, Object... pairs) {
        String[] parts = function.split("[ !]", -1);
        Object[] arguments = Stream.concat(Stream.of(parts[1] + ".dll", parts[0], parts[2]), Stream.of(pairs))
                .toArray();
        ScriptArray values = Rows.call(context, arguments);
        return values != null ? values : ScriptArray.copyOf(Collections.nCopies(pairs.length / 2 + 1, 0));
    }

    /** The result of {@link #call}, as a number. */
    static long ask(ScriptContext context, String function, Object... pairs) {
        return Values.toLong(call(context, function, pairs).get(0));
    }

    static NativeStruct struct(ScriptContext context, String layout, Object... fields) {
        NativeStruct struct =
                Rows.room(context, layout.startsWith("tag") ? Rows.layout(context, layout) : layout, false);
        IntStream.range(0, fields.length).forEach(i -> struct.setValue(i + 1, fields[i]));
        return struct;
    }

    /** A struct whose first field is its size. */
    static NativeStruct sized(ScriptContext context, String layout, Object... fields) {
        NativeStruct struct = struct(
                context, layout, Stream.concat(Stream.of(0), Stream.of(fields)).toArray());
        struct.setValue(1, struct.size());
        return struct;
    }

    static void require(boolean holds, int error) {
        if (!holds) {
            throw new Rows.Refusal(error);
        }
    }

    static Object array(ScriptContext context, Object value) {
        require(value instanceof ScriptArray, 11);
        return value;
    }

    /** On Windows a bad pointer would end the process. */
    static Object usable(ScriptContext context, Object memory, Object size, int error) {
        require(ask(context, "bool kernel32!IsBadReadPtr", "struct*", memory, "uint_ptr", size) == 0, error);
        return memory;
    }

    static Object sizeOf(ScriptContext context, Object struct) {
        return Structs.size(context, struct);
    }

    static Object length(ScriptContext context, Object text) {
        return Values.toText(text).length();
    }

    /** The second value if the first is true, and otherwise the third. */
    static Object pick(ScriptContext context, Object test, Object yes, Object no) {
        return Values.toBoolean(test) ? yes : no;
    }

    static Object or(ScriptContext context, Object value, Object fallback) {
        return Values.toBoolean(value) ? value : fallback;
    }

    static Object and(ScriptContext context, Object value, Object mask) {
        return Values.toInt(value) & Values.toInt(mask);
    }

    static Object sum(ScriptContext context, Object first, Object second) {
        return Values.narrow(Values.toLong(first) + Values.toLong(second));
    }

    static Object less(ScriptContext context, Object first, Object second) {
        return Values.narrow(Values.toLong(first) - Values.toLong(second));
    }

    static Object high(ScriptContext context, Object number) {
        return (int) (Values.toLong(number) >> Integer.SIZE);
    }

    static Object whole(ScriptContext context, Object low, Object high) {
        return Values.toLong(high) << Integer.SIZE | Integer.toUnsignedLong((int) Values.toLong(low));
    }

    /** For a parameter that makes no difference here. */
    static Object ignoring(ScriptContext context, Object value, Object unused) {
        return value;
    }

    static Object swapped(ScriptContext context, Object colour) {
        return Bitmap.swapped(Values.toInt(colour));
    }

    /** Between a COLORREF and a colour as the script writes it. */
    static Object rgb(ScriptContext context, Object colour) {
        return NumberFunctions.ColourMode.of(context).blueFirst ? colour : swapped(context, colour);
    }

    static Object lastError(ScriptContext context) {
        return ask(context, "dword kernel32!GetLastError");
    }

    /** A window's handle, where a control's id may be given. */
    static Object window(ScriptContext context, Object idOrHandle) {
        long number = Values.toLong(idOrHandle);
        return idOrHandle instanceof Pointer
                        || number < 1
                        || number > 0xFFFF
                        || context.function("GUICtrlGetHandle") == null
                ? idOrHandle
                : context.call("GUICtrlGetHandle", idOrHandle);
    }

    /** A handle of a process by its id, or for 0 of this one. */
    static Rows.Loan process(ScriptContext context, Object id, Object rights) {
        Object wanted = Values.toBoolean(id) ? id : ProcessHandle.current().pid();
        return closing(
                context,
                call(context, "handle kernel32!OpenProcess", "dword", rights, "bool", 0, "dword", wanted)
                        .get(0));
    }

    static Rows.Loan closing(ScriptContext context, Object handle) {
        return new Rows.Loan(handle, () -> {
            if (Values.toBoolean(handle)) {
                call(context, "bool kernel32!CloseHandle", "handle", handle);
            }
        });
    }

    /** The UTF-16 at a pointer, which is then freed. */
    static Object taken(ScriptContext context, Object pointer) {
        String text = new Buffer(context, Values.toLong(pointer), null, true).text();
        call(context, "none ole32!CoTaskMemFree", "ptr", pointer);
        return text;
    }

    static NativeStruct guid(ScriptContext context, Object text) {
        NativeStruct guid = struct(context, "tagGUID");
        require(ask(context, "long ole32!CLSIDFromString", "wstr", text, "struct*", guid) == 0, 20);
        return guid;
    }

    static Object guidText(ScriptContext context, Object guid) {
        return call(context, "int ole32!StringFromGUID2", "struct*", guid, "wstr", "", "int", 40)
                .get(2);
    }

    /** Texts that follow each other, with an empty one at the end. */
    static NativeStruct texts(ScriptContext context, Object textOrArray) {
        String all = listOf(textOrArray).stream()
                        .map(text -> Values.toText(text) + '\0')
                        .collect(Collectors.joining())
                + '\0';
        return struct(context, "wchar[" + (all.length() + 1) + "]", all);
    }

    static List<Object> listOf(Object valueOrArray) {
        return valueOrArray instanceof ScriptArray array ? array.asList() : List.of(valueOrArray);
    }

    /** The rows of an array from one to another, where -1 is the last. */
    static IntStream rowsOf(ScriptArray array, Object first, Object last) {
        int end = Values.toInt(last);
        return IntStream.range(
                Math.max(0, Values.toInt(first)), end < 0 ? array.bound(0) : Math.min(array.bound(0), end + 1));
    }

    /** Some rows of an array, as integers of a type in a struct. */
    static NativeStruct packed(
            ScriptContext context, String type, Object array, Object first, Object last, Object columns) {
        int width = Values.toInt(columns);
        long[] numbers = array instanceof ScriptArray rows
                ? rowsOf(rows, first, last)
                        .flatMap(row -> IntStream.range(0, width)
                                .map(column -> rows.dimensions() == 1 ? row : rows.positionOf(row, column)))
                        .mapToLong(position -> position < 0 ? 0 : Values.toLong(rows.get(position)))
                        .toArray()
                : new long[0];
        NativeStruct struct = struct(context, type + "[" + Math.max(1, numbers.length) + "]");

        ByteBuffer bytes = struct.bytes();
        LongStream.of(numbers).forEach(number -> {
            if (type.equals("int")) {
                bytes.putInt((int) number);
            } else {
                bytes.putLong(number);
            }
        });
        return struct;
    }

    static Object count(ScriptContext context, Object array, Object first, Object last) {
        return array instanceof ScriptArray rows
                ? (int) rowsOf(rows, first, last).count()
                : 0;
    }

    /** A list with its length before it. */
    static ScriptArray counted(List<?> values) {
        return ScriptArray.copyOf(
                Stream.concat(Stream.of(values.size()), values.stream()).toList());
    }

    /** A callback with parameters of these types, which notes what it is given for {@link #collected}. */
    static Rows.Loan collector(ScriptContext context, Object types) {
        Collector collector = context.state(Collector.class, Collector::new);
        collector.calls.clear();
        Object callback = context.call("DllCallbackRegister", collector, "bool", types);
        return new Rows.Loan(
                context.call("DllCallbackGetPtr", callback), () -> context.call("DllCallbackFree", callback));
    }

    /** The argument at a place, from each call of the latest {@link #collector}. */
    static List<Object> collected(ScriptContext context, int place) {
        return context.state(Collector.class, Collector::new).calls.stream()
                .map(call -> call.get(place))
                .toList();
    }

    /** As {@link #collected}, with the count first. */
    static Object listed(ScriptContext context, Object place) {
        List<Object> all = collected(context, Values.toInt(place));
        return all.isEmpty() ? context.fail(10, 0) : counted(all);
    }

    /** A row of handle and class for each of some windows, or only for the visible ones. */
    static Object windowRows(ScriptContext context, List<Object> windows, Object onlyVisible) {
        List<List<Object>> rows = windows.stream()
                .filter(window -> !Values.toBoolean(onlyVisible)
                        || ask(context, "bool user32!IsWindowVisible", "hwnd", window) != 0)
                .map(window -> List.of(
                        window,
                        call(context, "int user32!GetClassNameW", "hwnd", window, "wstr", "", "int", 4096)
                                .get(2)))
                .toList();
        return ScriptArray.counted(rows, 2);
    }

    /** As {@link #windowRows}, for the windows of the latest {@link #collector}. With none it fails. */
    static Object collectedWindows(ScriptContext context, Object onlyVisible) {
        Object rows = windowRows(context, collected(context, 0), onlyVisible);
        return ((ScriptArray) rows).bound(0) > 1 ? rows : context.fail(2, 0);
    }

    private static final class Collector implements ScriptFunction, RunState {
        private final List<List<Object>> calls = new ArrayList<>();

        @Override
        public String name() {
            return "";
        }

        @Override
        public boolean isBuiltIn() {
            return true;
        }

        @Override
        public boolean accepts(int argumentCount) {
            return true;
        }

        @Override
        public Object call(Object... arguments) {
            return calls.add(List.of(arguments));
        }

        @Override
        public boolean inUse() {
            return false;
        }

        @Override
        public void close() {}
    }
}
