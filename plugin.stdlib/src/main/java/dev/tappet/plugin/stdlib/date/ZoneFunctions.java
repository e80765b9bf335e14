package dev.tappet.plugin.stdlib.date;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.memory.NativeMemory;
import dev.tappet.api.object.Structs;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.plugin.stdlib.date.TimeStructs.Fields;
import dev.tappet.plugin.stdlib.support.Timestamps;
import java.nio.ByteBuffer;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.TemporalAdjusters;
import java.time.zone.ZoneOffsetTransitionRule;
import java.time.zone.ZoneRules;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Time zones as Windows describes them: a bias in minutes west of UTC, and two yearly changes. */
@Needs(services = NativeMemory.class)
@Component(service = FunctionLibrary.class)
public final class ZoneFunctions implements FunctionLibrary {
    private static final int ZONE_SIZE = 172;
    private static final int NAME_SIZE = 64;
    private static final int LAST_WEEK = 5;
    private static final int USUAL_SAVING = -60;

    @Builtin(name = "_Date_Time_GetTimeZoneInformation", include = DateText.INCLUDE, doc = """
            Describes the local time zone in an array.
            It is [0 no daylight saving, 1 standard or 2 daylight time now; the minutes to add to get UTC; then the name,
            the start as a $tagSYSTEMTIME and the further minutes, first of standard and then of daylight time].""")
    public ScriptArray describe(ScriptContext context) {
        ZoneRules rules = ZoneId.systemDefault().getRules();
        Instant now = Instant.now();
        Fields standard = Fields.NONE;
        Fields daylight = Fields.NONE;
        int saving = USUAL_SAVING;
        for (ZoneOffsetTransitionRule rule : rules.getTransitionRules()) {
            int gain = rule.getOffsetAfter().getTotalSeconds()
                    - rule.getOffsetBefore().getTotalSeconds();
            LocalDateTime change =
                    rule.createTransition(Timestamps.now().getYear()).getDateTimeBefore();
            saving = -Math.abs(gain) / 60;
            if (gain > 0) {
                daylight = yearly(change);
            } else {
                standard = yearly(change);
            }
        }
        TimeZone zone = TimeZone.getDefault();
        return ScriptArray.of(
                daylight.month() == 0 ? 0L : rules.isDaylightSavings(now) ? 2L : 1L,
                -rules.getStandardOffset(now).getTotalSeconds() / 60,
                zone.getDisplayName(false, TimeZone.LONG),
                standard.toStruct(context),
                0,
                zone.getDisplayName(true, TimeZone.LONG),
                daylight.toStruct(context),
                saving);
    }

    @Builtin(name = "_Date_Time_SystemTimeToTzSpecificLocalTime", include = DateText.INCLUDE, doc = """
            Converts a $tagSYSTEMTIME from UTC to local time, or to the time of a $tagTIME_ZONE_INFORMATION.""")
    public Object toLocal(ScriptContext context, Object time, @Default("0") Object zone) {
        LocalDateTime moment = Fields.read(context, time).moment();
        Zone given = Zone.read(context, zone);
        if (moment == null) {
            return Fields.NONE.toStruct(context);
        }
        return Fields.of(
                        given == null
                                ? LocalDateTime.ofInstant(moment.toInstant(ZoneOffset.UTC), ZoneId.systemDefault())
                                : given.toLocal(moment))
                .toStruct(context);
    }

    @Builtin(name = "_Date_Time_TzSpecificLocalTimeToSystemTime", include = DateText.INCLUDE, doc = """
            Converts a $tagSYSTEMTIME to UTC from local time, or from the time of a $tagTIME_ZONE_INFORMATION.""")
    public Object toUniversal(ScriptContext context, Object time, @Default("0") Object zone) {
        LocalDateTime moment = Fields.read(context, time).moment();
        Zone given = Zone.read(context, zone);
        if (moment == null) {
            return Fields.NONE.toStruct(context);
        }
        return Fields.of(
                        given == null
                                ? LocalDateTime.ofInstant(
                                        moment.atZone(ZoneId.systemDefault()).toInstant(), ZoneOffset.UTC)
                                : given.toUniversal(moment))
                .toStruct(context);
    }

    /** In a yearly change, the day field says which such weekday of the month it is. */
    private static Fields yearly(LocalDateTime change) {
        int day = change.getDayOfMonth();
        int week = day + 7 > change.toLocalDate().lengthOfMonth() ? LAST_WEEK : (day + 6) / 7;
        return new Fields(
                0,
                change.getMonthValue(),
                change.getDayOfWeek().getValue() % 7,
                week,
                change.getHour(),
                change.getMinute(),
                0,
                0);
    }

    private record Zone(int standardBias, Fields standardStart, int daylightBias, Fields daylightStart) {
        static @Nullable Zone read(ScriptContext context, Object struct) {
            ByteBuffer bytes = Structs.read(context, struct, ZONE_SIZE);
            if (bytes == null) {
                return null;
            }
            int bias = bytes.getInt();
            Fields standardStart = Fields.read(bytes.position(bytes.position() + NAME_SIZE));
            int standardBias = bias + bytes.getInt();
            Fields daylightStart = Fields.read(bytes.position(bytes.position() + NAME_SIZE));
            return new Zone(standardBias, standardStart, bias + bytes.getInt(), daylightStart);
        }

        LocalDateTime toLocal(LocalDateTime universal) {
            LocalDateTime standard = universal.minusMinutes(standardBias);
            LocalDateTime daylight = universal.minusMinutes(daylightBias);
            return isDaylight(standard, daylight) ? daylight : standard;
        }

        LocalDateTime toUniversal(LocalDateTime local) {
            return local.plusMinutes(isDaylight(local, local) ? daylightBias : standardBias);
        }

        /** Each change is given in the time that it ends. */
        private boolean isDaylight(LocalDateTime standard, LocalDateTime daylight) {
            LocalDateTime start = dateOf(daylightStart, standard.getYear());
            LocalDateTime end = dateOf(standardStart, standard.getYear());
            if (start == null || end == null) {
                return false;
            }
            boolean started = !standard.isBefore(start);
            boolean ended = !daylight.isBefore(end);
            return start.isBefore(end) ? started && !ended : started || !ended;
        }

        private static @Nullable LocalDateTime dateOf(Fields change, int year) {
            LocalDateTime first = new Fields(year, change.month(), 0, 1, change.hour(), change.minute(), 0, 0).moment();
            if (first == null || change.year() != 0) {
                return change.moment();
            }
            DayOfWeek weekday = DayOfWeek.SUNDAY.plus(change.weekday());
            return first.with(
                    TemporalAdjusters.dayOfWeekInMonth(change.day() >= LAST_WEEK ? -1 : change.day(), weekday));
        }
    }
}
