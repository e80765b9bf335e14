package dev.tappet.platform.win32.com;

import static com.sun.jna.platform.win32.WinError.ERROR_SUCCESS;
import static com.sun.jna.platform.win32.WinError.E_OUTOFMEMORY;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import dev.tappet.api.object.ObjectError;
import dev.tappet.api.system.NullObject;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.platform.win32.sdk.ComId;
import dev.tappet.platform.win32.sdk.ComMethod;
import dev.tappet.platform.win32.sdk.Dlls;
import dev.tappet.platform.win32.sdk.Struct;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The strings and arrays of oleaut32.dll, and the objects of one apartment. */
record OleHeap(Apartment apartment) implements Heap {
    /** Reads a string that is ours to free, and frees it. */
    static String take(long address) {
        String text = read(address);
        Dlls.Automation.DLL.sysFreeString(address);
        return text;
    }

    @Override
    public long newString(String text) {
        return allocated(Dlls.Automation.DLL.sysAllocStringLen((text + '\0').toCharArray(), text.length()));
    }

    @Override
    public String string(long address) {
        return read(address);
    }

    @Override
    public long newArray(int elementType, Contents contents) {
        ByteBuffer bounds = ByteBuffer.allocate(contents.lengths().size() * Struct.SAFEARRAYBOUND.size());
        contents.lengths()
                .forEach(length -> bounds.put(
                        Struct.SAFEARRAYBOUND.create().set("cElements", length).bytes()));
        long array = allocated(Dlls.Automation.DLL.safeArrayCreate(
                (short) elementType, contents.lengths().size(), bounds.array()));
        byte[] elements = contents.elements().array();
        if (elements.length > 0) {
            access(array, data -> data.write(0, elements, 0, elements.length));
        }
        return array;
    }

    @Override
    public Contents array(long address) {
        List<Integer> lengths = new ArrayList<>();
        long count = 1;
        for (int dimension = 1; dimension <= Dlls.Automation.DLL.safeArrayGetDim(address); dimension++) {
            int[] first = {0};
            int[] last = {-1};
            Apartment.check(Dlls.Automation.DLL.safeArrayGetLBound(address, dimension, first), "an array");
            Apartment.check(Dlls.Automation.DLL.safeArrayGetUBound(address, dimension, last), "an array");
            lengths.add(last[0] - first[0] + 1);
            count *= last[0] - first[0] + 1L;
        }
        int elementSize = Dlls.Automation.DLL.safeArrayGetElemsize(address);
        if (count > (elementSize == 1 ? Integer.MAX_VALUE - Long.BYTES : ScriptArray.MAX_ELEMENTS)) {
            throw ObjectError.of(E_OUTOFMEMORY, "an array of " + count + " elements is more than a script can hold");
        }
        byte[] elements = new byte[lengths.isEmpty() ? 0 : Math.toIntExact(count * elementSize)];
        if (elements.length > 0) {
            access(address, data -> data.read(0, elements, 0, elements.length));
        }
        return new Contents(
                lengths.isEmpty() ? List.of(0) : lengths,
                elementSize,
                ByteBuffer.wrap(elements).order(ByteOrder.LITTLE_ENDIAN));
    }

    @Override
    public void clear(ByteBuffer variants) {
        byte[] bytes = new byte[Variants.SIZE];
        try (Memory variant = new Memory(Variants.SIZE)) {
            for (int at = 0; at < variants.capacity(); at += Variants.SIZE) {
                variants.get(at, bytes);
                variant.write(0, bytes, 0, bytes.length);
                Dlls.Automation.DLL.variantClear(variant);
            }
        }
    }

    @Override
    public ByteBuffer bytes(long address, int length) {
        return ByteBuffer.wrap(new Pointer(address).getByteArray(0, length)).order(ByteOrder.LITTLE_ENDIAN);
    }

    @Override
    public Object object(long address, boolean isDispatch) {
        long dispatch = isDispatch ? address : ComId.DISPATCH.of(address);
        if (isDispatch || dispatch == 0) {
            ComMethod.ADD_REF.call(address);
        }
        return dispatch == 0
                ? InterfaceObject.adopt(apartment, address, InterfaceMethod.parse("", true))
                : apartment.adopt(dispatch);
    }

    @Override
    public boolean isOwn(Object object) {
        return object instanceof NativeObject || object == NullObject.INSTANCE;
    }

    @Override
    public long reference(Object object) {
        if (!(object instanceof NativeObject held)) {
            return 0;
        }
        ComMethod.ADD_REF.call(held.address());
        return held.address();
    }

    /** As in AutoIt, it ends at the first terminator. Some objects count theirs into the length. */
    private static String read(long address) {
        return address == 0
                ? ""
                : Native.toString(new Pointer(address).getCharArray(0, Dlls.Automation.DLL.sysStringLen(address)));
    }

    private static void access(long array, Consumer<Pointer> work) {
        long[] data = {0};
        Apartment.check(Dlls.Automation.DLL.safeArrayAccessData(array, data), "an array");
        try {
            work.accept(new Pointer(data[0]));
        } finally {
            Dlls.Automation.DLL.safeArrayUnaccessData(array);
        }
    }

    private static long allocated(long address) {
        Apartment.check(address == 0 ? E_OUTOFMEMORY : ERROR_SUCCESS, "an argument");
        return address;
    }
}
