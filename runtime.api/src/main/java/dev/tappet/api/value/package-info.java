/** Script values, their conversions and their operators. Start at {@link dev.tappet.api.value.Values}. */
@Export
@Version("1.0.0")
@NullMarked
package dev.tappet.api.value;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
