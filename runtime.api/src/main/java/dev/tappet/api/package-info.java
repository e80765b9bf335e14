/** What a plugin declares, and the context in which its functions are called. */
@Export
@Version("1.1.0")
@NullMarked
package dev.tappet.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
