package dev.tappet.api.desktop;

import org.osgi.annotation.versioning.ConsumerType;

/** The service behind {@code ClipGet} and {@code ClipPut}. */
@ConsumerType
public interface ClipboardService extends DesktopService<Clipboard> {}
