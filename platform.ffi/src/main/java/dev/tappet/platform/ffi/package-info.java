/** Native libraries and memory, through JNA and the libffi within it. */
@NullMarked
package dev.tappet.platform.ffi;

import org.jspecify.annotations.NullMarked;
