package dev.tappet.platform.win32.sdk;

import com.sun.jna.Pointer;
import com.sun.jna.Structure;
import com.sun.jna.platform.win32.WinBase.STARTUPINFO;
import org.jspecify.annotations.Nullable;

/** {@code STARTUPINFOEXW}. */
@Structure.FieldOrder("lpAttributeList")
public final class ExtendedStartupInfo extends STARTUPINFO {
    public @Nullable Pointer lpAttributeList;
}
