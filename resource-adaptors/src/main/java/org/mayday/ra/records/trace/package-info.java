/** The messages of each emergency call, kept in memory for a while. */
package org.mayday.ra.records.trace;
