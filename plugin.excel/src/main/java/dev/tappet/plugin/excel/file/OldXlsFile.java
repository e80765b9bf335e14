package dev.tappet.plugin.excel.file;

import dev.tappet.api.text.Ansi;
import dev.tappet.plugin.excel.book.Book;
import dev.tappet.plugin.excel.book.Trait;
import dev.tappet.plugin.excel.grid.Cell;
import dev.tappet.plugin.excel.grid.ErrorValue;
import dev.tappet.plugin.excel.text.Dates;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.poi.hssf.util.RKUtil;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.util.WorkbookUtil;
import org.apache.poi.util.CodePageUtil;

/** Reads the values and number formats of a file of Excel 3.0 to 95. A formula gives its result. */
final class OldXlsFile {
    private static final int WORKSHEET = 0x10;

    private final Book book = Book.empty(false);
    private final Map<Integer, String> sheetNames = new HashMap<>();
    private final Map<Integer, String> formats = new HashMap<>();
    private final List<Integer> formatOfStyle = new ArrayList<>();
    private final Deque<Integer> kinds = new ArrayDeque<>();
    private Charset charset = Ansi.charset();
    private boolean numbersItsFormats;
    private boolean hasFormulas;
    private int row;
    private int column;
    private int style;

    private OldXlsFile() {}

    static Book read(byte[] stream, Consumer<String> warn) throws IOException {
        OldXlsFile file = new OldXlsFile();
        ByteBuffer records = ByteBuffer.wrap(stream).order(ByteOrder.LITTLE_ENDIAN);
        while (records.remaining() >= 4) {
            int start = records.position();
            int id = records.getChar();
            int length = records.getChar();
            if (file.kinds.isEmpty() && (id & 0xFF) != 0x09) {
                break;
            }
            file.read(id, records.slice(start + 4, length).order(ByteOrder.LITTLE_ENDIAN), start);
            records.position(start + 4 + length);
        }
        if (!file.kinds.isEmpty()) {
            throw new IOException("it is damaged: it ends within a sheet");
        } else if (file.hasFormulas) {
            warn.accept("it is in the format of Excel 95 or earlier, so its formulas are read as their results");
        }
        return file.book;
    }

    private void read(int id, ByteBuffer data, int position) throws IOException {
        switch (id) {
            case 0x209, 0x409, 0x809 -> {
                numbersItsFormats |= id == 0x809;
                kinds.push(sheetNames.containsKey(position) ? WORKSHEET : (int) data.getChar(2));
                if (kinds.element() == WORKSHEET) {
                    String name = WorkbookUtil.createSafeSheetName(
                            sheetNames.getOrDefault(position, book.freeName("Sheet", 1, "")));
                    book.add(name, book.sheets().size());
                }
            }
            case 0x0A -> kinds.pop();
            case 0x2F ->
                throw new IOException("it is a file of Excel 95 or earlier with a password, which is not supported");
            case 0x22 -> book.setDates(new Dates(data.getChar() == 1));
            case 0x42 ->
                charset = Charset.forName(CodePageUtil.codepageToEncoding(
                        data.getChar(0) == 0x8000
                                ? CodePageUtil.CP_MAC_ROMAN
                                : data.getChar(0) == 0x8001 || data.getChar(0) == CodePageUtil.CP_UTF16
                                        ? 1252
                                        : data.getChar(0),
                        true));
            case 0x85 -> {
                if (numbersItsFormats && data.get(5) == 0) {
                    sheetNames.put(data.getInt(), text(data.position(7), data.get(6) & 0xFF));
                }
            }
            case 0x1E -> formats.put(formats.size(), text(data, data.get() & 0xFF));
            case 0x41E ->
                formats.put(
                        numbersItsFormats ? data.getChar(0) : formats.size(),
                        text(data.position(3), data.get(2) & 0xFF));
            case 0xE0 -> formatOfStyle.add((int) data.getChar(2));
            case 0x243, 0x443 -> formatOfStyle.add(data.get(1) & 0xFF);
            default -> {
                if (Objects.equals(kinds.peek(), WORKSHEET)) {
                    readCell(id, data);
                }
            }
        }
    }

    private void readCell(int id, ByteBuffer data) {
        switch (id) {
            case 0x203 -> put(at(data).getDouble());
            case 0x27E -> put(RKUtil.decodeNumber(at(data).getInt()));
            case 0xBD -> {
                for (at(data).position(4); data.remaining() >= 6; column++) {
                    style = data.getChar();
                    put(RKUtil.decodeNumber(data.getInt()));
                }
            }
            case 0x204, 0xD6 -> put(text(at(data), data.getChar()));
            case 0x205 -> put(at(data).get(7) == 0 ? (Object) (data.get(6) != 0) : ErrorValue.of(data.get(6)));
            case 0x06, 0x206, 0x406 -> {
                hasFormulas = true;
                if (at(data).getChar(12) != 0xFFFF) {
                    put(data.getDouble());
                } else if (data.get(6) == 1 || data.get(6) == 2) {
                    put(data.get(6) == 1 ? (Object) (data.get(8) != 0) : ErrorValue.of(data.get(8)));
                }
            }
            // The text that the formula before it gave.
            case 0x207 -> put(text(data, data.getChar()));
            default -> {}
        }
    }

    private ByteBuffer at(ByteBuffer data) {
        row = data.getChar();
        column = Objects.checkIndex(data.getChar(), Book.BINARY_EXTENT.width());
        style = data.getChar();
        return data;
    }

    private void put(Object value) {
        int number = style < formatOfStyle.size() ? formatOfStyle.get(style) : 0;
        String format = formats.getOrDefault(
                number, Objects.requireNonNullElse(BuiltinFormats.getBuiltinFormat(number), "General"));
        book.sheets()
                .get(book.sheets().size() - 1)
                .grid()
                .put(
                        row,
                        column,
                        new Cell(value, number == 0 ? 0 : book.styles().with(0, Trait.NUMBER_FORMAT, format)));
    }

    private String text(ByteBuffer data, int length) {
        return charset.decode(data.slice(data.position(), Math.min(length, data.remaining())))
                .toString();
    }
}
