package dev.tappet.itest.wine;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.jna.CallbackProxy;
import com.sun.jna.Pointer;
import dev.tappet.itest.wine.RemoteProcess.Basic;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Stands in for JNA's native library. Every address is one in the process under Wine. */
public final class RemoteDispatch {
    /** On 64-bit Windows: of a pointer, a long, a wchar_t, a size_t, a bool and a long double. */
    private static final List<Integer> SIZES = List.of(8, 4, 2, 8, 1, 8);

    private static final Map<String, Class<?>> TYPES = Map.of(
            "Byte",
            byte.class,
            "Short",
            short.class,
            "Char",
            char.class,
            "Int",
            int.class,
            "Long",
            long.class,
            "Pointer",
            long.class);
    private static final Map<String, MethodHandle> HANDLES = new ConcurrentHashMap<>();

    /** A script's structs stay in this JVM. They get addresses above any under Wine, and no DLL can be given one. */
    private static final List<ByteBuffer> LOCAL_BUFFERS = Collections.synchronizedList(new ArrayList<>());

    private static final int LOCAL_SHIFT = 47;

    private RemoteDispatch() {}

    /** What a native method of {@code com.sun.jna.Native} is made to call. */
    public static MethodHandle handle(String method) throws ReflectiveOperationException {
        if (!HANDLES.containsKey(method)) {
            HANDLES.put(
                    method,
                    MethodHandles.lookup()
                            .findStatic(
                                    RemoteDispatch.class,
                                    "dispatch",
                                    MethodType.methodType(Object.class, String.class, Object[].class))
                            .bindTo(method)
                            .asVarargsCollector(Object[].class));
        }
        return HANDLES.get(method);
    }

    static Object dispatch(String method, Object[] given) throws ReflectiveOperationException {
        RemoteProcess remote = RemoteProcess.current();
        return switch (method) {
            case "initIDs", "close", "freeNativeCallback" -> 0;
            case "getNativeVersion" -> {
                Field version = Class.forName("com.sun.jna.Version").getField("VERSION_NATIVE");
                version.setAccessible(true);
                yield version.get(null);
            }
            case "sizeof" -> SIZES.get((int) given[0]);
            case "getLastError" -> remote.lastError;
            case "setLastError" -> remote.lastError = (int) given[0];
            case "malloc" -> remote.call(Basic.MALLOC, (long) given[0]);
            case "free" -> remote.call(Basic.FREE, (long) given[0]);
            // This JVM names libraries as Linux does.
            case "open" ->
                found(
                        remote.call(Basic.LOAD_LIBRARY, text(((String) given[0]).replaceAll("^lib|\\.so$", ""))),
                        given[0]);
            case "findSymbol" ->
                found(remote.call(Basic.GET_PROC_ADDRESS, (long) given[0], text((String) given[1])), given[1]);
            case "invokeInt" -> (int) invoke((long) given[1], (Object[]) given[3]);
            case "invokeLong", "invokePointer", "invokeVoid" -> invoke((long) given[1], (Object[]) given[3]);
            case "createNativeCallback" ->
                remote.callback(words -> callBack((CallbackProxy) given[0], (Class<?>[]) given[2], words));
            case "_getPointer" -> remote.read((long) given[0], Long.BYTES).getLong();
            case "_getDirectBufferPointer" -> {
                LOCAL_BUFFERS.add((ByteBuffer) given[0]);
                yield (long) LOCAL_BUFFERS.size() << LOCAL_SHIFT;
            }
            case "getDirectByteBuffer" -> {
                long address = (long) given[1] + (long) given[2];
                yield LOCAL_BUFFERS.get((int) (address >> LOCAL_SHIFT) - 1).slice((int) address, (int) (long) given[3]);
            }
            default -> access(method, (long) given[1] + (long) given[2], given);
        };
    }

