/** Takes jobs and runs them, each in a process that it can end. */
@NullMarked
package dev.tappet.plugin.jobs.worker;

import org.jspecify.annotations.NullMarked;
