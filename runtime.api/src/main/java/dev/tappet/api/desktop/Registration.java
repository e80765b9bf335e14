package dev.tappet.api.desktop;

import org.osgi.annotation.versioning.ConsumerType;

/** Something that calls back until it is cancelled or its session is closed. */
@ConsumerType
public interface Registration {
    void cancel();
}
