/** WMI's queries, for systems that have no WMI. */
@NullMarked
package dev.tappet.plugin.wmi;

import org.jspecify.annotations.NullMarked;
