package dev.tappet.plugin.gui.control;

import static dev.tappet.plugin.gui.form.Messages.DTM_GETSYSTEMTIME;
import static dev.tappet.plugin.gui.form.Messages.DTM_SETSYSTEMTIME;
import static dev.tappet.plugin.gui.form.Messages.DTN_DATETIMECHANGE;
import static dev.tappet.plugin.gui.form.Messages.MCN_SELECT;

import dev.tappet.api.gui.Message;
import dev.tappet.api.gui.Structure;
import dev.tappet.plugin.gui.form.Element;
import dev.tappet.plugin.gui.form.PlacedControl;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A field for a date or a time, or a calendar. */
public final class DateControl extends PlacedControl {
    private static final Pattern WRITTEN = Pattern.compile(
            "\\s*(?:(\\d{4})\\D(\\d{1,2})\\D(\\d{1,2}))?\\s*(?:(\\d{1,2}):(\\d{1,2})(?::(\\d{1,2}))?)?\\s*");
    private static final List<String> FIELDS = List.of("wYear", "wMonth", "wDay", "wHour", "wMinute", "wSecond");

    DateControl(PlacedControl.Parts parts) {
        super(parts);
    }

    /** Fills in a {@code SYSTEMTIME}. */
    public static Structure write(LocalDateTime time, Structure into) {
        int[] numbers = {
            time.getYear(),
            time.getMonthValue(),
            time.getDayOfMonth(),
            time.getHour(),
            time.getMinute(),
            time.getSecond()
        };
        IntStream.range(0, numbers.length).forEach(i -> into.set(FIELDS.get(i), numbers[i]));
        return into;
    }

    /** Empty unless a {@code SYSTEMTIME} names a time that exists. */
    public static Optional<LocalDateTime> timeOf(Structure time) {
        int[] n = FIELDS.stream().mapToInt(time::getInt).toArray();
        try {
            return Optional.of(LocalDateTime.of(n[0], n[1], n[2], n[3], n[4], n[5]));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    @Override
    public Object read(boolean advanced, String separator) {
        if (type == ControlType.DATE) {
            return target.text();
        }
        Structure day = value();
        return String.format(Locale.ROOT, "%04d/%02d/%02d", day.get("wYear"), day.get("wMonth"), day.get("wDay"));
    }

    /** "yyyy/mm/dd", "hh:mm:ss" or both. What is left out stays. */
    @Override
    public boolean setData(Element.Data data) {
        Matcher written = WRITTEN.matcher(data.text());
        if (!written.matches()) {
            return false;
        }
        Structure time = value();
        for (int i = 0; i < FIELDS.size(); i++) {
            if (written.group(i < 3 ? 1 : 4) != null) {
                time.set(FIELDS.get(i), Integer.parseInt(Objects.requireNonNullElse(written.group(i + 1), "0")));
            }
        }
        return timeOf(time).isPresent() && target.tell(DTM_SETSYSTEMTIME, 0, time);
    }

    @Override
    protected void fill(String text) {
        if (!text.isEmpty()) {
            setData(new Element.Data(text, "", ""));
        }
    }

    @Override
    protected @Nullable Element commanded(int code) {
        return null;
    }

    @Override
    protected @Nullable Element notified(Message.Notice notice) {
        return notice.code() == (type == ControlType.DATE ? DTN_DATETIMECHANGE : MCN_SELECT) ? this : null;
    }

    /** A calendar has the same two messages. A field that shows no date leaves the present. */
    private Structure value() {
        Structure time = new Structure("SYSTEMTIME");
        target.send(DTM_GETSYSTEMTIME, 0, time);
        return timeOf(time).isPresent() || type == ControlType.MONTH
                ? time
                : write(LocalDateTime.now(ZoneId.systemDefault()), time);
    }
}
