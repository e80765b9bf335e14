/** One job for each row of a table, and never a second. */
@NullMarked
package dev.tappet.plugin.jobs.batch;

import org.jspecify.annotations.NullMarked;
