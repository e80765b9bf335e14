package dev.tappet.plugin.excel.model;

import dev.tappet.api.object.Invocation;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.excel.book.Links;
import dev.tappet.plugin.excel.book.Sheet;
import dev.tappet.plugin.excel.book.Trait;
import dev.tappet.plugin.excel.grid.Area;
import java.util.Objects;
import org.apache.poi.common.usermodel.HyperlinkType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.Hyperlink;
import org.apache.poi.xssf.usermodel.XSSFHyperlink;

/** The links within a range. */
final class Hyperlinks extends Items {
    private static final int LINK_BLUE = 0x0563C1;

    private final Range range;

    Hyperlinks(Range range) {
        super(
                "Hyperlinks",
                () -> Links.within(range.sheet(), range.area()).stream()
                        .map(link -> describe(range, link))
                        .toList());
        this.range = range;
    }

    @Override
    Object member(Invocation call) {
        return switch (call.name()) {
            case "add" -> add(Addresses.resolve(range.worksheet(), call.argument(0)), call);
            case "delete" -> done(() -> Links.remove(range.sheet(), range.area()));
            default -> super.member(call);
        };
    }

    private static Properties add(Range anchor, Invocation call) {
        Sheet sheet = anchor.sheet();
        Area area = anchor.area();
        String address = call.text(1);
        String place = Values.toText(call.argument(2, ""));
        String target = address.isEmpty() || place.isEmpty() ? address + place : address + "#" + place;
        Links.remove(sheet, area);
        Hyperlink link = address.isEmpty()
                ? Links.add(sheet, area, HyperlinkType.DOCUMENT, place)
                : Links.add(
                        sheet,
                        area,
                        HyperlinkType.URL,
                        target.replace('\\', '/').replace(" ", "%20").replaceFirst("^(?=[A-Za-z]:/)", "file:///"));
        if (call.has(3) && link instanceof XSSFHyperlink modern) {
            modern.setTooltip(call.text(3));
        }
        if (call.has(4) || sheet.grid().content(area.top(), area.left()) == null) {
            new Content(anchor).storeText(Values.toText(call.argument(4, target)), area.top(), area.left());
        }
        Painter painter = new Painter(sheet, anchor.areas());
        painter.set(Trait.UNDERLINE, Font.U_SINGLE);
        painter.set(Trait.FONT_COLOUR, LINK_BLUE);
        return describe(anchor, link);
    }

    private static Properties describe(Range range, Hyperlink link) {
        Area area = Links.areaOf(link);
        boolean internal = link.getType() == HyperlinkType.DOCUMENT;
        return new Properties("Hyperlink")
                .readable("address", () -> internal ? "" : link.getAddress())
                .readable("subaddress", () -> internal ? link.getAddress() : "")
                .readable(
                        "screentip",
                        () -> link instanceof XSSFHyperlink modern
                                ? Objects.requireNonNullElse(modern.getTooltip(), "")
                                : "")
                .readable("name", () -> range.sheet().text(area.top(), area.left()))
                .readable("texttodisplay", () -> range.sheet().text(area.top(), area.left()))
                .readable("range", () -> range.at(area))
                .readable("delete", () -> done(() -> Links.remove(range.sheet(), area)));
    }
}