    private static Object access(String method, long address, Object[] given) {
        RemoteProcess remote = RemoteProcess.current();
        Class<?> type = TYPES.get(method.substring(3));
        if (type != null) {
            Object one = Array.newInstance(type, 1);
            if (method.startsWith("get")) {
                return Array.get(fill(one, 0, 1, address), 0);
            }
            Array.set(one, 0, given[3]);
            remote.write(address, bytes(one, 0, 1));
            return 0;
        }
        switch (method) {
            case "read" -> fill(given[3], (int) given[4], (int) given[5], address);
            case "write" -> remote.write(address, bytes(given[3], (int) given[4], (int) given[5]));
            case "setWideString" -> remote.write(address, (given[3] + "\0").getBytes(UTF_16LE));
            case "setMemory" ->
                remote.write(
                        address,
                        String.valueOf((char) (byte) given[4])
                                .repeat((int) (long) given[3])
                                .getBytes(StandardCharsets.ISO_8859_1));
            case "getStringBytes" -> {
                return remote.read(address, (int) remote.call(Basic.STRLEN, address))
                        .array();
            }
            case "getWideString" -> {
                return remote.read(address, 2 * (int) remote.call(Basic.WCSLEN, address))
                        .asCharBuffer()
                        .toString();
            }
            default -> throw new UnsupportedOperationException(method);
        }
        return 0;
    }

    /** Arrays and buffers are copied over before the call, and back after it. */
    private static long invoke(long function, Object[] arguments) {
        RemoteProcess remote = RemoteProcess.current();
        long[] words = Stream.of(arguments).mapToLong(RemoteDispatch::word).toArray();
        long result = remote.call(function, words);
        for (int i = 0; i < words.length; i++) {
            if (arguments[i] instanceof ByteBuffer buffer) {
                buffer.duplicate().put(remote.read(words[i], buffer.remaining()));
            } else if (arguments[i] != null && arguments[i].getClass().isArray()) {
                fill(arguments[i], 0, Array.getLength(arguments[i]), words[i]);
            } else {
                continue;
            }
            remote.call(Basic.FREE, words[i]);
        }
        return result;
    }

    private static long word(Object value) {
        if (value instanceof Number number) {
            return number.longValue();
        } else if (value instanceof Character unit) {
            return unit;
        } else if (value instanceof Boolean flag) {
            return flag ? 1 : 0;
        } else if (value instanceof ByteBuffer buffer) {
            return RemoteProcess.current()
                    .copy(ByteBuffer.allocate(buffer.remaining())
                            .put(buffer.duplicate())
                            .array());
        } else if (value == null || value instanceof Pointer) {
            return Pointer.nativeValue((Pointer) value);
        }
        return RemoteProcess.current().copy(bytes(value, 0, Array.getLength(value)));
    }

    private static long callBack(CallbackProxy proxy, Class<?>[] types, long[] words) {
        Object[] arguments = new Object[types.length];
        for (int i = 0; i < types.length; i++) {
            if (types[i] == Pointer.class) {
                arguments[i] = words[i] == 0 ? null : new Pointer(words[i]);
            } else {
                arguments[i] = types[i] == int.class || types[i] == Integer.class
                        ? (Object) (int) words[i]
                        : (Object) words[i];
            }
        }
        return word(proxy.callback(arguments));
    }

    private static byte[] bytes(Object array, int start, int count) {
        int width = width(array);
        ByteBuffer bytes = RemoteProcess.buffer(count * width + Long.BYTES);
        for (int i = 0; i < count; i++) {
            bytes.putLong(i * width, Array.getLong(array, start + i));
        }
        return Arrays.copyOf(bytes.array(), count * width);
    }

    private static Object fill(Object array, int start, int count, long address) {
        ByteBuffer bytes = RemoteProcess.current().read(address, count * width(array));
        if (array instanceof byte[] target) {
            bytes.get(target, start, count);
        } else if (array instanceof char[] target) {
            bytes.asCharBuffer().get(target, start, count);
        } else if (array instanceof short[] target) {
            bytes.asShortBuffer().get(target, start, count);
        } else if (array instanceof int[] target) {
            bytes.asIntBuffer().get(target, start, count);
        } else {
            bytes.asLongBuffer().get((long[]) array, start, count);
        }
        return array;
    }

    private static int width(Object array) {
        return array instanceof byte[] ? 1 : array instanceof int[] ? 4 : array instanceof long[] ? 8 : 2;
    }

    private static long text(String name) {
        return RemoteProcess.current().copy((name + '\0').getBytes(UTF_8));
    }

    private static long found(long address, Object name) {
        if (address == 0) {
            throw new UnsatisfiedLinkError("Wine has no " + name);
        }
        return address;
    }
}
