/** The script engine service: loads, runs and reports. */
@NullMarked
package dev.tappet.lang.engine;

import org.jspecify.annotations.NullMarked;
