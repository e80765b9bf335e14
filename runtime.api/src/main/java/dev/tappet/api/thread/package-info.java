/** How other threads reach a script, and how a script waits. */
@Export
@Version("1.0.0")
@NullMarked
package dev.tappet.api.thread;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
