package dev.tappet.api.gui;

import org.osgi.annotation.versioning.ConsumerType;

/** What a font's handle stands for. */
@ConsumerType
public interface HeldFont {
    Lettering lettering();
}
