package dev.tappet.platform.win32.com;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.jna.platform.win32.WinError;
import dev.tappet.api.object.Dictionary;
import dev.tappet.api.object.ObjectError;
import dev.tappet.api.system.NullObject;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.ScriptMap;
import dev.tappet.api.value.Values;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class VariantsTest {
    private final List<Object> allocated = new ArrayList<>();
    private final List<Long> freed = new ArrayList<>();
    private final Variants variants = new Variants(new ListHeap());

    @Test
    void eachValueHasItsTypeAndComesBack() {
        Map<Object, Integer> types = Map.of(
                -7,
                3,
                1L << 40,
                20,
                2.5,
                5,
                true,
                11,
                false,
                11,
                "a\0ü",
                8,
                Keyword.NULL,
                1,
                Keyword.DEFAULT,
                10,
                Values.toBinary("0x00FF"),
                0x2011);
        types.forEach((value, type) -> {
            ByteBuffer variant = variants.encode(List.of(value));
            assertThat(Variants.typeOf(variant, 0)).as("the type of %s", value).isEqualTo(type);
            assertThat(variants.decode(variant, 0)).isEqualTo(value);
        });
        assertThat(Variants.bitsOf(variants.encode(List.of(true)), 0)).isEqualTo(0xFFFF);
        assertThat(Variants.bitsOf(variants.encode(List.of(Keyword.DEFAULT)), 0))
                .isEqualTo(0x80020004L);
    }

    @Test
    void anArraysFirstSubscriptIsComsLast() {
        ScriptArray columns = new ScriptArray(2, 3);
        columns.set(1, 0, ScriptArray.of(1, 2));

        ByteBuffer variant = variants.encode(List.of(columns));

        assertThat(((Heap.Contents) allocated.get(allocated.size() - 1)).lengths())
                .containsExactly(3, 2);
        ScriptArray back = (ScriptArray) variants.decode(variant, 0);
        assertThat(List.of(back.bound(0), back.bound(1))).containsExactly(2, 3);
        assertThat(((ScriptArray) back.get(1, 0)).asList()).containsExactly(1, 2);
    }

    @Test
    void typesThatScriptsLackAreConverted() {
        assertThat(decode(0, 0)).isEqualTo("");
        assertThat(decode(2, 0xFFFE)).isEqualTo(-2);
        assertThat(decode(19, 0xFFFFFFFFL)).isEqualTo(-1);
        assertThat(decode(4, Float.floatToIntBits(1.5f))).isEqualTo(1.5);
        assertThat(decode(6, -123_456)).isEqualTo(-12.3456);
        assertThat(decode(7, Double.doubleToLongBits(45351.75))).isEqualTo("20240229180000");
        assertThat(decode(7, Double.doubleToLongBits(-1.25))).isEqualTo("18991229060000");
        assertThat(decode(9, 0)).isEqualTo(NullObject.INSTANCE);
        assertThat(variants.decode(
                        Variants.room(1)
                                .putShort((short) 14)
                                .put((byte) 2)
                                .put((byte) 0x80)
                                .putInt(0)
                                .putLong(1234),
                        0))
                .isEqualTo(-12.34);
        assertThat(decode(0x4003, keep(Variants.room(1).putInt(0, 9)))).isEqualTo(9);
        long shorts = keep(new Heap.Contents(
                List.of(2), 2, Variants.room(1).putShort((short) -1).putShort((short) 5)));
        assertThat(((ScriptArray) decode(0x2002, shorts)).asList()).containsExactly(-1, 5);
        assertThat(((ScriptArray) decode(0x2008, 0)).size()).isZero();
        assertThatThrownBy(() -> decode(36, 0)).hasMessageContaining("no value for COM's type 36");
    }

    @Test
    void whatComCannotTakeIsRefusedBeforeAnythingIsAllocated() {
        assertThatThrownBy(() -> variants.encode(List.of("first", ScriptArray.of(new ScriptMap()))))
                .hasMessage("this Map cannot be given to a COM object");
        assertThatThrownBy(() -> variants.encode(List.of(new Dictionary()))).hasMessageContaining("not COM's");
        assertThat(allocated).isEmpty();
    }

    @Test
    void whenMemoryRunsOutAllThatWasAllocatedIsFreedOnce() {
        assertThatThrownBy(() -> variants.encode(List.of("first", ScriptArray.of("second", "too long"))))
                .hasMessage("no memory");

        assertThat(allocated).containsExactly("first", "second");
        assertThat(freed).containsExactlyInAnyOrder(1L, 2L);
    }

    @Test
    void argumentsGoBackwardsAndKeepTheirGaps() {
        Object[] arguments = {"a", Keyword.DEFAULT, "c", Keyword.DEFAULT};

        assertThat(DispatchObject.inCallOrder(arguments, "value")).containsExactly("value", "c", Keyword.DEFAULT, "a");
    }

    private Object decode(int type, long bits) {
        return variants.decode(Variants.room(1).putShort(0, (short) type).putLong(8, bits), 0);
    }

    private long keep(Object thing) {
        allocated.add(thing);
        return allocated.size();
    }

    /** An address is a place in the list, from 1. */
    private final class ListHeap implements Heap {
        @Override
        public long newString(String text) {
            if (text.equals("too long")) {
                throw ObjectError.of(WinError.E_OUTOFMEMORY, "no memory");
            }
            return keep(text);
        }

        @Override
        public void clear(ByteBuffer cleared) {
            for (int at = 0; at < cleared.limit(); at += Variants.SIZE) {
                if (Variants.typeOf(cleared, at) != 0) {
                    freed.add(Variants.bitsOf(cleared, at));
                }
            }
        }

        @Override
        public String string(long address) {
            return (String) object(address, false);
        }

        @Override
        public long newArray(int elementType, Contents contents) {
            return keep(contents);
        }

        @Override
        public Contents array(long address) {
            return (Contents) object(address, false);
        }

        @Override
        public ByteBuffer bytes(long address, int length) {
            return ((ByteBuffer) object(address, false)).limit(length);
        }

        @Override
        public Object object(long address, boolean isDispatch) {
            return allocated.get((int) address - 1);
        }

        @Override
        public boolean isOwn(Object object) {
            return false;
        }

        @Override
        public long reference(Object object) {
            return keep(object);
        }
    }
}
