package dev.tappet.platform.win32.process;

import com.sun.jna.Native;
import com.sun.jna.Pointer;
import com.sun.jna.platform.win32.Kernel32;
import java.util.AbstractMap;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The variables of this process, as they are at each moment. Names ignore case. */
final class ProcessEnvironment extends AbstractMap<String, String> {
    @Override
    public @Nullable String get(Object name) {
        char[] value = new char[Kernel32.INSTANCE.GetEnvironmentVariable(name.toString(), null, 0)];
        Kernel32.INSTANCE.GetEnvironmentVariable(name.toString(), value, value.length);
        return value.length == 0 ? null : Native.toString(value);
    }

    @Override
    public @Nullable String put(String name, @Nullable String value) {
        String before = get(name);
        Kernel32.INSTANCE.SetEnvironmentVariable(name, value);
        return before;
    }

    @Override
    public @Nullable String remove(Object name) {
        return put(name.toString(), null);
    }

    /** A name may begin with an equals sign, as those do that hold each drive's folder. */
    @Override
    public Set<Entry<String, String>> entrySet() {
        Map<String, String> all = new LinkedHashMap<>();
        Pointer block = Kernel32.INSTANCE.GetEnvironmentStrings();
        long at = 0;
        for (String line = block.getWideString(0); !line.isEmpty(); line = block.getWideString(at)) {
            int equals = line.indexOf('=', 1);
            if (equals > 0) {
                all.put(line.substring(0, equals), line.substring(equals + 1));
            }
            at += (line.length() + 1L) * Character.BYTES;
        }
        Kernel32.INSTANCE.FreeEnvironmentStrings(block);
        return Collections.unmodifiableMap(all).entrySet();
    }
}
