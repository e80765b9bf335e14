package dev.tappet.plugin.gui.api;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.desktop.Area;
import org.osgi.annotation.versioning.ConsumerType;

/** A plugin's object that {@code GUICtrlCreateObj} can show, as it shows an ActiveX control. */
@ConsumerType
public interface Embeddable {
    /** Adds its control with {@link Forms#add}, and returns the id, or 0 with {@code @error} 1. */
    int embed(ScriptContext context, Forms forms, Area place);
}
