package dev.tappet.platform.wayland.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.Queue;
import java.util.stream.IntStream;

/** A message from the compositor. Its arguments are taken in their order. */
public record Event(int opcode, ByteBuffer arguments, Queue<Integer> descriptors) {
    public int number() {
        return arguments.getInt();
    }

    public String text() {
        byte[] bytes = array();
        return new String(bytes, 0, Math.max(0, bytes.length - 1), UTF_8);
    }

    public IntStream numbers() {
        IntBuffer numbers = ByteBuffer.wrap(array()).order(arguments.order()).asIntBuffer();
        return IntStream.range(0, numbers.limit()).map(numbers::get);
    }

    /** The receiver closes it. */
    public int descriptor() {
        return descriptors.remove();
    }

    private byte[] array() {
        byte[] bytes = new byte[arguments.getInt()];
        arguments.get(bytes).position(arguments.position() + (-bytes.length & 3));
        return bytes;
    }
}
