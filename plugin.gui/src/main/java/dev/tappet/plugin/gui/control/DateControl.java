package dev.tappet.plugin.gui.control;

import static dev.tappet.plugin.gui.form.Messages.DTM_GETSYSTEMTIME;
import static dev.tappet.plugin.gui.form.Messages.DTM_SETSYSTEMTIME;
import static dev.tappet.plugin.gui.form.Messages.DTN_DATETIMECHANGE;
import static dev.tappet.plugin.gui.form.Messages.MCN_SELECT;

import dev.tappet.api.gui.Message;
import dev.tappet.plugin.gui.form.Element;
import dev.tappet.plugin.gui.form.PlacedControl;
import dev.tappet.plugin.gui.form.SystemTimes;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A field for a date or a time, or a calendar. */
public final class DateControl extends PlacedControl {
    private static final Pattern WRITTEN = Pattern.compile(
            "\\s*(?:(\\d{4})\\D(\\d{1,2})\\D(\\d{1,2}))?\\s*(?:(\\d{1,2}):(\\d{1,2})(?::(\\d{1,2}))?)?\\s*");

    DateControl(PlacedControl.Parts parts) {
        super(parts);
    }

    @Override
    public Object read(boolean advanced, String separator) {
        if (type == ControlType.DATE) {
            return target.text();
        }
        int[] day = value();
        return String.format(Locale.ROOT, "%04d/%02d/%02d", day[0], day[1], day[2]);
    }

    /** "yyyy/mm/dd", "hh:mm:ss" or both. What is left out stays. */
    @Override
    public boolean setData(Element.Data data) {
        Matcher written = WRITTEN.matcher(data.text());
        if (!written.matches()) {
            return false;
        }
        int[] time = value();
        for (int i = 0; i < time.length; i++) {
            if (written.group(i < 3 ? 1 : 4) != null) {
                time[i] = Integer.parseInt(Objects.requireNonNullElse(written.group(i + 1), "0"));
            }
        }
        return SystemTimes.time(SystemTimes.of(time), 0).isPresent()
                && target.tell(DTM_SETSYSTEMTIME, 0, SystemTimes.of(time));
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
    private int[] value() {
        int[] time = new int[SystemTimes.SIZE];
        target.send(DTM_GETSYSTEMTIME, 0, time);
        boolean counts = SystemTimes.time(time, 0).isPresent() || type == ControlType.MONTH;
        return SystemTimes.parts(counts ? time : SystemTimes.of(LocalDateTime.now(ZoneId.systemDefault())), 0);
    }
}
