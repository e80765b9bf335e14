package dev.tappet.api.desktop;

import org.osgi.annotation.versioning.ConsumerType;

/** The service behind {@code tappet record}. */
@ConsumerType
public interface InputWatchService extends DesktopService<InputWatch> {}
