/** The standard includes that wrap the functions of Windows, on every system. */
@NullMarked
package dev.tappet.plugin.winapi;

import org.jspecify.annotations.NullMarked;
