/**
 * Schedules and bounds for many trips on one network, from tables of vertex and time that all trips
 * share.
 */
@NullMarked
package tdwlab.solve.internal.crowd;

import org.jspecify.annotations.NullMarked;
