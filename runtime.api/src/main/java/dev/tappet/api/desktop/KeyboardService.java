package dev.tappet.api.desktop;

import org.osgi.annotation.versioning.ConsumerType;

/** The service behind {@code Send} and hotkeys. */
@ConsumerType
public interface KeyboardService extends DesktopService<Keyboard> {}
